import { cached } from "../cache";
import type { Day } from "../calendar/day";
import type { Curve, Knot, Market } from "./market";
import { logGrowth, zeroRateOf } from "./zero-rate";

/** Where a day falls on a curve: the position of the earlier knot, and the years for which each knot's rate counts. */
export interface CurvePosition {
  readonly knot: number;
  readonly earlierYears: number;
  readonly laterYears: number;
  /** Moves to a day, and gives minus the logarithm of its discount factor. */
  read(day: Day): number;
}

/**
 * Whether minus the logarithm of a discount factor is a weighted sum of two neighbouring zero rates.
 * That is what makes the derivatives exact and a scenario cheap.
 */
export function isLinearInRates({ interpolation, compounding = "continuous" }: Market): boolean {
  return compounding === "continuous" && interpolation !== "natural-cubic";
}

/** A natural cubic spline's second derivative at each knot, from its tridiagonal system. It is zero at both ends. */
function splineCurvatures(days: Float64Array, rates: Float64Array): Float64Array {
  const [curvatures, upper] = [new Float64Array(rates.length), new Float64Array(rates.length)];
  for (let knot = 1; knot < days.length - 1; knot++) {
    const [before, after] = [days[knot] - days[knot - 1], days[knot + 1] - days[knot]];
    const bend = (rates[knot + 1] - rates[knot]) / after - (rates[knot] - rates[knot - 1]) / before;
    const pivot = 2 * (before + after) - before * upper[knot - 1];
    upper[knot] = after / pivot;
    curvatures[knot] = (6 * bend - before * curvatures[knot - 1]) / pivot;
  }
  for (let knot = days.length - 2; knot > 0; knot--) curvatures[knot] -= upper[knot] * curvatures[knot + 1];
  return curvatures;
}

export class CurveReader implements CurvePosition {
  knot = 0;
  earlierYears = NaN;
  laterYears = NaN;

  private readonly isOnRates: boolean;
  private readonly isLinear: boolean;
  private readonly daysPerYear: number;
  private readonly maturities: Float64Array;
  private readonly zeroRates: Float64Array;
  private readonly curvatures: Float64Array | undefined;

  constructor(
    private readonly market: Market,
    knots: readonly Pick<Knot, "maturity" | "zeroRate">[],
  ) {
    this.isOnRates = market.interpolation !== "log-linear-discount";
    this.isLinear = isLinearInRates(market);
    this.daysPerYear = market.daysPerYear ?? 365;
    this.maturities = new Float64Array(knots.map(({ maturity }) => maturity - market.valuationDay));
    this.zeroRates = new Float64Array([...knots.map(({ zeroRate }) => zeroRate), 0]);
    if (market.interpolation === "natural-cubic") this.curvatures = splineCurvatures(this.maturities, this.zeroRates);
  }

  /**
   * The zero rate is flat outside the knots, except that log-linear discount factors keep their last forward rate.
   * Quickest when days are read in order.
   */
  read(day: Day): number {
    const { market, maturities, zeroRates, curvatures, isOnRates } = this;
    const days = day - market.valuationDay;
    const last = maturities.length - 1;
    const lastUsable = isOnRates ? last : last - 1;
    let { knot } = this;
    while (knot < lastUsable && maturities[knot + 1] <= days) knot++;
    while (knot > 0 && maturities[knot] > days) knot--;
    const earlier = maturities[knot];
    const later = maturities[Math.min(knot + 1, last)];
    const isFlat = days <= earlier || knot === last;
    const share = isFlat ? 0 : (days - earlier) / (later - earlier);
    const rest = 1 - share;
    this.knot = knot;
    this.earlierYears = (rest * (isOnRates || isFlat ? days : earlier)) / this.daysPerYear;
    this.laterYears = (share * (isOnRates ? days : later)) / this.daysPerYear;
    if (this.isLinear) return this.earlierYears * zeroRates[knot] + this.laterYears * zeroRates[knot + 1];
    if (!isOnRates && !isFlat)
      return rest * logGrowth(market, zeroRates[knot], earlier) + share * logGrowth(market, zeroRates[knot + 1], later);
    const bend = curvatures ? (1 + rest) * curvatures[knot] + (1 + share) * curvatures[knot + 1] : 0;
    const sag = (bend * rest * share * (later - earlier) ** 2) / 6;
    return logGrowth(market, rest * zeroRates[knot] + share * zeroRates[knot + 1] - sag, days);
  }
}

export const readersOf = cached((market: Market) => cached((curve: Curve) => new CurveReader(market, curve.knots)));

export function discountFactor(market: Market, curve: Curve, day: Day): number {
  return Math.exp(-readersOf(market)(curve).read(day));
}

/** The discount factor that goes with a knot's rate as it is quoted. */
export function quotedFactor(market: Market, { quotedRate, zeroRate, effective, maturity }: Knot): number {
  const start = (quotedRate === undefined ? undefined : effective) ?? market.valuationDay;
  return Math.exp(-logGrowth(market, quotedRate ?? zeroRate, maturity - start));
}

/** For rates quoted from each knot's effective date. The earlier knots, or else its own rate, give the growth until then. */
export function fromValuationDay(market: Market, curve: Curve): Curve {
  const knots: Knot[] = [];
  for (const knot of curve.knots) {
    const { effective = market.valuationDay, maturity, zeroRate: quotedRate } = knot;
    const before = new CurveReader(market, knots.length > 0 ? knots : [knot]).read(effective);
    const growth = before + logGrowth(market, quotedRate, maturity - effective);
    const days = maturity - market.valuationDay;
    knots.push({ ...knot, quotedRate, zeroRate: days > 0 ? zeroRateOf(market, growth, days) : quotedRate });
  }
  return { ...curve, knots };
}
