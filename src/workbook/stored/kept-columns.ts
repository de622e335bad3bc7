import type { Table } from "../../formats/table";

/**
 * CCOUPONS is the largest file after the scenarios, and nothing is valued or reconciled from these of its columns.
 * The list names what is left out, so that a column which a later layout adds is kept.
 */
export const UNUSED_COUPON_COLUMNS: readonly string[] = [
  "exchName",
  "rptCod",
  "rptName",
  "rptType",
  "rptPrntRunDat",
  "Approved Trade Source Trade Id",
  "Accrual_factor",
  "Exchange Rate Fixing Date",
  "Exchange Rate Fixed",
  "Exchange Rate Value",
];

export function withKeptColumns(table: Table): Table {
  if (table.family !== "irs" || table.name !== "CCOUPONS") return table;
  return { ...table, columns: table.columns.filter(({ name }) => !UNUSED_COUPON_COLUMNS.includes(name)) };
}
