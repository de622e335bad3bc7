import { cached } from "../engine/cache";
import { Decimal } from "../engine/decimal";
import { InputError, MissingInputError, type Place, VALUE_NEEDED } from "../engine/input-error";
import { en, es, type Text } from "../engine/text";
import { type Family, repeatedName } from "../formats/layout";
import { type Column, placeOf, plainValue, type Table, type Value } from "../formats/table";
import { type ClearingDay, findTable } from "./clearing-day";

const BLANK: Text = { en: "is blank", es: "está en blanco" };

/**
 * One row of any table. A blank is null, or "" as text, and the caller says what it means: `optional...` allows it,
 * `required...` refuses the input, and `available...` leaves only the figure that needs it unchecked.
 * A field that the table lacks is blank, since a FIXML report has fewer than its twin.
 */
export class TableRow {
  constructor(
    readonly table: Table,
    readonly index: number,
    private readonly columns: ReadonlyMap<string, Column>,
  ) {}

  /** Any field as it was written, so also a number that serves as a code. */
  text(field: string): string {
    const value = this.columns.get(field)?.values[this.index] ?? "";
    return typeof value === "string" ? value : Number.isNaN(value) ? "" : String(value);
  }

  /** A name that other tables refer to, whatever its case. */
  code(field: string): string {
    return this.text(field).trim().toUpperCase();
  }

  /** Several fields as one key of a map. */
  key(...fields: string[]): string {
    return fields.map((field) => this.text(field)).join("\u0000");
  }

  /** As JSON gives it: a date is ISO text. */
  value(field: string): Value {
    const column = this.columns.get(field);
    return column ? plainValue(column, this.index) : null;
  }

  /** A date is its day number. */
  optionalNumber(field: string): number | null {
    const value = this.columns.get(field)?.values[this.index];
    return typeof value === "number" && !Number.isNaN(value) ? value : null;
  }

  requiredNumber(field: string): number {
    return this.optionalNumber(field) ?? this.refuse(field, VALUE_NEEDED);
  }

  availableNumber(field: string): number {
    return this.optionalNumber(field) ?? this.unusable(field, BLANK);
  }

  optionalDecimal(field: string): Decimal | null {
    const value = this.optionalNumber(field);
    return value === null ? null : new Decimal(value);
  }

  requiredDecimal(field: string): Decimal {
    return new Decimal(this.requiredNumber(field));
  }

  availableDecimal(field: string): Decimal {
    return new Decimal(this.availableNumber(field));
  }

  /** The values of a repeating group's field, up to the record's last. */
  repeated(field: string): number[] {
    const names: string[] = [];
    while (this.columns.has(repeatedName(field, names.length + 1))) names.push(repeatedName(field, names.length + 1));
    const count = names.findLastIndex((name) => this.optionalNumber(name) !== null) + 1;
    return names.slice(0, count).map((name) => this.availableNumber(name));
  }

  place(field?: string): Place {
    return placeOf(this.table, this.index, field);
  }

  /** The input is wrong, and nothing is worked out from it. */
  refuse(field: string, why: Text): never {
    throw new InputError(why, this.place(field));
  }

  /** This value cannot serve, so the figure that needs it stays unchecked and the others go on. */
  unusable(field: string, why: Text): never {
    const { file = this.table.source } = this.place();
    const line = String(this.table.lines[this.index]);
    throw new MissingInputError({
      en: en`${field} ${why} in ${file}, line ${line}.`,
      es: es`${field} ${why} en ${file}, línea ${line}.`,
    });
  }
}

const keptRows = cached((table: Table): readonly TableRow[] => {
  const columns = new Map(table.columns.map((column) => [column.name, column]));
  return Array.from({ length: table.rowCount }, (_, index) => new TableRow(table, index, columns));
});

/** The same objects at every call, so that a row can be the key of a map. None if there is no table. */
export function rowsOfTable(table: Table | undefined): readonly TableRow[] {
  return table ? keptRows(table) : [];
}

export function tableRows(day: ClearingDay, family: Family, name: string): readonly TableRow[] {
  return rowsOfTable(findTable(day, family, name));
}
