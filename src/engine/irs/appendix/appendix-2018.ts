import { sum } from "../../collections";
import { type BucketAdjustment, positionSizeAdjustment } from "../position-size/adjustment";
import { bucketPv01 } from "../position-size/buckets";
import { diagonalGenericPv01 } from "../position-size/hedge-ratio";
import { column, type Figure, judge, type Measure, TOTAL, type Working } from "./figure";
import { NOTES_2018 } from "./notes-2018";
import { BUCKET_TENORS, BUCKETS } from "./survey";

/** The inputs of the appendix of C-IRS-11/2018. They are whole euros, so no difference can be put down to their rounding. */
export const INPUTS_2018 = {
  /** The weights printed as 67% and 33% are exact thirds, as the printed 2Y bucket shows. */
  terms: [
    { years: 1, pv01: -4_614, weights: [1, 0, 0, 0, 0] },
    { years: 2, pv01: 47_175, weights: [1, 0, 0, 0, 0] },
    { years: 3, pv01: -124_528, weights: [2 / 3, 1 / 3, 0, 0, 0] },
    { years: 4, pv01: -99_087, weights: [1 / 3, 2 / 3, 0, 0, 0] },
    { years: 5, pv01: -50_446, weights: [0, 1, 0, 0, 0] },
    { years: 6, pv01: 5_132, weights: [0, 0.8, 0.2, 0, 0] },
    { years: 7, pv01: -27_492, weights: [0, 0.6, 0.4, 0, 0] },
    { years: 8, pv01: -38_031, weights: [0, 0.4, 0.6, 0, 0] },
    { years: 9, pv01: -33_839, weights: [0, 0.2, 0.8, 0, 0] },
    { years: 10, pv01: -196_513, weights: [0, 0, 1, 0, 0] },
    { years: 12, pv01: -14_278, weights: [0, 0, 0.2, 0.8, 0] },
    { years: 15, pv01: 60_394, weights: [0, 0, 0.1, 0.9, 0] },
    { years: 20, pv01: 229_348, weights: [0, 0, 0, 1, 0] },
    { years: 25, pv01: 126_299, weights: [0, 0, 0, 0.25, 0.75] },
    { years: 30, pv01: -109_983, weights: [0, 0, 0, 0, 1] },
    { years: 40, pv01: -26_682, weights: [0, 0, 0, 0, 1] },
    { years: 50, pv01: 157_896, weights: [0, 0, 0, 0, 1] },
  ],
  /** As the table of ratios prints and uses them. */
  genericPv01: [125, 350, 725, 1_350, 2_225],
} as const;

const PRINTED = {
  portfolioPv01: -99_249,
  bucketPv01: [-73_486.67, -192_833.13, -253_188.4, 303_854.95, 115_955.25],
  bucketTotal: -99_248,
  bucket5YInLaterTables: -192_383.13,
  generic30YInFirstTable: 2_250,
  /** Printed without signs. */
  ratios: [587.89, 549.67, 349.26, 225.08, 52.15],
  faceAmounts: [587_893_333.33, 549_666_095.24, 349_225_379.31, -225_077_740.74, -52_114_719.1],
  faceTotal: 1_065_526_509.1,
  surchargesBp: [5.53, 4.5, 9.23, 7.68, 0.21],
  grossAdjustments: [406_187.26, 865_509.97, 2_336_928.93, 2_333_606.02, 24_350.6],
  grossTotal: 5_966_582.78,
  /** The 20Y cell is blank. */
  adjustments: [406_187.26, 865_509.97, 2_336_928.93, 0, 24_350.6],
  total: 3_226_789.5,
} as const;

export function figures2018(): Figure[] {
  const { terms, genericPv01 } = INPUTS_2018;
  const market = { buckets: BUCKETS, genericPv01: diagonalGenericPv01(genericPv01) };
  const { buckets } = positionSizeAdjustment(bucketPv01(terms, BUCKETS.length), market, "2018");
  type Pick = (bucket: BucketAdjustment) => number;
  const each = (measure: Measure, printed: readonly number[], pick: Pick): Working[] =>
    column(measure, BUCKET_TENORS, printed, buckets.map(pick));
  const total = (measure: Measure, printed: number, pick: Pick): Working => ({
    measure,
    of: TOTAL,
    printed,
    computed: sum(buckets.map(pick)),
  });
  const workings: Working[] = [
    { measure: "portfolioPv01", of: "", printed: PRINTED.portfolioPv01, computed: sum(terms.map(({ pv01 }) => pv01)) },
    ...each("bucketPv01", PRINTED.bucketPv01, ({ pv01 }) => pv01),
    total("bucketPv01", PRINTED.bucketTotal, ({ pv01 }) => pv01),
    { measure: "bucketPv01Repeated", of: "5Y", printed: PRINTED.bucket5YInLaterTables, computed: buckets[1].pv01 },
    ...column("genericPv01", BUCKET_TENORS.slice(0, -1), genericPv01, null),
    { measure: "genericPv01", of: "30Y", printed: PRINTED.generic30YInFirstTable, computed: genericPv01[4] },
    ...each("ratio", PRINTED.ratios, ({ ratio }) => Math.abs(ratio)),
    ...each("faceAmount", PRINTED.faceAmounts, ({ faceAmount }) => faceAmount),
    total("faceAmount", PRINTED.faceTotal, ({ faceAmount }) => Math.abs(faceAmount)),
    ...each("surcharge", PRINTED.surchargesBp, ({ surchargeBp }) => surchargeBp),
    ...each("grossAdjustment", PRINTED.grossAdjustments, ({ grossAdjustment }) => grossAdjustment),
    total("grossAdjustment", PRINTED.grossTotal, ({ grossAdjustment }) => grossAdjustment),
    ...each("adjustment", PRINTED.adjustments, ({ adjustment }) => adjustment),
    total("adjustment", PRINTED.total, ({ adjustment }) => adjustment),
  ];
  return workings.map((working) => judge(working, NOTES_2018));
}
