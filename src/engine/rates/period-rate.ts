import { adjust } from "../calendar/adjustment";
import { addBusinessDays } from "../calendar/business-calendar";
import { civilDate, type Day, dayOf, daysInMonth } from "../calendar/day";
import { addTenor, parseTenor } from "../calendar/tenor";
import { InputError } from "../input-error";
import { spotLagDays } from "./benchmarks";
import { findIndex, type FoundIndex } from "./find-index";
import type { Market } from "./market";
import { overnightRate } from "./overnight";
import {
  type Fixing,
  indexCalendar,
  knownRate,
  missingFixing,
  type PeriodRate,
  projectedRate,
  requireCurve,
} from "./projected-rate";
import type { FloatingRate, Period } from "./trade";

/** When a deposit of the index's own tenor would end. */
function depositEnd(market: Market, index: FoundIndex, start: Day): Day {
  const calendar = indexCalendar(market, index);
  if (index.tenor === null) return addBusinessDays(calendar, start, 1);
  const tenor = parseTenor(index.tenor);
  if (!tenor)
    throw new InputError({
      en: `"${index.tenor}" is not the tenor of an index`,
      es: `«${index.tenor}» no es el plazo de un índice`,
    });
  const end = addTenor(start, tenor);
  return adjust(calendar, end, tenor.unit === "day" ? "FOLLOWING" : "MODFOLLOWING");
}

/** The deposit that a term index's fixing stands for. One that starts on a month's last business day ends on another. */
export function depositOf(market: Market, index: FoundIndex, fixingDay: Day): [start: Day, end: Day] {
  const calendar = indexCalendar(market, index);
  const start = addBusinessDays(calendar, fixingDay, spotLagDays(index));
  const lastOfMonth = (day: Day): Day => {
    const { year, month } = civilDate(day);
    return adjust(calendar, dayOf(year, month, daysInMonth(year, month)), "PRECEDING");
  };
  const end = depositEnd(market, index, start);
  const keepsMonthEnd = parseTenor(index.tenor ?? "")?.unit === "month" && start === lastOfMonth(start);
  return [start, keepsMonthEnd ? lastOfMonth(end) : end];
}

/** 2006 ISDA Definitions §8.3: a stub's rate is linear, in calendar days, between the rates of two tenors. */
function interpolatedRate(rates: readonly PeriodRate[], ends: readonly Day[], end: Day): PeriodRate {
  const secondShare = ends[0] === ends[1] ? 0 : (end - ends[0]) / (ends[1] - ends[0]);
  const shares = [1 - secondShare, secondShare];
  return {
    constant: shares[0] * rates[0].constant + shares[1] * rates[1].constant,
    forwards: rates.flatMap(({ forwards }, side) =>
      forwards.map((forward) => ({ ...forward, weight: forward.weight * shares[side] })),
    ),
    source: rates[0].source,
    fixings: rates.flatMap(({ fixings }) => fixings),
  };
}

function termRate(market: Market, legIndex: FoundIndex, { start, end }: Period, terms: FloatingRate): PeriodRate {
  const { valuationDay } = market;
  const fixingDay = terms.fixingDay ?? addBusinessDays(indexCalendar(market, legIndex), start, -spotLagDays(legIndex));
  const projected = (index: FoundIndex, until: Day): PeriodRate => {
    const days: [Day, Day] = market.projectsOverTenor ? depositOf(market, index, fixingDay) : [start, until];
    // Some tenors, such as one week, are published but have no curve of their own.
    return projectedRate(index.curve ?? requireCurve(legIndex), ...days);
  };
  if (fixingDay > valuationDay && !terms.stubIndexes) return projected(legIndex, end);

  const indexes = terms.stubIndexes?.map((reference) => findIndex(market, reference)) ?? [legIndex];
  const ends = indexes.length === 1 ? [end] : indexes.map((index) => depositEnd(market, index, start));
  const combined = (rates: PeriodRate[]): PeriodRate =>
    rates.length > 1 ? interpolatedRate(rates, ends, end) : rates[0];
  if (fixingDay <= valuationDay) {
    const fixings = indexes.flatMap(({ label, fixings: series }): Fixing[] => {
      const rate = series?.rates.get(fixingDay);
      return rate === undefined ? [] : [{ index: label, day: fixingDay, rate }];
    });
    if (fixings.length === indexes.length)
      return combined(fixings.map((fixing) => knownRate(fixing.rate, "fixing", [fixing])));
    if (typeof terms.givenRate === "number") return knownRate(terms.givenRate, "given");
    // Only today's fixing may be still to come.
    if (fixingDay < valuationDay) throw missingFixing(indexes, fixingDay);
  }
  return combined(indexes.map((index, side) => projected(index, ends[side])));
}

/** Decides what is already known of a period's rate on this market, and what the curves must supply. */
export function periodRate(market: Market, period: Period): PeriodRate {
  const { rate } = period;
  if (typeof rate === "number") return knownRate(rate, "contract");
  if (period.start === period.end) return knownRate(0, "contract");
  if (typeof rate.agreedRate === "number") return knownRate(rate.agreedRate, "agreed");
  const index = findIndex(market, rate.index);
  return index.tenor === null ? overnightRate(market, index, period, rate) : termRate(market, index, period, rate);
}
