import { cached } from "../../engine/cache";
import { groupBy } from "../../engine/collections";
import { SCENARIO_FACTORS } from "../../formats/irs/scenario-tables";
import { type ClearingDay, findTable } from "../../session/clearing-day";
import { type TableRow, tableRows } from "../../session/table-row";
import { cellOf, type TableCell } from "../check";

/** BME's files of results by margin account. */
export const RESULT_FILES = [
  "CTOTALINITIALMARGIN",
  "CSENSITIVITY",
  "CWORSTSCENARIOS",
  "CLIQUIDMARGIN",
  "CSTRESSTESTING",
  "CBACKTESTING",
] as const;

type ResultFile = (typeof RESULT_FILES)[number];

/** One of BME's figures, NaN if blank, and where it stands. */
export interface ReportedFigure {
  readonly reported: number;
  readonly cell?: TableCell;
}

/** For arithmetic on BME's figures: a blank is NaN, and so leaves whatever is built on it unchecked. */
export function numberIn(row: TableRow | undefined, column: string): number {
  return row?.optionalNumber(column) ?? NaN;
}

export function figureIn(row: TableRow, column: string): ReportedFigure {
  return { reported: numberIn(row, column), cell: cellOf(row.table, row.index, column) };
}

export function hasFile(day: ClearingDay, file: string): boolean {
  return findTable(day, "irs", file === "CSCENARIOS" ? SCENARIO_FACTORS : file) !== undefined;
}

/** ARC_CM and RST_CM rows concern the clearing member as a whole. */
function isOfMember(row: TableRow): boolean {
  const isMemberType = row.table.name === "CSTRESSTESTING" && /^(ARC|RST)_/i.test(row.text("InfoType"));
  return isMemberType || row.text("MarginAccount") === "";
}

const rowsByAccount = cached((day: ClearingDay) => {
  const accountOf = (row: TableRow): string => (isOfMember(row) ? "" : row.text("MarginAccount"));
  return new Map(RESULT_FILES.map((file) => [file, groupBy(tableRows(day, "irs", file), accountOf)]));
});

/** The account "" has the clearing member's own rows. */
export function reportedRows(day: ClearingDay, file: ResultFile, account: string): readonly TableRow[] {
  return rowsByAccount(day).get(file)?.get(account) ?? [];
}

export function reportedAccounts(day: ClearingDay): string[] {
  return [...rowsByAccount(day).values()].flatMap((rows) => [...rows.keys()]).filter((account) => account !== "");
}

/** A row for one currency's trades, as opposed to the whole account in euros. */
export function isCurrencyRow(row: TableRow): boolean {
  return /_CCY_/i.test(row.text("InfoType"));
}
