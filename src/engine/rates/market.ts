import type { Holidays } from "../calendar/business-centres";
import type { Day } from "../calendar/day";
import { riskFactor, riskFactorKey } from "../irs/risk-factor";

export type Interpolation = "linear-zero" | "log-linear-discount" | "natural-cubic";

/** An index as the market data names it. */
export interface MarketIndex {
  /** BME's Index ID. */
  readonly index: string;
  /** The curve's name, or the index's long name. */
  readonly name: string;
  readonly currency: string;
  /** As `tenorKey` spells it. Null for an overnight index. */
  readonly tenor: string | null;
  readonly businessCentres: string;
}

export interface Knot {
  readonly tenor: string;
  readonly maturity: Day;
  /** From the valuation day, with the market's compounding and day count. */
  readonly zeroRate: number;
  readonly effective?: Day;
  /** The rate from the effective date, where the files quote that one. */
  readonly quotedRate?: number;
  /** The scenarios have no shift for it, so it is no risk factor. */
  readonly takesInterpolatedShift?: boolean;
  /** Its row of CCURVES. */
  readonly row?: number;
}

export interface Curve extends MarketIndex {
  /** At least one, earliest first. */
  readonly knots: readonly Knot[];
  /** It stands beside the currency's overnight curve, and no index is projected on it. */
  readonly isForDiscounting?: boolean;
}

export interface FixingSeries extends MarketIndex {
  readonly rates: ReadonlyMap<Day, number>;
}

/** All that valuation needs to know of one day. Plain data, never changed once made. */
export interface Market {
  readonly valuationDay: Day;
  readonly interpolation: Interpolation;
  readonly curves: readonly Curve[];
  readonly fixings: readonly FixingSeries[];
  readonly holidays: Holidays;
  /** Of the zero rates: by default continuous, over 365 days. The conventions below are off by default. */
  readonly compounding?: "continuous" | "annual" | "semi-annual" | "simple";
  readonly daysPerYear?: number;
  readonly discountsOnOwnCurve?: boolean;
  /** A term index is projected over its own tenor, in place of the coupon's period. */
  readonly projectsOverTenor?: boolean;
  /** Fixing_multiplier says nothing of an overnight coupon's growth. */
  readonly ignoresMultiplier?: boolean;
  readonly compoundsZeroCoupons?: boolean;
  readonly countsTodaysFlows?: boolean;
  readonly reversesFees?: boolean;
}

/** Each knot's date, by `riskFactorKey`. */
export function factorMaturities(market: Market): Map<string, Day> {
  return new Map(
    market.curves.flatMap(({ index, knots }) =>
      knots.map(({ tenor, maturity }): [string, Day] => [riskFactorKey(riskFactor(index, tenor)), maturity]),
    ),
  );
}
