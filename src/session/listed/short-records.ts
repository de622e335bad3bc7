// What a record that stops early leaves in doubt, said on the margin that it could change.
import { en, es, type Text } from "../../engine/text";
import type { TableRow } from "../table-row";
import { stopsBefore } from "./file-row";

export function shortRecord(row: TableRow, field: string, consequence: Text): Text {
  const { file = row.table.source } = row.place();
  return {
    en: en`${file} gives no ${field}, so ${consequence}: the margin may be wrong.`,
    es: es`${file} no indica ${field}, por lo que ${consequence}: la garantía puede ser errónea.`,
  };
}

/** For a field whose blank counts as zero. One doubt serves for all the rows. */
export function takenAsZero(rows: readonly TableRow[], field: string): Text[] {
  const short = rows.find((row) => stopsBefore(row, field));
  return short ? [shortRecord(short, field, { en: "it is taken as zero", es: "se toma como cero" })] : [];
}
