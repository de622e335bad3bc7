import type { Table } from "../../formats/table";

/** CCOUPONS repeats its report's heading and its trade's terms on every coupon. Nothing is calculated from these. */
const UNUSED_COUPON_COLUMNS: ReadonlySet<string> = new Set([]);

export function withKeptColumns(table: Table): Table {
  if (table.family !== "irs" || table.name !== "CCOUPONS") return table;
  return { ...table, columns: table.columns.filter(({ name }) => !UNUSED_COUPON_COLUMNS.has(name)) };
}
