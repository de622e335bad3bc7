import { sum } from "../../collections";
import type { Text } from "../../text";
import { GENERIC_FACE_AMOUNT, type GenericPv01, quotientRatios, sweepRatios, totalGenericPv01 } from "./hedge-ratio";
import { type BucketSurvey, isBeyondSurvey, surchargeBp } from "./surcharge";

export type Circular = "2023" | "2018";

export const CIRCULAR_NUMBERS: Readonly<Record<Circular, string>> = { 2023: "C-IRS-05/2023", 2018: "C-IRS-11/2018" };

/** What the adjustment needs besides the portfolio. */
export interface HedgingMarket {
  /** From the shortest to the longest. Tenors are spelt as `tenorKey` gives them. */
  readonly buckets: readonly { readonly tenor: string; readonly survey: BucketSurvey }[];
  readonly genericPv01: GenericPv01;
}

export interface BucketAdjustment {
  readonly tenor: string;
  /** The portfolio's, before any hedge. */
  readonly pv01: number;
  /** The generic swap's, over all buckets, for one million. */
  readonly genericTotalPv01: number;
  /** Positive pays fixed. */
  readonly ratio: number;
  readonly faceAmount: number;
  readonly marketSize: number;
  readonly survey: BucketSurvey;
  readonly surchargeBp: number;
  /** The surcharge is extrapolated. */
  readonly beyondSurvey: boolean;
  /** Before the 2018 pair offset. */
  readonly grossAdjustment: number;
  readonly adjustment: number;
}

/** In the currency of the PV01s. */
export interface PositionSizeAdjustment {
  readonly circular: Circular;
  readonly total: number;
  readonly buckets: readonly BucketAdjustment[];
  readonly genericPv01: GenericPv01;
  readonly warnings: readonly Text[];
}

/** C-IRS-05/2023 §3.4: what the hedge's PV01 costs at the surcharge. */
export function hedgeCost(ratio: number, genericTotalPv01: number, surchargeBp: number): number {
  return Math.abs(ratio * genericTotalPv01) * surchargeBp;
}

export const OFFSETTING_PAIRS: readonly (readonly [shorter: string, longer: string])[] = [
  ["2Y", "5Y"],
  ["10Y", "20Y"],
];

/** C-IRS-11/2018 §3.4.2: where neighbouring buckets run opposite ways, the smaller adjustment is dropped. */
function offsetPairs(buckets: readonly BucketAdjustment[]): BucketAdjustment[] {
  const dropped = OFFSETTING_PAIRS.map((pair) => {
    const [shorter, longer] = pair.map((tenor) => buckets.find((bucket) => bucket.tenor === tenor));
    if (!shorter || !longer || shorter.pv01 * longer.pv01 >= 0) return undefined;
    return shorter.grossAdjustment < longer.grossAdjustment ? shorter : longer;
  });
  return buckets.map((bucket) => (dropped.includes(bucket) ? { ...bucket, adjustment: 0 } : bucket));
}

function extrapolationWarning({ tenor }: BucketAdjustment): Text {
  return {
    en: `The ${tenor} hedge is larger than the survey's last multiple. The circular gives no rule there: the last slope is carried on.`,
    es: `La cobertura de ${tenor} supera el último múltiplo de la encuesta. La circular no da regla para ese caso: se prolonga la última pendiente.`,
  };
}

/** C-IRS-05/2023 and C-IRS-11/2018 §3.2 to §3.4: each bucket's hedge, its surcharge and its cost. */
export function positionSizeAdjustment(
  bucketPv01: readonly number[],
  market: HedgingMarket,
  circular: Circular,
): PositionSizeAdjustment {
  const { genericPv01 } = market;
  const totals = totalGenericPv01(genericPv01);
  const ratios = circular === "2023" ? sweepRatios(bucketPv01, genericPv01) : quotientRatios(bucketPv01, totals);
  const gross = market.buckets.map(({ tenor, survey }, bucket): BucketAdjustment => {
    const faceAmount = ratios[bucket] * GENERIC_FACE_AMOUNT;
    const surcharge = surchargeBp(faceAmount, survey);
    const cost = hedgeCost(ratios[bucket], totals[bucket], surcharge);
    return {
      tenor,
      pv01: bucketPv01[bucket],
      genericTotalPv01: totals[bucket],
      ratio: ratios[bucket],
      faceAmount,
      marketSize: survey.marketSize,
      survey,
      surchargeBp: surcharge,
      beyondSurvey: isBeyondSurvey(faceAmount, survey),
      grossAdjustment: cost,
      adjustment: cost,
    };
  });
  const buckets = circular === "2018" ? offsetPairs(gross) : gross;
  return {
    circular,
    total: sum(buckets.map((bucket) => bucket.adjustment)),
    buckets,
    genericPv01,
    warnings: buckets.filter((bucket) => bucket.beyondSurvey).map(extrapolationWarning),
  };
}
