import type { Holidays } from "../calendar/business-centres";
import type { Day } from "../calendar/day";
import { riskFactor, riskFactorKey } from "../irs/risk-factor";

export type Interpolation = "linear-zero" | "log-linear-discount";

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
  /** Continuously compounded, ACT/365 from the valuation day. */
  readonly zeroRate: number;
  /** Its row of CCURVES. */
  readonly row?: number;
}

export interface Curve extends MarketIndex {
  /** At least one, earliest first. */
  readonly knots: readonly Knot[];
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
}

/** Each knot's date, by `riskFactorKey`. */
export function factorMaturities(market: Market): Map<string, Day> {
  return new Map(
    market.curves.flatMap(({ index, knots }) =>
      knots.map(({ tenor, maturity }): [string, Day] => [riskFactorKey(riskFactor(index, tenor)), maturity]),
    ),
  );
}
