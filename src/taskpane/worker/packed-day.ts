// Copying a day between threads costs by the string, and a full day's coupons hold a million, nearly all repeats.
import {
  type Column,
  isNumberColumn,
  lazyColumn,
  type NumberColumn,
  type Table,
  type TextColumn,
} from "../../formats/table";
import type { ClearingDay } from "../../session/clearing-day";

interface PackedTexts extends Omit<TextColumn, "values"> {
  /** Each text of a run of rows, once. */
  readonly runs: readonly string[];
  /** The row after each run. */
  readonly ends: Uint32Array;
}

type PackedColumn = NumberColumn | PackedTexts;

export interface PackedDay extends Omit<ClearingDay, "tables"> {
  readonly tables: readonly (Omit<Table, "columns"> & { readonly columns: readonly PackedColumn[] })[];
}

/** A day that came from the worker goes back as it came. */
const packings = new WeakMap<ClearingDay, PackedDay>();

function packColumn(column: Column): PackedColumn {
  if (isNumberColumn(column)) return column;
  const { name, type, values } = column;
  const [runs, ends]: [string[], number[]] = [[], []];
  for (let row = 0; row < values.length; row++) {
    if (row + 1 < values.length && values[row] === values[row + 1]) continue;
    runs.push(values[row]);
    ends.push(row + 1);
  }
  return { name, type, runs, ends: Uint32Array.from(ends) };
}

function unpackColumn(column: PackedColumn): Column {
  if (!("runs" in column)) return column;
  const { name, type, runs, ends } = column;
  return lazyColumn(name, type, () => {
    const values = new Array<string>(ends.at(-1) ?? 0);
    runs.forEach((text, run) => values.fill(text, ends[run - 1] ?? 0, ends[run]));
    return values;
  });
}

export function packDay(day: ClearingDay): PackedDay {
  return (
    packings.get(day) ?? {
      ...day,
      tables: day.tables.map((table) => ({ ...table, columns: table.columns.map(packColumn) })),
    }
  );
}

export function unpackDay(packed: PackedDay): ClearingDay {
  const tables = packed.tables.map((table) => ({ ...table, columns: table.columns.map(unpackColumn) }));
  const day = { ...packed, tables };
  packings.set(day, packed);
  return day;
}
