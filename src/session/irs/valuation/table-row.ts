import { type BusinessDayConvention, parseConvention } from "../../../engine/calendar/adjustment";
import { type DayCount, parseDayCount } from "../../../engine/calendar/day-count";
import { parseTenor, type Tenor } from "../../../engine/calendar/tenor";
import { InputError, type Place } from "../../../engine/input-error";
import type { Compounding } from "../../../engine/rates/trade";
import { numbers, placeOf, type Table, texts } from "../../../formats/table";

interface Columns {
  readonly table: Table;
  readonly texts: Map<string, readonly string[]>;
  readonly numbers: Map<string, Float64Array>;
}

const SIGNS = new Map<string, 1 | -1>([
  ["R", 1],
  ["P", -1],
]);
const COMPOUNDING = new Map<string, Compounding>([
  ["", "none"],
  ["NONE", "none"],
  ["FLAT", "flat"],
  ["STRAIGHT", "straight"],
]);
const FLOATS = new Map([
  ["FL", true],
  ["FIX", false],
]);

/** One row of a position or market file, read as contract terms. A bad value is refused with its line and field. */
export class TableRow {
  constructor(
    private readonly columns: Columns,
    readonly position: number,
  ) {}

  text(field: string): string {
    let values = this.columns.texts.get(field);
    if (!values) this.columns.texts.set(field, (values = texts(this.columns.table, field)));
    return values[this.position];
  }

  code(field: string): string {
    return this.text(field).trim().toUpperCase();
  }

  optional(field: string): number | undefined {
    let values = this.columns.numbers.get(field);
    if (!values) this.columns.numbers.set(field, (values = numbers(this.columns.table, field)));
    const value = values[this.position];
    return Number.isNaN(value) ? undefined : value;
  }

  number(field: string): number {
    return this.optional(field) ?? this.refuse(field, "a value is needed");
  }

  place(field?: string): Place {
    return placeOf(this.columns.table, this.position, field);
  }

  refuse(field: string, reason: string): never {
    throw new InputError(reason, this.place(field));
  }

  private unknown(field: string, expected: string): never {
    const text = this.text(field);
    return this.refuse(field, text === "" ? `${expected} is needed` : `"${text}" is not ${expected}`);
  }

  sign(field: string): 1 | -1 {
    return SIGNS.get(this.code(field)) ?? this.unknown(field, "P (pay) or R (receive)");
  }

  floats(field: string): boolean {
    return FLOATS.get(this.code(field)) ?? this.unknown(field, "FIX or FL");
  }

  compounding(field: string): Compounding {
    return COMPOUNDING.get(this.code(field)) ?? this.unknown(field, "Flat, Straight or blank");
  }

  dayCount(field: string): DayCount {
    return parseDayCount(this.text(field)) ?? this.unknown(field, "a day count that BME clears");
  }

  convention(field: string, ifBlank?: BusinessDayConvention): BusinessDayConvention {
    const convention = this.text(field) === "" ? ifBlank : parseConvention(this.text(field));
    return convention ?? this.unknown(field, "FOLLOWING, MODFOLLOWING, PRECEDING or NONE");
  }

  /** A period and its multiplier as one symbol, such as 6M. Blank if there is no period. */
  tenorSymbol(periodField: string, multiplierField: string): string {
    const period = this.code(periodField);
    return period === "" || period === "T" ? period : `${this.number(multiplierField)}${period}`;
  }

  /** Null for T, the whole term. */
  frequency(periodField: string, multiplierField: string): Tenor | null {
    const symbol = this.tenorSymbol(periodField, multiplierField);
    return symbol === "T"
      ? null
      : (parseTenor(symbol) ?? this.unknown(periodField, "D, W, M, Y or T with a multiplier"));
  }
}

export function tableRows(table: Table | undefined): TableRow[] {
  if (!table) return [];
  const columns: Columns = { table, texts: new Map(), numbers: new Map() };
  return Array.from({ length: table.rowCount }, (_, position) => new TableRow(columns, position));
}
