import { compareText } from "../../engine/collections";
import { type Language, translate } from "../../engine/text";
import type { ReportTable } from "../../report/report";

export interface Sorting {
  readonly column: number;
  readonly direction: "ascending" | "descending";
}

/** Row numbers in the order of a column. An unknown figure comes last either way: it is neither small nor large. */
export function sortedRows(
  table: ReportTable,
  rows: readonly number[],
  { column, direction }: Sorting,
  language: Language,
): number[] {
  const valueOf = (row: number): number | string | null => {
    const value = table.rows[row][column] ?? null;
    return value === null || typeof value === "number" ? value : translate(value, language);
  };
  return [...rows].sort((leftRow, rightRow) => {
    const [left, right] = [valueOf(leftRow), valueOf(rightRow)];
    if (left === null || right === null) return Number(left === null) - Number(right === null);
    const areNumbers = typeof left === "number" && typeof right === "number";
    const order = areNumbers ? left - right : compareText(String(left), String(right));
    return direction === "ascending" ? order : -order;
  });
}
