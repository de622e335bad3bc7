// Copying a day between threads costs by the string, and a full day's coupons hold a million, nearly all repeats.
import { type Column, isNumberColumn, type NumberColumn, type Table, type TextColumn } from "../../formats/table";
import type { ClearingDay } from "../../session/clearing-day";

interface PackedTexts extends Omit<TextColumn, "values"> {
  readonly distinct: readonly string[];
  /** Each row's place in `distinct`. */
  readonly places: Uint32Array;
}

type PackedColumn = NumberColumn | PackedTexts;

export interface PackedDay extends Omit<ClearingDay, "tables"> {
  readonly tables: readonly (Omit<Table, "columns"> & { readonly columns: readonly PackedColumn[] })[];
}

/** A day that came from the worker goes back as it came. */
const packings = new WeakMap<ClearingDay, PackedDay>();

function packColumn(column: Column): PackedColumn {
  if (isNumberColumn(column)) return column;
  const { values, ...rest } = column;
  const seen = new Map<string, number>();
  const places = new Uint32Array(values.length);
  for (let row = 0; row < values.length; row++) {
    let place = seen.get(values[row]);
    if (place === undefined) seen.set(values[row], (place = seen.size));
    places[row] = place;
  }
  return { ...rest, distinct: [...seen.keys()], places };
}

function unpackColumn(column: PackedColumn): Column {
  if (!("places" in column)) return column;
  const { distinct, places, ...rest } = column;
  const values = new Array<string>(places.length);
  for (let row = 0; row < places.length; row++) values[row] = distinct[places[row]];
  return { ...rest, values };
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
