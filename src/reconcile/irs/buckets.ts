import { groupBy } from "../../engine/collections";
import { InputError, resultOrFault } from "../../engine/input-error";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import type { BucketAdjustment } from "../../engine/irs/position-size/adjustment";
import { surchargeBp } from "../../engine/irs/position-size/surcharge";
import type { AccountMargin } from "../../session/irs/account-margin";
import { bucketTenorOf, surveyOf } from "../../session/irs/liquidity-survey";
import { bucketPv01Of } from "../../session/irs/position-size";
import type { TableRow } from "../../session/table-row";
import type { NamedPair } from "../pairs";
import type { Account } from "./account";
import { figureIn, numberIn, reportedRows } from "./reported";

/** The figures of a bucket that CLIQUIDMARGIN reports, by its column. */
export const BUCKET_COLUMNS = {
  pv01: "PV01 porfolio",
  ratio: "RC",
  faceAmount: "Notional",
  surchargeBp: "Additional liquidity cost",
  adjustment: "Bucket IM Increment",
} as const;

export type BucketMeasure = keyof typeof BUCKET_COLUMNS;

/** As much of a bucket's working as the files allow. */
type OurBucket = Pick<BucketAdjustment, "tenor" | "survey"> & Partial<BucketAdjustment>;

export interface BucketPair extends NamedPair {
  readonly bucket: OurBucket | undefined;
}

export function liquidRows({ day, account }: Account): readonly TableRow[] {
  return reportedRows(day, "CLIQUIDMARGIN", account);
}

function currencyOf(row: TableRow): string {
  return row.text("PV01 Currency") || row.text("Notional Currency") || MARGIN_CURRENCY;
}

export function rateRows(account: Account, currency: string): Map<string, TableRow[]> {
  const rows = liquidRows(account).filter(
    (row) => ["IRT", ""].includes(row.text("Risk Factor")) && currencyOf(row) === currency,
  );
  return groupBy(rows, bucketTenorOf);
}

/** With no curves to price the generic swaps on, the bucket PV01s can still be had, and the surcharge on BME's hedge. */
function partialBuckets(account: Account, margin: AccountMargin | null, currency: string): OurBucket[] | InputError {
  const { day, settings } = account;
  const surveyed = resultOrFault(() => surveyOf(day, currency));
  if (surveyed instanceof InputError) return surveyed;
  const held = margin?.exposures.filter((exposure) => exposure.currency === currency);
  const sensitivities = held?.flatMap((own) => own.sensitivities);
  const pv01 = sensitivities && resultOrFault(() => bucketPv01Of(day, currency, sensitivities, settings));
  const rows = rateRows(account, currency);
  return surveyed.map(({ tenor, survey }, bucket) => {
    const reportedFace = numberIn(rows.get(tenor)?.[0], BUCKET_COLUMNS.faceAmount);
    return {
      tenor,
      survey,
      pv01: Array.isArray(pv01) ? pv01[bucket] : undefined,
      surchargeBp: Number.isNaN(reportedFace) ? undefined : surchargeBp(reportedFace, survey),
    };
  });
}

/** One currency's buckets on both sides. A side that lacks a bucket has nothing in it. */
function pairsIn(
  account: Account,
  currency: string,
  buckets: readonly OurBucket[],
  measure: BucketMeasure,
): BucketPair[] {
  const rows = rateRows(account, currency);
  return [...new Set([...buckets.map(({ tenor }) => tenor), ...rows.keys()])].flatMap((tenor) => {
    const bucket = buckets.find((candidate) => candidate.tenor === tenor);
    const name = (): string => (currency === MARGIN_CURRENCY ? tenor : `${currency} ${tenor}`);
    // A surcharge on no hedge means nothing.
    const hedged = rows.get(tenor)?.filter((row) => numberIn(row, BUCKET_COLUMNS.faceAmount) !== 0) ?? [];
    const figures =
      measure === "surchargeBp"
        ? hedged.map((row) => figureIn(row, BUCKET_COLUMNS[measure]))
        : (rows.get(tenor)?.map((row) => figureIn(row, BUCKET_COLUMNS[measure])) ?? [{ reported: 0 }]);
    return figures.map((figure) => ({ ...figure, ours: bucket?.[measure] ?? 0, bucket, name }));
  });
}

/** One measure in every bucket that we can work it out for, and whether that is all of the account's. */
export function bucketPairs(
  account: Account,
  measure: BucketMeasure,
  margin: AccountMargin | null = account.margin,
): { pairs: BucketPair[]; isComplete: boolean } {
  const held = margin?.exposures.map((exposure) => exposure.currency) ?? [];
  const byCurrency = [...new Set([...held, ...liquidRows(account).map(currencyOf)])].map((currency) => {
    const buckets = margin?.positionSizes.get(currency)?.buckets ?? partialBuckets(account, margin, currency);
    const isKnown = !(buckets instanceof InputError) && buckets.some((bucket) => bucket[measure] !== undefined);
    return isKnown ? pairsIn(account, currency, buckets, measure) : undefined;
  });
  const isComplete = byCurrency.length > 0 && byCurrency.every((pairs) => pairs !== undefined);
  return { pairs: byCurrency.flatMap((pairs) => pairs ?? []), isComplete };
}
