import { compareText } from "../../engine/collections";
import type { Text } from "../../engine/text";
import type { ClearingDay } from "../clearing-day";
import { type TableRow, tableRows } from "../table-row";

/** A message saved once with its headers and once without is one message. */
function withoutHeadlessCopies(rows: readonly TableRow[]): readonly TableRow[] {
  if (rows.every((row) => row.text("Sender") !== "")) return rows;
  const identity = (row: TableRow): string => `${row.text("Message reference")} ${row.text("Prepared")}`;
  const headed = new Set(rows.filter((row) => row.text("Sender") !== "").map(identity));
  return rows.filter((row) => row.text("Sender") !== "" || !headed.has(identity(row)));
}

/** Messages in the order in which BME made them, whatever their order in the files, up to an ISO timestamp. */
export function messageRows(day: ClearingDay, type: string, until?: string): TableRow[] {
  return withoutHeadlessCopies(tableRows(day, "iso15022", type))
    .map((row) => ({ row, prepared: row.text("Prepared"), reference: row.text("Message reference") }))
    .filter(({ prepared }) => until === undefined || prepared <= until)
    .sort((left, right) => compareText(left.prepared, right.prepared) || compareText(left.reference, right.reference))
    .map(({ row }) => row);
}

/** Each segment numbers its own trades, so an identifier alone is not enough. */
export function tradeKey(row: TableRow, column: string = "Trade"): string {
  return `${row.text("ISIN")} ${row.text(column)}`;
}

/** Tells the user something about one message. */
export type Warn = (row: TableRow, text: Text) => void;
