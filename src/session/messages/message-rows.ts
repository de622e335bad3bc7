import { compareText } from "../../engine/collections";
import type { ClearingDay } from "../clearing-day";
import { type TableRow, tableRows } from "../table-row";

/** Later than any time of day, in the order of ISO text. */
export const END_OF_DAY = "T24";

/** Messages in the order in which BME made them, whatever their order in the files, up to an ISO timestamp. */
export function messageRows(day: ClearingDay, type: string, until?: string): TableRow[] {
  return tableRows(day, "iso15022", type)
    .map((row) => ({ row, prepared: row.text("Prepared"), reference: row.text("Message reference") }))
    .filter(({ prepared }) => until === undefined || prepared <= until)
    .sort((left, right) => compareText(left.prepared, right.prepared) || compareText(left.reference, right.reference))
    .map(({ row }) => row);
}

/** Each segment numbers its own trades, so an identifier alone is not enough. */
export function tradeKey(row: TableRow, column: string = "Trade"): string {
  return `${row.text("ISIN")} ${row.text(column)}`;
}
