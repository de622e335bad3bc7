// One figure read off a curve, as an analyst asks for it.
import { adjust } from "../calendar/adjustment";
import type { Day } from "../calendar/day";
import { yearFraction } from "../calendar/day-count";
import { addTenor, parseTenor, type Tenor } from "../calendar/tenor";
import { InputError } from "../input-error";
import { indexKey } from "../irs/risk-factor";
import { BENCHMARKS, indexDayCount, spotLagDays } from "./benchmarks";
import { discountFactor } from "./curve";
import { discountCurve, findIndex } from "./find-index";
import { benchmarkNamed } from "./index-name";
import type { Curve, Market } from "./market";
import { indexCalendar, requireCurve } from "./projected-rate";
import { benchmarkIndex, spotDay } from "./swap";

/** By its Index ID, by any usual name of its index, or by a currency, for the curve that discounts it. */
export function curveNamed(market: Market, name: string): Curve {
  const currency = name.toUpperCase();
  if (BENCHMARKS.some((known) => known.currency === currency)) return discountCurve(market, currency);
  const byId = market.curves.filter(({ index }) => indexKey(index) === indexKey(name));
  if (byId.length === 1) return byId[0];
  const benchmark = benchmarkNamed(name);
  if (benchmark) return requireCurve(findIndex(market, benchmarkIndex(benchmark)));
  const known = market.curves.map(({ index }) => index).join(", ");
  throw new InputError({
    en: `"${name}" names no one curve; the session has ${known}`,
    es: `«${name}» no designa una sola curva; la sesión tiene ${known}`,
  });
}

/** Continuously compounded on ACT/365, as CCURVES gives it. On the valuation day itself, the first day's. */
export function zeroRate(market: Market, curve: Curve, day: Day): number {
  const days = Math.max(1, day - market.valuationDay);
  return (-Math.log(discountFactor(market, curve, market.valuationDay + days)) * 365) / days;
}

/**
 * The simple rate on the index's own basis. A term counts from spot, or for the end from the start, and moves to a
 * business day; a date is taken as it is. By default the rate is for the index's own tenor.
 */
export function forwardRate(market: Market, curve: Curve, from: Day | Tenor, to?: Day | Tenor): number {
  const calendar = indexCalendar(market, curve);
  const after = (day: Day, term: Day | Tenor): Day =>
    typeof term === "number"
      ? term
      : adjust(calendar, addTenor(day, term), term.unit === "day" ? "FOLLOWING" : "MODFOLLOWING");
  const start = after(spotDay(market, calendar, spotLagDays(curve)), from);
  const end = after(start, to ?? parseTenor(curve.tenor ?? "") ?? { count: 1, unit: "day" });
  if (end <= start)
    throw new InputError({ en: "the end must come after the start", es: "el fin debe ser posterior al inicio" });
  const growth = discountFactor(market, curve, start) / discountFactor(market, curve, end);
  return (growth - 1) / yearFraction(indexDayCount(curve), start, end);
}
