import { findColumn } from "../formats/table";
import type { ClearingDay } from "./clearing-day";
import { rowsOfTable, type TableRow } from "./table-row";

/** As BME's layouts name it, the clearing member first. */
const MEMBER_FIELDS = ["ClearingMember", "CCPMember", "Member", "MarginAccountMember"];

/** The member's code in a row or, failing that, the only one that the day's files name. "" if they do not tell. */
export function memberOf(day: ClearingDay, row?: TableRow): string {
  const own = MEMBER_FIELDS.map((field) => row?.text(field)).find((code) => code);
  if (own) return own;
  for (const field of MEMBER_FIELDS) {
    const rows = day.tables.filter((table) => findColumn(table, field)).flatMap((table) => rowsOfTable(table));
    const codes = new Set(rows.map((other) => other.text(field)).filter((code) => code !== ""));
    if (codes.size > 0) return codes.size === 1 ? [...codes][0] : "";
  }
  return "";
}
