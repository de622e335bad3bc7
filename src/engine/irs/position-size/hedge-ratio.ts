import { sum } from "../../collections";
import { InputError } from "../../input-error";

/** C-IRS-05/2023 and C-IRS-11/2018 §3.2: a hedge ratio of 1 is a generic swap of one million that pays fixed. */
export const GENERIC_FACE_AMOUNT = 1_000_000;

/** `[bucket][generic swap]`, both from the shortest to the longest. */
export type GenericPv01 = readonly (readonly number[])[];

/** Each generic swap's PV01 over all buckets: its column's sum. */
export function totalGenericPv01(genericPv01: GenericPv01): number[] {
  return genericPv01.map((_, swap) => sum(genericPv01.map((row) => row[swap])));
}

/** Generic swaps of which only the total PV01 is known, each wholly in its own bucket. */
export function diagonalGenericPv01(totals: readonly number[]): GenericPv01 {
  return totals.map((total, bucket) => totals.map((_, swap) => (swap === bucket ? total : 0)));
}

function offsettingRatio(pv01: number, genericPv01: number, bucket: number): number {
  if (genericPv01 === 0) {
    throw new InputError({
      en: `generic swap ${bucket + 1} has a PV01 of zero in its own bucket, so it cannot hedge it`,
      es: `el swap genérico ${bucket + 1} tiene PV01 cero en su propio tramo, por lo que no puede cubrirlo`,
    });
  }
  // Subtracting from zero keeps an empty bucket's ratio from being -0.
  return 0 - pv01 / genericPv01;
}

/**
 * C-IRS-05/2023 §3.2, the sensitivity sweep. The longest bucket is hedged first; its swap also has PV01 in the shorter
 * buckets, which their own swaps then hedge along with the portfolio's. As in the circular's formulas, a swap's PV01
 * in buckets longer than its own plays no part.
 */
export function sweepRatios(bucketPv01: readonly number[], genericPv01: GenericPv01): number[] {
  const ratios = bucketPv01.map(() => 0);
  for (let bucket = ratios.length - 1; bucket >= 0; bucket--) {
    let openPv01 = bucketPv01[bucket];
    for (let swap = bucket + 1; swap < ratios.length; swap++) openPv01 += ratios[swap] * genericPv01[bucket][swap];
    ratios[bucket] = offsettingRatio(openPv01, genericPv01[bucket][bucket], bucket);
  }
  return ratios;
}

/** C-IRS-11/2018 §3.2: each bucket on its own, signed so that the hedge runs against the portfolio. */
export function quotientRatios(bucketPv01: readonly number[], totalPv01: readonly number[]): number[] {
  return bucketPv01.map((pv01, bucket) => offsettingRatio(pv01, totalPv01[bucket], bucket));
}
