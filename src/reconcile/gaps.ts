// Green must mean checked: a file that did not come, and a figure that no check took, show by themselves.
import { sum } from "../engine/collections";
import { digits, en, es, sentences, type Text } from "../engine/text";
import type { Family, Layout } from "../formats/layout";
import { type Column, findColumn, placeOf, type Table } from "../formats/table";
import { type ClearingDay, findTable } from "../session/clearing-day";
import { fileKind } from "../session/loading/previous-close";
import { cellOf, type Check } from "./check";
import { unchecked } from "./compare";
import { type Coverage, type Coverages, roleOf } from "./coverage";
import type { TakenCells } from "./taken-cells";
import type { Figure, Worksheet } from "./worksheet";

/** Some files by layout name: a family's, or one segment's. */
export interface Files {
  has(name: string): boolean;
  rows(name: string): { readonly length: number };
  /** As the user knows it. */
  fileName(name: string): string;
}

export function fileFigure(file: string): Figure {
  return { account: "", measure: { en: `File ${file}`, es: `Fichero ${file}` }, reported: null };
}

export function filesOfFamily(day: ClearingDay, family: Family): Files {
  const tablesOf = (name: string): Table[] =>
    day.tables.filter((table) => table.family === family && fileKind(table) === name);
  return {
    has: (name) => tablesOf(name).length > 0,
    rows: (name) => ({ length: sum(tablesOf(name).map((table) => table.rowCount)) }),
    fileName: (name) => name,
  };
}

/** Names each file that is absent or empty with what that loses. An expected one is unchecked too. */
export function checkFilesPresent(sheet: Worksheet, files: Files, coverages: Coverages): void {
  const hasRows = (name: string): boolean => files.rows(name).length > 0;
  for (const [name, { loses, expectedWith, optionalWith, mayBeEmpty }] of Object.entries(coverages)) {
    if (!loses || (mayBeEmpty ? files.has(name) : hasRows(name))) continue;
    const file = files.fileName(name);
    const isExpected = expectedWith?.some(hasRows);
    if (isExpected || (optionalWith?.some(hasRows) ?? true)) sheet.missing(file, loses);
    if (!isExpected) continue;
    const state = files.has(name) ? { en: "has no rows", es: "no tiene filas" } : { en: "is absent", es: "falta" };
    sheet.skip(fileFigure(file), {
      en: en`${file} ${state}. Not checked: ${loses}.`,
      es: es`${file} ${state}. Sin comprobar: ${loses}.`,
    });
  }
}

/** The first release left columns out of its workbooks that are checked now. Each shows as unchecked. */
export function checkColumnsPresent(sheet: Worksheet, day: ClearingDay, layout: Layout, coverage: Coverage): void {
  const table = findTable(day, layout.family, layout.name);
  if (!table?.fromRange || table.rowCount === 0) return;
  for (const { name } of layout.fields) {
    if (findColumn(table, name) || roleOf(coverage, name)?.role !== "checked") continue;
    sheet.skip(
      { account: "", measure: `${table.name}: ${name}`, reported: null },
      {
        en: "The workbook was saved by an earlier version, without this column. Load the day's files again to check it.",
        es: "El libro se guardó con una versión anterior, sin esta columna. Vuelva a cargar los ficheros del día para comprobarla.",
      },
    );
  }
}

function untakenIn(taken: TakenCells, table: Table, column: Column, coverage: Coverage | undefined): Check[] {
  if (column.type !== "number" && column.type !== "integer") return [];
  const { role = "unchecked", reason } = roleOf(coverage, column.name) ?? {};
  if (role === "input" || role === "informational") return [];
  const [marks, { values }] = [taken.marks(table, column.name), column];
  let [first, count] = [-1, 0];
  for (let row = 0; row < values.length; row++) {
    if (marks[row] || Number.isNaN(values[row]) || (role === "unchecked" && values[row] === 0)) continue;
    if (count++ === 0) first = row;
  }
  if (count === 0) return [];
  const [many, line] = [digits(count, 0), String(table.lines[first])];
  const { file = table.source } = placeOf(table, first);
  const where: Text = {
    en: en`Figures that no check covers: ${many}, the first in ${file}, line ${line}.`,
    es: es`Cifras que ninguna comprobación cubre: ${many}, la primera en ${file}, línea ${line}.`,
  };
  const subject = { account: "", measure: `${table.name}: ${column.name}`, cell: cellOf(table, first, column.name) };
  return [unchecked(subject, sentences(reason, where), { reported: values[first] })];
}

/** One unchecked line for each file and field with figures that no check took. Ask once every check is made. */
export function untakenFigures(taken: TakenCells, family: Family, coverages: Coverages): Check[] {
  return taken.day.tables
    .filter((table) => table.family === family)
    .flatMap((table) => table.columns.flatMap((column) => untakenIn(taken, table, column, coverages[fileKind(table)])));
}
