import { remember } from "../../cache";
import type { Day } from "../../calendar/day";
import { missing } from "../../missing-files";
import { type RiskFactor, riskFactorKey } from "../risk-factor";
import type { Sensitivity } from "../sensitivity";

/**
 * C-IRS-05/2023 §3.1, time apportionment: the share of a tenor's PV01 that each bucket takes, linear in actual days
 * between the two adjacent buckets. What lies outside them goes whole to the first or the last. The circular's w is
 * the share of the longer bucket.
 *
 * @param bucketDates Rising.
 */
export function bucketWeights(maturity: Day, bucketDates: readonly Day[]): number[] {
  const weights = bucketDates.map(() => 0);
  const longer = bucketDates.findIndex((date) => date >= maturity);
  if (longer <= 0) {
    weights[longer === 0 ? 0 : weights.length - 1] = 1;
    return weights;
  }
  const shorter = longer - 1;
  weights[longer] = (maturity - bucketDates[shorter]) / (bucketDates[longer] - bucketDates[shorter]);
  weights[shorter] = 1 - weights[longer];
  return weights;
}

/** A tenor's PV01, and its share in each bucket. */
export interface WeightedPv01 {
  readonly pv01: number;
  readonly weights: readonly number[];
}

/** C-IRS-05/2023 and C-IRS-11/2018 §3.1: the portfolio reduced to one PV01 a bucket, all curves summed. */
export function bucketPv01(tenors: Iterable<WeightedPv01>, bucketCount: number): number[] {
  const totals = new Array<number>(bucketCount).fill(0);
  for (const { pv01, weights } of tenors) {
    for (let bucket = 0; bucket < bucketCount; bucket++) totals[bucket] += pv01 * weights[bucket];
  }
  return totals;
}

/** One day's knots and buckets. */
export interface BucketGrid {
  /** Each knot's date, by `riskFactorKey`. */
  readonly maturities: ReadonlyMap<string, Day>;
  readonly bucketDates: readonly Day[];
  bucketPv01(sensitivities: readonly Sensitivity[]): number[];
}

/** @param maturities Each knot's date, by `riskFactorKey`. */
export function bucketGrid(maturities: ReadonlyMap<string, Day>, bucketDates: readonly Day[]): BucketGrid {
  const known = new Map<RiskFactor, number[]>();
  const weightsOf = (factor: RiskFactor): number[] =>
    remember(known, factor, () => {
      const maturity = maturities.get(riskFactorKey(factor));
      if (maturity !== undefined) return bucketWeights(maturity, bucketDates);
      throw missing(["CCURVES"], {
        en: `no curve has the knot ${factor}, so its PV01 has no bucket`,
        es: `ninguna curva tiene el nodo ${factor}, por lo que su PV01 no tiene tramo`,
      });
    });
  return {
    maturities,
    bucketDates,
    bucketPv01: (sensitivities) =>
      bucketPv01(
        sensitivities
          .filter(({ deltaPerBp }) => deltaPerBp !== 0)
          .map(({ factor, deltaPerBp }) => ({ pv01: deltaPerBp, weights: weightsOf(factor) })),
        bucketDates.length,
      ),
  };
}
