import { parseTenor, tenorDays } from "../../engine/calendar/tenor";
import { groupBy } from "../../engine/collections";
import { InputError, MissingInputError } from "../../engine/input-error";
import { bucketSurvey, type BucketSurvey } from "../../engine/irs/position-size/surcharge";
import { tenorKey } from "../../engine/irs/risk-factor";
import { numbers, placeOf, requiredNumber, rowIndexes, type Table, texts } from "../../formats/table";
import { type ClearingDay, findTable } from "../clearing-day";

const SURVEY_FILE = "CLIQUIDITYMARGIN";
const SURVEY_FIELDS = {
  marketSize: "NominalMax",
  multiple: "Notional interval",
  surchargeBp: "LiquidityMultiplier",
} as const;

export interface SurveyedBucket {
  readonly tenor: string;
  readonly survey: BucketSurvey;
  /** The file says that this bucket may be netted. */
  readonly nettable: boolean;
}

/** The bucket of a row of CLIQUIDITYMARGIN or CLIQUIDMARGIN. */
export function bucketTenorOf(table: Table, row: number): string {
  const period = texts(table, "Bucket period")[row].toUpperCase();
  const tenor = `${requiredNumber(table, "Bucket multiplier", row)}${period}`;
  if (!parseTenor(tenor)) {
    throw new InputError(`expected a bucket such as 10Y, not "${tenor}"`, placeOf(table, row, "Bucket period"));
  }
  return tenorKey(tenor);
}

/** A row that is left out moves the surcharge, so one that is not clearly of another product or currency is refused. */
function isSwapRowOf(table: Table, row: number, currency: string): boolean {
  const pair = texts(table, "Currency pair")[row] || texts(table, "Liquidity Cost Table Currency")[row] || "EUR";
  const currencies = pair.toUpperCase().match(/[A-Z]{3}/g) ?? [];
  if (currencies.length === 0)
    throw new InputError(`expected currencies such as EUR/EUR, not "${pair}"`, placeOf(table, row, "Currency pair"));
  const product = texts(table, "Product Type")[row].toUpperCase() || "SWAP";
  if (product !== "SWAP" && product !== "FWNDF")
    throw new InputError(`expected SWAP or FWNDF, not "${product}"`, placeOf(table, row, "Product Type"));
  return product === "SWAP" && currencies.every((code) => code === currency);
}

/** The multicurrency model steps by PV01 and has a table for each kind of swap. Its circular is not one that we implement. */
function refuseMulticurrencyTables(table: Table, rows: readonly number[], currency: string): void {
  const stepsByPv01 = rows.some((row) => numbers(table, "PV01Max")[row] > 0);
  const names = ["Liquidity Cost Table name", "Liquidity Cost Table Type", "Generic"];
  const rowsOfBucket = groupBy(rows, (row) => bucketTenorOf(table, row)).values();
  const tableOf = (row: number): string => names.map((name) => texts(table, name)[row]).join("|");
  const severalTables = [...rowsOfBucket].some((bucketRows) => new Set(bucketRows.map(tableOf)).size > 1);
  if (stepsByPv01 || severalTables) {
    throw new MissingInputError(
      `${SURVEY_FILE} gives the multicurrency model's liquidity cost tables for ${currency}, whose method neither C-IRS-05/2023 nor C-IRS-11/2018 describes`,
    );
  }
}

/** §3.3.1: the member survey for one currency's swaps, from the shortest bucket to the longest. */
export function surveyOf(day: ClearingDay, currency: string): SurveyedBucket[] {
  const table = findTable(day, "irs", SURVEY_FILE);
  if (!table) throw new MissingInputError(`the position size adjustment needs ${SURVEY_FILE}`, [SURVEY_FILE]);
  const rows = rowIndexes(table).filter((row) => isSwapRowOf(table, row, currency));
  if (rows.length === 0) throw new MissingInputError(`${SURVEY_FILE} has no survey for ${currency} swaps`);
  refuseMulticurrencyTables(table, rows, currency);
  const unsized = rows.find((row) => Number.isNaN(numbers(table, SURVEY_FIELDS.marketSize)[row]));
  if (unsized !== undefined) {
    throw new MissingInputError(
      `${SURVEY_FILE} gives no market size (NominalMax) for the ${currency} ${bucketTenorOf(table, unsized)} bucket`,
    );
  }
  const buckets = [...groupBy(rows, (row) => bucketTenorOf(table, row))].map(([tenor, bucketRows]): SurveyedBucket => ({
    tenor,
    nettable: bucketRows.some((row) => texts(table, "Netting")[row].toUpperCase() === "S"),
    survey: bucketSurvey(
      bucketRows.map((row) => ({
        marketSize: requiredNumber(table, SURVEY_FIELDS.marketSize, row),
        multiple: requiredNumber(table, SURVEY_FIELDS.multiple, row),
        surchargeBp: requiredNumber(table, SURVEY_FIELDS.surchargeBp, row),
        placeOf: (part) => placeOf(table, row, SURVEY_FIELDS[part]),
      })),
    ),
  }));
  return buckets.sort((left, right) => tenorDays(left.tenor) - tenorDays(right.tenor));
}
