import { Decimal } from "../../engine/decimal";
import { InputError } from "../../engine/input-error";
import { repeatedName } from "../../formats/layout";
import { type Column, placeOf, rowIndexes, type Table } from "../../formats/table";
import { Unavailable } from "./unavailable";

/** One record of a BME file. A field that the file lacks reads as blank, since a FIXML report has fewer than its twin. */
export class FileRow {
  constructor(
    readonly table: Table,
    readonly index: number,
    private readonly columns: ReadonlyMap<string, Column>,
  ) {}

  /** Any field as a code to join on; "" if blank. */
  text(field: string): string {
    const value = this.columns.get(field)?.values[this.index] ?? "";
    return Number.isNaN(value) ? "" : String(value);
  }

  optional(field: string): number | null {
    const value = this.columns.get(field)?.values[this.index];
    return typeof value === "number" && !Number.isNaN(value) ? value : null;
  }

  number(field: string): number {
    return this.optional(field) ?? this.unusable(field, "is blank", "está en blanco");
  }

  decimal(field: string): Decimal {
    return new Decimal(this.number(field));
  }

  /** For a divisor or a multiplier. */
  positive(field: string): number {
    const value = this.number(field);
    return value > 0 ? value : this.unusable(field, "is not above zero", "no es mayor que cero");
  }

  /** The values of a repeating group's field, up to the record's last. */
  repeated(field: string): number[] {
    const names: string[] = [];
    while (this.columns.has(repeatedName(field, names.length + 1))) names.push(repeatedName(field, names.length + 1));
    const count = names.findLastIndex((name) => this.optional(name) !== null) + 1;
    return names.slice(0, count).map((name) => this.number(name));
  }

  /** Quantity, signed by Side: bought is positive. */
  signedQuantity(): Decimal {
    const side = this.text("Side");
    if (side !== "1" && side !== "2") {
      throw new InputError(`expected 1 (buy) or 2 (sell), not "${side}"`, placeOf(this.table, this.index, "Side"));
    }
    const quantity = this.decimal("Quantity");
    if (quantity.lt(0)) this.unusable("Quantity", "has a sign of its own", "tiene signo propio");
    return side === "1" ? quantity : quantity.negated();
  }

  /** Long less short, whichever sign the short side is printed with. */
  netPosition(): Decimal {
    return new Decimal(this.optional("LongPosition") ?? 0).minus(Math.abs(this.optional("ShortPosition") ?? 0));
  }

  unusable(field: string, english: string, spanish: string): never {
    const { file = this.table.source, line = this.table.lines[this.index] } = placeOf(this.table, this.index);
    throw new Unavailable({
      en: `${field} ${english} in ${file}, line ${line}.`,
      es: `${field} ${spanish} en ${file}, línea ${line}.`,
    });
  }
}

export function fileRows(table: Table): FileRow[] {
  const columns = new Map(table.columns.map((column) => [column.name, column]));
  return rowIndexes(table).map((index) => new FileRow(table, index, columns));
}

/** Codes as one map key. No code holds the files' own separator. */
export function keyOf(...codes: readonly string[]): string {
  return codes.join(";");
}
