import { cached } from "../cache";
import type { Day } from "../calendar/day";
import type { Curve, Market } from "./market";

const DAYS_PER_YEAR = 365;

/**
 * Under either interpolation, minus the logarithm of a discount factor is a weighted sum of two neighbouring zero
 * rates. That is what makes the derivatives exact and a scenario cheap.
 */
export class CurveReader {
  /** Of the day last read: the position of the earlier knot, and the years for which each knot's rate counts. */
  knot = 0;
  earlierYears = NaN;
  laterYears = NaN;

  private readonly valuationDay: Day;
  private readonly isLinear: boolean;
  private readonly maturities: Float64Array;
  private readonly zeroRates: Float64Array;

  constructor(market: Market, { knots }: Curve) {
    this.valuationDay = market.valuationDay;
    this.isLinear = market.interpolation === "linear-zero";
    this.maturities = new Float64Array(knots.map(({ maturity }) => maturity - market.valuationDay));
    this.zeroRates = new Float64Array([...knots.map(({ zeroRate }) => zeroRate), 0]);
  }

  /**
   * Minus the logarithm of the day's discount factor. The zero rate is flat outside the knots, except that
   * log-linear discount factors keep their last forward rate. Quickest when days are read in order.
   */
  read(day: Day): number {
    const { maturities, isLinear } = this;
    const days = day - this.valuationDay;
    const last = maturities.length - 1;
    const lastUsable = isLinear ? last : last - 1;
    let { knot } = this;
    while (knot < lastUsable && maturities[knot + 1] <= days) knot++;
    while (knot > 0 && maturities[knot] > days) knot--;
    const earlier = maturities[knot];
    const later = maturities[Math.min(knot + 1, last)];
    const isFlat = days <= earlier || knot === last;
    const share = isFlat ? 0 : (days - earlier) / (later - earlier);
    this.knot = knot;
    this.earlierYears = ((1 - share) * (isLinear || isFlat ? days : earlier)) / DAYS_PER_YEAR;
    this.laterYears = (share * (isLinear ? days : later)) / DAYS_PER_YEAR;
    return this.earlierYears * this.zeroRates[knot] + this.laterYears * this.zeroRates[knot + 1];
  }
}

export const readersOf = cached((market: Market) => cached((curve: Curve) => new CurveReader(market, curve)));

export function discountFactor(market: Market, curve: Curve, day: Day): number {
  return Math.exp(-readersOf(market)(curve).read(day));
}
