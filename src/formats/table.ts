import { isoDay } from "../engine/calendar/day";
import { InputError, type Place, VALUE_NEEDED } from "../engine/input-error";
import type { Text } from "../engine/text";
import type { Family, FieldType } from "./layout";

/** A blank is "". */
export interface TextColumn {
  readonly name: string;
  readonly type: "text" | "time" | "timestamp";
  readonly values: readonly string[];
}

/** A blank is NaN, never zero. Dates are day numbers. BME prints at most 15 digits, which a double holds exactly. */
export interface NumberColumn {
  readonly name: string;
  readonly type: "number" | "integer" | "date";
  readonly values: Float64Array;
}

/** One field of a table, with a value for each row, in the file's own unit. */
export type Column = TextColumn | NumberColumn;

/** What every reader gives. Plain data, so that it crosses from a worker and goes to a sheet and back unchanged. */
export interface Table {
  readonly family: Family;
  /** The layout's name. Names are unique within a family only. */
  readonly name: string;
  /** The file or sheet that it was read from. */
  readonly source: string;
  readonly rowCount: number;
  readonly columns: readonly Column[];
  /** Each row's line in the source. */
  readonly lines: Uint32Array;
  /** Read from a range of cells, so messages speak of rows, not lines. */
  readonly fromRange?: boolean;
  /** Each row's own file, where several were joined. */
  readonly rowSources?: readonly string[];
  /** What the reader let pass but the user should know. A loaded day lists them with its own. */
  readonly warnings?: readonly Text[];
}

export type Value = string | number | null;

export function isNumberColumn(column: Column): column is NumberColumn {
  return isNumberType(column.type);
}

export function isNumberType(type: FieldType): type is NumberColumn["type"] {
  return type === "number" || type === "integer" || type === "date";
}

/** A column whose values are made when they are first read, and are an ordinary property from then on. */
export function lazyColumn(name: string, type: Column["type"], makeValues: () => Column["values"]): Column {
  return {
    name,
    type,
    get values() {
      const value = makeValues();
      Object.defineProperty(this, "values", { value, enumerable: true, writable: true });
      return value;
    },
  } as Column;
}

export function findColumn(table: Table, name: string): Column | undefined {
  return table.columns.find((column) => column.name === name);
}

function requireColumn(table: Table, name: string): Column {
  const column = findColumn(table, name);
  if (!column)
    throw new InputError({ en: "the column is missing", es: "falta la columna" }, { file: table.source, field: name });
  return column;
}

export function texts(table: Table, name: string): readonly string[] {
  const column = requireColumn(table, name);
  if (isNumberColumn(column)) throw new TypeError(`${table.name}.${name} is not a text column`);
  return column.values;
}

export function numbers(table: Table, name: string): Float64Array {
  const column = requireColumn(table, name);
  if (!isNumberColumn(column)) throw new TypeError(`${table.name}.${name} is not a number column`);
  return column.values;
}

export function placeOf(table: Table, row: number, field?: string): Place {
  const position = table.lines[row];
  return table.fromRange
    ? { argument: table.source, row: position, field }
    : { file: table.rowSources?.[row] ?? table.source, line: position, field };
}

/** A number that the calculation cannot do without. */
export function requiredNumber(table: Table, name: string, row: number): number {
  const value = numbers(table, name)[row];
  if (Number.isNaN(value)) throw new InputError(VALUE_NEEDED, placeOf(table, row, name));
  return value;
}

export function rowIndexes(table: Table): number[] {
  return Array.from({ length: table.rowCount }, (_, row) => row);
}

/** A cell as JSON gives it: a blank is null and a date is ISO text. Rows count from 0. */
export function plainValue(column: Column, row: number): Value {
  const value = column.values[row];
  if (typeof value === "string") return value === "" ? null : value;
  if (Number.isNaN(value)) return null;
  return column.type === "date" ? isoDay(value) : value;
}

/** A table from typed rows (dates as day numbers). Without `lines`, rows count from 1. */
export function tableFromRows(
  identity: Pick<Table, "family" | "name" | "source">,
  fields: readonly { readonly name: string; readonly type: FieldType }[],
  rows: readonly (readonly Value[])[],
  lines?: readonly number[],
): Table {
  const columns = fields.map(({ name, type }, position): Column =>
    isNumberType(type)
      ? { name, type, values: Float64Array.from(rows, (row) => Number(row[position] ?? NaN)) }
      : { name, type, values: rows.map((row) => String(row[position] ?? "")) },
  );
  const { family, name, source } = identity;
  const rowLines = Uint32Array.from(rows, (_, row) => lines?.[row] ?? row + 1);
  return { family, name, source, rowCount: rows.length, columns, lines: rowLines };
}
