import { adjust } from "../calendar/adjustment";
import { addBusinessDays } from "../calendar/business-calendar";
import type { Day } from "../calendar/day";
import { yearFraction } from "../calendar/day-count";
import { ifAvailable } from "../input-error";
import { indexDayCount } from "./benchmarks";
import { findIndex, type FoundIndex } from "./find-index";
import type { Market } from "./market";
import {
  indexCalendar,
  knownRate,
  missingFixing,
  type PeriodRate,
  projectedRate,
  requireCurve,
} from "./projected-rate";
import type { FloatingRate, Period } from "./trade";

/** Daily compounding: each business day's fixing runs, as simple interest, until the next business day. */
function growthFromFixings(market: Market, index: FoundIndex, start: Day, end: Day): number {
  if (start >= end) return 1;
  const calendar = indexCalendar(market, index);
  let growth = 1;
  for (let day = start; day < end;) {
    const fixingDay = adjust(calendar, day, "PRECEDING");
    const rate = index.fixings?.rates.get(fixingDay);
    if (rate === undefined) throw missingFixing([index], fixingDay);
    const next = Math.min(addBusinessDays(calendar, day, 1), end);
    growth *= 1 + rate * yearFraction(indexDayCount(index), day, next);
    day = next;
  }
  return growth;
}

/** A compounded overnight rate: the growth up to the valuation day is known, and the curve gives the rest. */
export function overnightRate(market: Market, index: FoundIndex, period: Period, terms: FloatingRate): PeriodRate {
  const { start, end } = period;
  const { givenRate } = terms;
  const accrued = market.ignoresMultiplier ? undefined : terms.accrued;
  if (start >= market.valuationDay) return projectedRate(requireCurve(index), start, end);

  const reached = Math.min(market.valuationDay, end);
  if (reached === end && !accrued && typeof givenRate === "number" && multiplierFromFixings(period, market) === null)
    return knownRate(givenRate, "given");
  const isReported = accrued !== undefined && accrued.asOf > start && accrued.asOf <= market.valuationDay;
  const multiplier = isReported
    ? accrued.multiplier * growthFromFixings(market, index, accrued.asOf, reached)
    : growthFromFixings(market, index, start, reached);
  const perYear = 1 / yearFraction(indexDayCount(index), start, end);
  const weight = multiplier * perYear;
  const source = isReported ? "multiplier" : "fixing";
  if (reached === end) return { constant: weight - perYear, forwards: [], source, fixings: [], multiplier };
  const forwards = [{ curve: requireCurve(index), start: reached, end, weight }];
  return { constant: -perYear, forwards, source, fixings: [], multiplier };
}

/** What Fixing_multiplier should be. Null unless the period is a running overnight one whose fixings are all there. */
export function multiplierFromFixings({ rate, start, end }: Period, market: Market): number | null {
  if (typeof rate === "number" || start >= market.valuationDay) return null;
  const growth = ifAvailable(() => {
    const index = findIndex(market, rate.index);
    return index.tenor === null ? growthFromFixings(market, index, start, Math.min(market.valuationDay, end)) : null;
  });
  return growth ?? null;
}
