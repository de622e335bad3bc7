import { InputError, type Place } from "../engine/input-error";
import type { Family } from "../formats/layout";
import {
  findColumn,
  optionalNumber,
  placeOf,
  plainValue,
  requiredNumber,
  rowIndexes,
  type Table,
  texts,
  type Value,
} from "../formats/table";
import { type ClearingDay, findTable } from "./clearing-day";

/** One row of a table, for work that goes record by record. */
export class TableRow {
  constructor(
    readonly table: Table,
    readonly index: number,
  ) {}

  text(column: string): string {
    return texts(this.table, column)[this.index];
  }

  /** Null for a blank. */
  number(column: string): number | null {
    return optionalNumber(this.table, column, this.index);
  }

  /** As JSON gives it: a blank is null and a date is ISO text. */
  value(column: string): Value {
    const found = findColumn(this.table, column);
    if (!found) throw new InputError("the column is missing", { file: this.table.source, field: column });
    return plainValue(found, this.index);
  }

  requiredNumber(column: string): number {
    return requiredNumber(this.table, column, this.index);
  }

  place(column?: string): Place {
    return placeOf(this.table, this.index, column);
  }
}

const rowsByTable = new WeakMap<Table, readonly TableRow[]>();

/** The same objects at every call, so that a row can be the key of a map. */
export function rowsOfTable(table: Table): TableRow[] {
  let rows = rowsByTable.get(table);
  if (!rows) rowsByTable.set(table, (rows = rowIndexes(table).map((index) => new TableRow(table, index))));
  return [...rows];
}

/** None if the day lacks the table. */
export function tableRows(day: ClearingDay, family: Family, name: string): TableRow[] {
  const table = findTable(day, family, name);
  return table ? rowsOfTable(table) : [];
}
