import { addMonths, type Day, dayOf } from "../../calendar/day";
import { sum } from "../../collections";
import { Decimal, sumDecimals } from "../../decimal";
import { hedgeCost } from "../position-size/adjustment";
import { bucketPv01, bucketWeights } from "../position-size/buckets";
import { GENERIC_FACE_AMOUNT } from "../position-size/hedge-ratio";
import { surchargeBp } from "../position-size/surcharge";
import { column, type Figure, judge, TOTAL, type Working } from "./figure";
import { NOTES_2023 } from "./notes-2023";
import { BUCKET_TENORS, BUCKETS, SURVEY, yearsTenor } from "./survey";

/** The inputs of the appendix of C-IRS-05/2023. */
export const INPUTS_2023 = {
  /** Not printed. Only its place in the leap-year cycle matters, and this one gives the printed bucket PV01s. */
  valueDate: dayOf(2016, 3, 1),
  terms: [
    { years: 1, pv01: -5_264.24 },
    { years: 2, pv01: 1_134.4 },
    { years: 3, pv01: 8_989.22 },
    { years: 4, pv01: 6_689.24 },
    { years: 5, pv01: -10_553.62 },
    { years: 6, pv01: -10_273.63 },
    { years: 7, pv01: 14_663.49 },
    { years: 8, pv01: 77_684.9 },
    { years: 9, pv01: 73_311.16 },
    { years: 10, pv01: 16_012.7 },
    { years: 11, pv01: -116.49 },
    { years: 12, pv01: 255.85 },
    { years: 15, pv01: 218.02 },
    { years: 20, pv01: 544.08 },
    { years: 25, pv01: 18_347.28 },
    { years: 30, pv01: 0 },
    { years: 40, pv01: 0 },
    { years: 50, pv01: 0 },
  ],
  genericPv01: [150.91, 451.92, 927.42, 1_743.27, 2_450.04],
  /** The sweep's result. The generic swaps' PV01s by bucket, which lead to it, are not printed. */
  faceAmounts: [-96_928_276.65, -82_315_498.4, -129_350_336.32, -5_390_689.93, -4_267_264.16],
} as const;

const PRINTED = {
  portfolioPv01: 191_642.34,
  portfolioPv01InText: 99_249,
  /** By years, for each tenor that lies between two buckets. */
  longerBucketShares: { 3: 0.33, 4: 0.67, 6: 0.2, 7: 0.4, 8: 0.6, 9: 0.8, 11: 0.1, 12: 0.8, 15: 0.9, 25: 0.75 },
  bucketPv01: [4_093.42, 43_193.99, 125_315.04, 9_866.25, 9_173.64],
  ratios: [-96.93, -82.32, -129.35, -5.39, -4.27],
  faceTotal: 318_252_065.46,
  surchargesBp: [0.6, 0.7, 5.82, 0.9, 1],
  adjustments: [8_776.7, 26_039.99, 698_480.19, 8_457.69, 10_454.95],
  total: 752_209.52,
} as const;

export function anniversary(years: number): Day {
  return addMonths(INPUTS_2023.valueDate, 12 * years);
}

export function weightsOf(years: number): number[] {
  const bucketDates = SURVEY.map((bucket) => anniversary(bucket.years));
  return bucketWeights(anniversary(years), bucketDates);
}

export function bucketPv01Of2023(): number[] {
  const tenors = INPUTS_2023.terms.map(({ years, pv01 }) => ({ pv01, weights: weightsOf(years) }));
  return bucketPv01(tenors, BUCKETS.length);
}

/** Step 1 of the appendix. */
function sensitivityWorkings(): Working[] {
  const { terms } = INPUTS_2023;
  const portfolio = {
    computed: sumDecimals(terms.map((term) => new Decimal(term.pv01))).toNumber(),
    roundedInputs: terms.length,
  };
  const shares = Object.entries(PRINTED.longerBucketShares).map(([years, printed]): Working => {
    const computed = weightsOf(Number(years))[SURVEY.findIndex((bucket) => bucket.years > Number(years))];
    return { measure: "weight", of: yearsTenor(Number(years)), printed, computed };
  });
  const termsInBucket = BUCKETS.map((_, bucket) => sum(terms.map((term) => weightsOf(term.years)[bucket])));
  return [
    { measure: "portfolioPv01", of: "", printed: PRINTED.portfolioPv01, ...portfolio },
    ...shares,
    ...column("bucketPv01", BUCKET_TENORS, PRINTED.bucketPv01, bucketPv01Of2023(), termsInBucket),
    { measure: "portfolioPv01InText", of: "", printed: PRINTED.portfolioPv01InText, printedDecimals: 0, ...portfolio },
  ];
}

/** Steps 2 and 3, from the given face amounts. The generic PV01s are rounded to the cent, and the ratios magnify that. */
function hedgeWorkings(): Working[] {
  const { faceAmounts, genericPv01 } = INPUTS_2023;
  const ratios = faceAmounts.map((face) => face / GENERIC_FACE_AMOUNT);
  const surcharges = faceAmounts.map((face, bucket) => surchargeBp(face, BUCKETS[bucket].survey));
  const adjustments = ratios.map((ratio, bucket) => hedgeCost(ratio, genericPv01[bucket], surcharges[bucket]));
  const magnification = ratios.map((ratio, bucket) => Math.abs(ratio) * surcharges[bucket]);
  return [
    ...column("genericPv01", BUCKET_TENORS, genericPv01, null),
    ...column("faceAmount", BUCKET_TENORS, faceAmounts, null),
    {
      measure: "faceAmount",
      of: TOTAL,
      printed: PRINTED.faceTotal,
      computed: sumDecimals(faceAmounts.map((face) => Decimal.abs(face))).toNumber(),
      roundedInputs: faceAmounts.length,
    },
    ...column("ratio", BUCKET_TENORS, PRINTED.ratios, ratios),
    {
      measure: "hedgedPv01",
      of: "",
      printed: PRINTED.portfolioPv01,
      computed: -sum(ratios.map((ratio, bucket) => ratio * genericPv01[bucket])),
      roundedInputs: sum(ratios.map(Math.abs)),
    },
    ...column("surcharge", BUCKET_TENORS, PRINTED.surchargesBp, surcharges),
    ...column("adjustment", BUCKET_TENORS, PRINTED.adjustments, adjustments, magnification),
    {
      measure: "adjustment",
      of: TOTAL,
      printed: PRINTED.total,
      computed: sum(adjustments),
      roundedInputs: sum(magnification),
    },
  ];
}

export function figures2023(): Figure[] {
  return [...sensitivityWorkings(), ...hedgeWorkings()].map((working) => judge(working, NOTES_2023));
}
