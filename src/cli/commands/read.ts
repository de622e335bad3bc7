import { isoDay } from "../../engine/calendar/day";
import { InputError } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import { type Column, plainValue, type Table } from "../../formats/table";
import type { Report } from "../../report/report";
import { type ClearingDay, warningsOf } from "../../session/clearing-day";
import { loadDays, nothingKnown, skippedWarning } from "../../session/load-days";
import type { Command, Invocation, Outcome } from "../command";
import { diskFiles } from "../disk-files";
import { READ_FLAGS, readChoices } from "../load-paths";

const ROWS_PER_PIECE = 2000;

/** A column's values as JSON. A date is spelled once for each run of rows that have it. */
function jsonCells(column: Column, start: number, end: number): string[] {
  const cells: string[] = [];
  for (let row = start; row < end; row++) {
    const repeats = row > start && column.values[row] === column.values[row - 1];
    cells.push(repeats ? cells[cells.length - 1] : JSON.stringify(plainValue(column, row)));
  }
  return cells;
}

/** A full day is over 100 MB of JSON, so it is never held whole. */
function* jsonPieces(tables: readonly Table[]): Iterable<string> {
  yield '{"tables":[';
  for (const [index, { name, columns, rowCount }] of tables.entries()) {
    const names = JSON.stringify(columns.map((column) => column.name));
    yield `${index > 0 ? "," : ""}{"name":${JSON.stringify(name)},"columns":${names},"rows":[`;
    for (let start = 0; start < rowCount; start += ROWS_PER_PIECE) {
      const end = Math.min(start + ROWS_PER_PIECE, rowCount);
      const cells = columns.map((column) => jsonCells(column, start, end));
      const rows = Array.from({ length: end - start }, (_, row) => `[${cells.map((values) => values[row]).join(",")}]`);
      yield `${start > 0 ? "," : ""}${rows.join(",")}`;
    }
    yield "]}";
  }
  yield "]}\n";
}

function contents(days: readonly ClearingDay[], warnings: readonly Text[]): Report {
  const tables = days.map((day) => ({
    title: day.date === null ? "Tables" : { en: `Tables of ${isoDay(day.date)}`, es: `Tablas del ${isoDay(day.date)}` },
    columns: [
      { label: "Table", format: "text" },
      { label: "Family", format: "text" },
      { label: "Rows", format: "integer" },
      { label: "Columns", format: "integer" },
      { label: "From", format: "text" },
    ] as const,
    rows: day.tables.map(({ name, family, rowCount, columns, source, rowSources }) => [
      name,
      family,
      rowCount,
      columns.length,
      [...new Set(rowSources ?? [source])].join(", "),
    ]),
  }));
  return {
    title: { en: "Files read", es: "Ficheros leídos" },
    tables,
    notes: [{ en: "--json prints every row.", es: "--json escribe todas las filas." }],
    warnings,
  };
}

export const command: Command = {
  operands: "PATH...",
  flags: READ_FLAGS,
  async run(invocation: Invocation): Promise<Outcome> {
    const forWorkbook = invocation.has("xlsx");
    if (forWorkbook && invocation.has("json"))
      throw new InputError({
        en: "give --json or --xlsx, not both: they lay the scenarios out differently",
        es: "indique --json o --xlsx, no ambos: disponen los escenarios de forma distinta",
      });
    // A workbook keeps the scenarios as matrices. JSON gives each file's own rows.
    const options = { ...readChoices(invocation), hashes: forWorkbook, longScenarios: !forWorkbook };
    const { days, skipped } = await loadDays(diskFiles(invocation.operands), options);
    if (days.length === 0) throw nothingKnown(skipped);
    const warnings = [...days.flatMap(warningsOf), ...skipped.map(skippedWarning)];
    // An intraday day shares tables with the close before it.
    const tables = [...new Set(days.flatMap((day) => day.tables))];
    return {
      jsonPieces: () => jsonPieces(tables),
      reports: () => [contents(days, warnings)],
      days,
    };
  },
};
