import type { Day } from "../calendar/day";
import type { Curve, Market } from "./market";

const DAYS_PER_YEAR = 365;

/**
 * Under either interpolation, minus the logarithm of a discount factor is a weighted sum of two neighbouring zero
 * rates. That is what makes the derivatives exact and a scenario cheap.
 */
export interface CurvePoint {
  /** The position of the earlier knot. */
  readonly knot: number;
  readonly earlierYears: number;
  readonly laterYears: number;
  readonly discountFactor: number;
}

export function lastKnotUpTo({ knots }: Curve, day: Day): number {
  let low = 0;
  for (let high = knots.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (knots[middle].maturity <= day) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The zero rate is flat outside the knots, except that log-linear discount factors keep their last forward rate. */
export function curvePoint({ valuationDay, interpolation }: Market, curve: Curve, day: Day): CurvePoint {
  const { knots } = curve;
  const isLinear = interpolation === "linear-zero";
  const years = (day - valuationDay) / DAYS_PER_YEAR;
  let knot = lastKnotUpTo(curve, day);
  if (!isLinear && knot > 0 && knot === knots.length - 1) knot--;
  const earlier = knots[knot];
  if (day <= earlier.maturity || knot === knots.length - 1)
    return { knot, earlierYears: years, laterYears: 0, discountFactor: Math.exp(-years * earlier.zeroRate) };

  const later = knots[knot + 1];
  const share = (day - earlier.maturity) / (later.maturity - earlier.maturity);
  const earlierYears = (1 - share) * (isLinear ? years : (earlier.maturity - valuationDay) / DAYS_PER_YEAR);
  const laterYears = share * (isLinear ? years : (later.maturity - valuationDay) / DAYS_PER_YEAR);
  const discountFactor = Math.exp(-earlierYears * earlier.zeroRate - laterYears * later.zeroRate);
  return { knot, earlierYears, laterYears, discountFactor };
}

export function discountFactor(market: Market, curve: Curve, day: Day): number {
  return curvePoint(market, curve, day).discountFactor;
}
