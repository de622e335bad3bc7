import { InputError } from "../engine/input-error";
import { isPadding } from "../formats/blank-cells";
import { countNamed } from "../formats/header";
import type { Layout } from "../formats/layout";
import { unreadColumnWarnings } from "../formats/own/unread-columns";
import type { Table } from "../formats/table";
import { tableFromCells } from "../formats/table-from-cells";
import { withWarnings } from "../formats/table-rows";
import type { WordReader } from "../session/settlement/vocabulary";
import { cellsOf, textArgument } from "./arguments";

/** A range whose columns are found by their headers. */
export function tableArgument(value: unknown, name: string, layout: Layout): Table {
  const cells = cellsOf(value);
  const table = tableFromCells(cells, layout, name);
  const aboveData = cells.slice(0, (table.lines.at(0) ?? 1) - 1);
  const words = aboveData.map((row) => row.map((cell) => (typeof cell === "string" ? cell : "")));
  return withWarnings(table, unreadColumnWarnings(words, layout, name));
}

/** Omitted, or a reference to empty cells, which some platforms pass as zeros. */
export function isEmpty(value: unknown): boolean {
  return cellsOf(value).every(isPadding);
}

export function optionalTable(value: unknown, name: string, layout: Layout): Table | undefined {
  return isEmpty(value) ? undefined : tableArgument(value, name, layout);
}

/** A short table that may come without its header, in which case its columns are these, in order. */
export function tableOfColumns(value: unknown, name: string, layout: Layout, columns: readonly string[]): Table {
  const cells = cellsOf(value);
  const words = (row: readonly unknown[]): string[] => row.filter((cell) => typeof cell === "string");
  if (cells.some((row) => countNamed(words(row), layout) > 0)) return tableArgument(value, name, layout);
  if (!isEmpty(cells.map((row) => row.slice(columns.length)))) {
    throw new InputError(`without a header, the columns are ${columns.join(", ")} and no more`, { argument: name });
  }
  // Rows are counted as the user sees them, without the header that is added here.
  try {
    const table = tableArgument([columns, ...cells], name, layout);
    return { ...table, lines: table.lines.map((line) => line - 1) };
  } catch (error) {
    if (!(error instanceof InputError) || error.place.row === undefined) throw error;
    throw new InputError(error.reason, { ...error.place, row: error.place.row - 1 });
  }
}

/** One of the words that the tables take too, in English or Spanish. */
export function optionalWord<Word>(value: unknown, name: string, read: WordReader<Word>): Word | undefined {
  return isEmpty(value) ? undefined : read(textArgument(value, name), { argument: name });
}
