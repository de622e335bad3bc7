import { parseTenor, tenorDays } from "../../engine/calendar/tenor";
import { groupBy } from "../../engine/collections";
import { MissingInputError } from "../../engine/input-error";
import { bucketSurvey, type BucketSurvey } from "../../engine/irs/position-size/surcharge";
import { tenorKey } from "../../engine/irs/risk-factor";
import { needsFiles } from "../../engine/missing-files";
import type { Text } from "../../engine/text";
import { type ClearingDay, findTable } from "../clearing-day";
import { type TableRow, tableRows } from "../table-row";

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
export function bucketTenorOf(row: TableRow): string {
  const tenor = `${row.requiredNumber("Bucket multiplier")}${row.code("Bucket period")}`;
  if (!parseTenor(tenor))
    row.refuse("Bucket period", {
      en: `expected a bucket such as 10Y, not "${tenor}"`,
      es: `se esperaba un tramo como 10Y, no «${tenor}»`,
    });
  return tenorKey(tenor);
}

/** A row that is left out moves the surcharge, so one that is not clearly of another product or currency is refused. */
function isSwapRowOf(row: TableRow, currency: string): boolean {
  const pair = row.text("Currency pair") || row.text("Liquidity Cost Table Currency") || "EUR";
  const currencies = pair.toUpperCase().match(/[A-Z]{3}/g) ?? [];
  if (currencies.length === 0)
    row.refuse("Currency pair", {
      en: `expected currencies such as EUR/EUR, not "${pair}"`,
      es: `se esperaban divisas como EUR/EUR, no «${pair}»`,
    });
  const product = row.code("Product Type") || "SWAP";
  if (product !== "SWAP" && product !== "FWNDF")
    row.refuse("Product Type", {
      en: `expected SWAP or FWNDF, not "${product}"`,
      es: `se esperaba SWAP o FWNDF, no «${product}»`,
    });
  return product === "SWAP" && currencies.every((code) => code === currency);
}

/** The multicurrency model steps by PV01 and has a table for each kind of swap. Its circular is not one that we implement. */
function isMulticurrency(bucketRows: readonly TableRow[]): boolean {
  const names = ["Liquidity Cost Table name", "Liquidity Cost Table Type", "Generic"];
  const tables = new Set(bucketRows.map((row) => names.map((name) => row.text(name)).join("|")));
  return tables.size > 1 || bucketRows.some((row) => (row.optionalNumber("PV01Max") ?? 0) > 0);
}

export const ADJUSTMENT: Text = { en: "the position size adjustment", es: "el ajuste por tamaño de la posición" };

/** C-IRS-05/2023 §3.3.1: the member survey for one currency's swaps, from the shortest bucket to the longest. */
export function surveyOf(day: ClearingDay, currency: string): SurveyedBucket[] {
  if (!findTable(day, "irs", SURVEY_FILE)) throw needsFiles(ADJUSTMENT, SURVEY_FILE);
  const rows = tableRows(day, "irs", SURVEY_FILE).filter((row) => isSwapRowOf(row, currency));
  if (rows.length === 0)
    throw new MissingInputError({
      en: `${SURVEY_FILE} has no survey for ${currency} swaps`,
      es: `${SURVEY_FILE} no tiene encuesta para los swaps en ${currency}`,
    });
  const byTenor = groupBy(rows, bucketTenorOf);
  if ([...byTenor.values()].some(isMulticurrency))
    throw new MissingInputError({
      en: `${SURVEY_FILE} gives the multicurrency model's liquidity cost tables for ${currency}, whose method neither C-IRS-05/2023 nor C-IRS-11/2018 describes`,
      es: `${SURVEY_FILE} da las tablas de coste de liquidez del modelo multidivisa para ${currency}, cuyo método no describen ni la C-IRS-05/2023 ni la C-IRS-11/2018`,
    });
  const unsized = rows.find((row) => row.optionalNumber(SURVEY_FIELDS.marketSize) === null);
  if (unsized)
    throw new MissingInputError({
      en: `${SURVEY_FILE} gives no market size (NominalMax) for the ${currency} ${bucketTenorOf(unsized)} bucket`,
      es: `${SURVEY_FILE} no da el tamaño de mercado (NominalMax) del tramo ${currency} ${bucketTenorOf(unsized)}`,
    });
  const buckets = [...byTenor].map(([tenor, bucketRows]): SurveyedBucket => ({
    tenor,
    nettable: bucketRows.some((row) => row.code("Netting") === "S"),
    survey: bucketSurvey(
      bucketRows.map((row) => ({
        marketSize: row.requiredNumber(SURVEY_FIELDS.marketSize),
        multiple: row.requiredNumber(SURVEY_FIELDS.multiple),
        surchargeBp: row.requiredNumber(SURVEY_FIELDS.surchargeBp),
        placeOf: (part) => row.place(SURVEY_FIELDS[part]),
      })),
    ),
  }));
  return buckets.sort((left, right) => tenorDays(left.tenor) - tenorDays(right.tenor));
}
