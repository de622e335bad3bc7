import { InputError } from "../../engine/input-error";
import { BASES, type Reading } from "../../engine/readings/reading";
import { english, firstFew, isTrailing, joinTexts, type Text } from "../../engine/text";
import type { Table } from "../../formats/table";
import { type Report, spill } from "../report";

export function readingNote({ point, basis, reading }: Reading): Text {
  return joinTexts([point, " (", BASES[basis], "): ", reading], "");
}

/** One warning that names the first few cases, or none if there are none. */
export function warningAbout(names: readonly string[], warning: Text): Text[] {
  return names.length === 0 ? [] : [joinTexts([warning, ": ", firstFew(names, String, { most: 3 }), "."], "")];
}

/** Adds what the readers noticed in the tables behind a report. */
export function withReaderWarnings(report: Report, tables: readonly (Pick<Table, "warnings"> | undefined)[]): Report {
  return { ...report, warnings: [...tables.flatMap((table) => table?.warnings ?? []), ...report.warnings] };
}

/** Excel can hang on a result of this size. */
const TOO_MANY_CELLS = 100_000;

const TOTAL_AGAIN = "The total again, so that it is still the last cell.";

/**
 * A report's first table with its warnings and notes as further rows, in the last text column, and then its total.
 * Trailing warnings come after that. Formulas take the total by its place or as the last cell, and both hold.
 */
export function spillWithNotes({ tables: [table], warnings, notes }: Report): (string | number)[][] {
  const noteColumn = table.columns.findLastIndex((column) => column.format === "text");
  const remark = (label: string) => (text: Text) =>
    table.columns.map((_, column) => (column === noteColumn ? english(text) : column === 0 ? label : ""));
  const rows = spill(table);
  const total = table.lastRowIsTotal ? rows.splice(-1) : [];
  const [early, late] = [false, true].map((isLate) =>
    warnings.filter((warning) => isTrailing(warning) === isLate).map(remark("Warning")),
  );
  const again =
    late.length > 0 ? total.map((row) => [...remark("Note")(TOTAL_AGAIN).slice(0, -1), ...row.slice(-1)]) : [];
  const all = [...rows, ...early, ...notes.map(remark("Note")), ...total, ...late, ...again];
  if (all.length * table.columns.length < TOO_MANY_CELLS) return all;
  throw new InputError({
    en: `the result has ${all.length} rows, too many for Excel to spill: split the table, or use the command line`,
    es: `el resultado tiene ${all.length} filas, demasiadas para desbordarse en Excel: divida la tabla o use la línea de comandos`,
  });
}
