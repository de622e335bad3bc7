import { placeText } from "../engine/input-error";
import { en, es } from "../engine/text";
import type { TableRow } from "./table-row";

/** For a table in which a repeated row could be either a slip or a second item: we do not guess which. */
export function refuseRepeats(
  rows: readonly TableRow[],
  field: string,
  keyOf: (row: TableRow) => string | number = (row) => row.code(field),
): void {
  const seen = new Map<string | number, TableRow>();
  for (const row of rows) {
    const key = keyOf(row);
    const earlier = seen.get(key);
    const where = earlier && placeText(earlier.place());
    if (where) row.refuse(field, { en: en`this is already given: see ${where}`, es: es`ya figura en ${where}` });
    seen.set(key, row);
  }
}
