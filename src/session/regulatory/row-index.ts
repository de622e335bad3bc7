import { groupBy } from "../../engine/collections";
import type { Family } from "../../formats/layout";
import { type ClearingDay, findTable } from "../clearing-day";
import { type TableRow, tableRows } from "../table-row";

/** Undefined if the file is not loaded, which is not the same as a file with no rows. */
export function loadedRows(
  day: ClearingDay | undefined,
  family: Family,
  name: string,
): readonly TableRow[] | undefined {
  return day && findTable(day, family, name) ? tableRows(day, family, name) : undefined;
}

export type RowIndex = (...key: string[]) => readonly TableRow[] | undefined;

/** Finds a file's rows by the text of some columns. */
export function rowIndex(day: ClearingDay, family: Family, name: string, ...columns: string[]): RowIndex {
  const rows = loadedRows(day, family, name);
  const byKey = rows && groupBy(rows, (row) => row.key(...columns));
  return (...key) => byKey && (byKey.get(key.join("\u0000")) ?? []);
}
