import { describePlace, InputError } from "../engine/input-error";
import type { Layout } from "./layout";
import { type Column, findColumn, isNumberColumn, placeOf, plainValue, rowIndexes, type Table } from "./table";
import { selectRows, withWarnings } from "./table-rows";

/** A key column as small whole numbers, equal where its values are. */
function codesOf(column: Column, spelling?: (text: string) => string): Int32Array {
  const { values } = column;
  const codes = new Int32Array(values.length);
  const known = new Map<string | number, number>();
  for (let row = 0; row < codes.length; row++) {
    const value = values[row];
    if (row > 0 && value === values[row - 1]) {
      codes[row] = codes[row - 1];
      continue;
    }
    const key = spelling && typeof value === "string" ? spelling(value) : value;
    let code = known.get(key);
    if (code === undefined) known.set(key, (code = known.size));
    codes[row] = code;
  }
  return codes;
}

/** Each row that has the key of an earlier one, with that earlier row. */
function repeatedRows(keys: readonly Int32Array[], rowCount: number): Map<number, number> {
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(rowCount * 2 + 1))).fill(-1);
  const mask = slots.length - 1;
  const repeated = new Map<number, number>();
  const sameKey = (row: number, other: number): boolean => keys.every((codes) => codes[row] === codes[other]);
  for (let row = 0; row < rowCount; row++) {
    let hash = 0;
    for (let key = 0; key < keys.length; key++) {
      hash = Math.imul(hash ^ keys[key][row], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    let slot = hash & mask;
    while (slots[slot] >= 0 && !sameKey(row, slots[slot])) slot = (slot + 1) & mask;
    if (slots[slot] < 0) slots[slot] = row;
    else repeated.set(row, slots[slot]);
  }
  return repeated;
}

function comparedColumns(table: Table, layout: Layout | undefined): Column[] {
  const incidental = new Set(layout?.fields.filter((field) => field.incidental).map((field) => field.name));
  return table.columns.filter((column) => !incidental.has(column.name));
}

/** Where a row stands, as seen from another row of its table. */
function describeRow(table: Table, row: number, from: number): string {
  const { file, line, row: rangeRow } = placeOf(table, row);
  return describePlace({ file: file === placeOf(table, from).file ? undefined : file, line, row: rangeRow });
}

export function describeRepeats(count: number, first: string, original: string): string {
  const others =
    count > 1 ? `, as ${count === 2 ? "is 1 more repeated row" : `are ${count - 1} more repeated rows`}` : "";
  return `${first}: repeats ${original} and is counted once${others}`;
}

/** Of rows with one key, keeps the first if they agree in everything, with a warning, and refuses them if not. */
export function collapseDuplicates(table: Table, layout: Layout): Table {
  const keyFields = layout.fields.filter((field) => field.key && findColumn(table, field.name));
  if (keyFields.length === 0 || table.rowCount < 2) return table;
  const keys = keyFields.flatMap(({ name, spelling }) => {
    const column = findColumn(table, name);
    return column ? codesOf(column, spelling) : [];
  });
  const repeated = repeatedRows(keys, table.rowCount);
  if (repeated.size === 0) return table;
  const columns = comparedColumns(table, layout).filter(
    (column) => !keyFields.some(({ name }) => name === column.name),
  );
  for (const [row, original] of repeated) {
    const column = columns.find(({ values }) => !Object.is(values[row], values[original]));
    if (!column) continue;
    const [here, there] = [row, original].map((at) => plainValue(column, at) ?? "a blank");
    const reason = `conflicting duplicate: ${describeRow(table, original, row)} has the same key, but ${there} where this row has ${here}`;
    throw new InputError(reason, placeOf(table, row, column.name));
  }
  const [[row, original]] = repeated;
  const warning = describeRepeats(repeated.size, describePlace(placeOf(table, row)), describeRow(table, original, row));
  const kept = rowIndexes(table).filter((at) => !repeated.has(at));
  return withWarnings(selectRows(table, kept), [warning]);
}

/** For a joined table with no key: a row that two files both have may be one payment or two, so it is refused. */
export function refuseOverlap(table: Table, layout: Layout): void {
  const keys = comparedColumns(table, layout).map((column) => codesOf(column));
  for (const [row, original] of repeatedRows(keys, table.rowCount)) {
    if (table.rowSources?.[row] === table.rowSources?.[original]) continue;
    const reason = `${describeRow(table, original, row)} has this row too, but the files differ: keep only one of them`;
    throw new InputError(reason, placeOf(table, row));
  }
}

/** Whether two tables hold the same rows in the same order. */
export function sameRows(left: Table, right: Table, layout?: Layout): boolean {
  if (left.rowCount !== right.rowCount || left.columns.length !== right.columns.length) return false;
  return comparedColumns(left, layout).every((column) => {
    const other = findColumn(right, column.name)?.values;
    const isSame = (value: string | number, row: number): boolean => Object.is(value, other?.[row]);
    return isNumberColumn(column) ? column.values.every(isSame) : column.values.every(isSame);
  });
}
