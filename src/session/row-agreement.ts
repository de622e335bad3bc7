import { placeText } from "../engine/input-error";
import { en, es, type Text } from "../engine/text";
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

/** For a value that need stand in only one of several rows: the first row that states it. The others must agree. */
export function statingRow(rows: readonly TableRow[], field: string, why: Text): TableRow | undefined {
  const [first, ...others] = rows.filter((row) => row.text(field) !== "");
  others.find((row) => row.text(field) !== first.text(field))?.refuse(field, why);
  return first;
}
