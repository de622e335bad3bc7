import { groupBy } from "../../engine/collections";
import { SCENARIO_FACTORS } from "../../formats/irs/scenario-tables";
import { numbers, rowIndexes, type Table, texts } from "../../formats/table";
import { type ClearingDay, findTable, perDay } from "../../session/clearing-day";
import { cellOf, type TableCell } from "../check";

/** BME's files of results by margin account. */
const RESULT_FILES = [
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

export class ReportedRow {
  constructor(
    readonly table: Table,
    readonly row: number,
  ) {}

  text(column: string): string {
    return texts(this.table, column)[this.row];
  }

  number(column: string): number {
    return numbers(this.table, column)[this.row];
  }

  figure(column: string): ReportedFigure {
    return { reported: this.number(column), cell: cellOf(this.table, this.row, column) };
  }
}

export function hasFile(day: ClearingDay, file: string): boolean {
  return findTable(day, "irs", file === "CSCENARIOS" ? SCENARIO_FACTORS : file) !== undefined;
}

/** ARC_CM and RST_CM rows concern the clearing member as a whole. */
function isOfMember(row: ReportedRow): boolean {
  const isMemberType = row.table.name === "CSTRESSTESTING" && /^(ARC|RST)_/i.test(row.text("InfoType"));
  return isMemberType || row.text("MarginAccount") === "";
}

const rowsByAccount = perDay((day) => {
  const grouped = (table: Table): Map<string, ReportedRow[]> =>
    groupBy(
      rowIndexes(table).map((row) => new ReportedRow(table, row)),
      (row) => (isOfMember(row) ? "" : row.text("MarginAccount")),
    );
  const tables = RESULT_FILES.flatMap((file) => findTable(day, "irs", file) ?? []);
  return new Map(tables.map((table) => [table.name, grouped(table)]));
});

/** The account "" has the clearing member's own rows. */
export function reportedRows(day: ClearingDay, file: ResultFile, account: string): readonly ReportedRow[] {
  return rowsByAccount(day).get(file)?.get(account) ?? [];
}

export function reportedAccounts(day: ClearingDay): string[] {
  return [...rowsByAccount(day).values()].flatMap((rows) => [...rows.keys()]).filter((account) => account !== "");
}

/** A row for one currency's trades, as opposed to the whole account in euros. */
export function isCurrencyRow(row: ReportedRow): boolean {
  return /_CCY_/i.test(row.text("InfoType"));
}
