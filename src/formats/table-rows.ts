import type { Text } from "../engine/text";
import { type Column, isNumberColumn, type Table } from "./table";

/** The table with these rows only, in this order. */
export function selectRows(table: Table, rows: readonly number[]): Table {
  const pick = <Item>(items: ArrayLike<Item>): Item[] => rows.map((row) => items[row]);
  const columns = table.columns.map((column): Column =>
    isNumberColumn(column)
      ? { ...column, values: new Float64Array(pick(column.values)) }
      : { ...column, values: pick(column.values) },
  );
  const sources = table.rowSources && { rowSources: pick(table.rowSources) };
  return { ...table, ...sources, rowCount: rows.length, columns, lines: new Uint32Array(pick(table.lines)) };
}

/** One table's rows after another's. A column that some of them lack is blank in their rows. */
export function joinTables(tables: readonly Table[]): Table {
  const filled = tables.filter((table) => table.rowCount > 0);
  if (filled.length <= 1) return filled[0] ?? tables[0];
  const byName = filled.map((table) => new Map(table.columns.map((column) => [column.name, column])));
  const models = new Map(byName.flatMap((columns) => [...columns]));
  const columns = [...models.values()].map((model): Column => {
    const gather = <Item>(blank: Item): Item[] =>
      filled.flatMap((table, index) => {
        const values = byName[index].get(model.name)?.values as ArrayLike<Item> | undefined;
        return values ? Array.from(values) : new Array<Item>(table.rowCount).fill(blank);
      });
    return isNumberColumn(model)
      ? { ...model, values: new Float64Array(gather(NaN)) }
      : { ...model, values: gather("") };
  });
  const lines = new Uint32Array(filled.flatMap((table) => Array.from(table.lines)));
  const rowSources = filled.flatMap(
    (table) => table.rowSources ?? new Array<string>(table.rowCount).fill(table.source),
  );
  return { ...filled[0], rowCount: lines.length, columns, lines, rowSources };
}

export function withWarnings(table: Table, warnings: readonly Text[]): Table {
  return warnings.length === 0 ? table : { ...table, warnings: [...(table.warnings ?? []), ...warnings] };
}
