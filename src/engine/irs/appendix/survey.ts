import type { HedgingMarket } from "../position-size/adjustment";

/** The example member survey, which both appendices print alike. */
export const SURVEY_MULTIPLES: readonly number[] = [1, 2, 5, 10, 50];

export const SURVEY: readonly { years: number; marketSize: number; surchargesBp: readonly number[] }[] = [
  { years: 2, marketSize: 100_000_000, surchargesBp: [0.6, 3, 5, 8, 12] },
  { years: 5, marketSize: 200_000_000, surchargesBp: [0.7, 4, 6, 9, 13] },
  { years: 10, marketSize: 40_000_000, surchargesBp: [0.8, 5, 7, 10, 14] },
  { years: 20, marketSize: 50_000_000, surchargesBp: [0.9, 6, 8, 11, 15] },
  { years: 30, marketSize: 60_000_000, surchargesBp: [1, 7, 9, 12, 16] },
];

export function yearsTenor(years: number): string {
  return `${years}Y`;
}

export const BUCKETS: HedgingMarket["buckets"] = SURVEY.map(({ years, marketSize, surchargesBp }) => ({
  tenor: yearsTenor(years),
  survey: {
    marketSize,
    steps: surchargesBp.map((surchargeBp, step) => ({ faceAmount: marketSize * SURVEY_MULTIPLES[step], surchargeBp })),
  },
}));

export const BUCKET_TENORS: readonly string[] = BUCKETS.map((bucket) => bucket.tenor);
