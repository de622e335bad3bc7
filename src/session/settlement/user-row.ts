import type { Day } from "../../engine/calendar/day";
import { isinFault } from "../../engine/check-digits";
import { Decimal } from "../../engine/decimal";
import { describePlace, InputError, type Place } from "../../engine/input-error";
import { numbers, placeOf, rowIndexes, type Table, texts } from "../../formats/table";
import type { WordReader } from "./vocabulary";

/** What a number must be, and how a message says so. */
export interface NumberRule {
  holds(value: number): boolean;
  readonly expected: string;
}

export const ANY_NUMBER: NumberRule = { holds: () => true, expected: "a number" };
export const ABOVE_ZERO: NumberRule = { holds: (value) => value > 0, expected: "a number above zero" };
export const NOT_NEGATIVE: NumberRule = { holds: (value) => value >= 0, expected: "a number that is not negative" };
export const UNSIGNED: NumberRule = {
  holds: (value) => value >= 0,
  expected: "an amount with no sign (the side gives it)",
};
export const FRACTION: NumberRule = {
  holds: (value) => value >= 0 && value <= 1,
  expected: "a fraction from 0 to 1, such as 0.025",
};

export function checkedDecimal(value: number, rule: NumberRule, place: Place): Decimal {
  if (!rule.holds(value)) throw new InputError(`expected ${rule.expected}, not ${value}`, place);
  return new Decimal(value);
}

/** One row of a table that a user filled in. Whatever it refuses, it names by row and column. */
export class UserRow {
  constructor(
    private readonly table: Table,
    private readonly row: number,
    /** A long table repeats a few ISINs, and the check digit is worked out once for each. */
    private readonly validIsins: Set<string>,
  ) {}

  place(field?: string): Place {
    return placeOf(this.table, this.row, field);
  }

  refuse(field: string, reason: string): never {
    throw new InputError(reason, this.place(field));
  }

  /** "" if blank. */
  text(field: string): string {
    return texts(this.table, field)[this.row];
  }

  /** A name that other tables refer to, whatever its case. */
  code(field: string): string {
    return this.text(field).toUpperCase();
  }

  isin(): string {
    const isin = this.code("ISIN");
    const fault = this.validIsins.has(isin) ? undefined : isinFault(isin);
    if (fault) this.refuse("ISIN", fault);
    this.validIsins.add(isin);
    return isin;
  }

  /** A blank is refused unless it has a stated meaning. */
  word<Word>(field: string, read: WordReader<Word>, blank?: Word): Word {
    const written = this.text(field);
    return written === "" && blank !== undefined ? blank : read(written, this.place(field));
  }

  /** NaN if blank. */
  number(field: string): number {
    return numbers(this.table, field)[this.row];
  }

  decimal(field: string, rule: NumberRule): Decimal {
    const value = this.number(field);
    if (Number.isNaN(value)) this.refuse(field, "a value is needed");
    return rule.holds(value) ? new Decimal(value) : checkedDecimal(value, rule, this.place(field));
  }

  optionalDecimal(field: string, rule: NumberRule): Decimal | undefined {
    return Number.isNaN(this.number(field)) ? undefined : this.decimal(field, rule);
  }

  /** For a column in which zero means nothing: some platforms pass an empty cell as 0. */
  nonZeroDecimal(field: string, rule: NumberRule): Decimal | undefined {
    return this.number(field) ? this.decimal(field, rule) : undefined;
  }

  optionalDate(field: string): Day | undefined {
    return this.number(field) || undefined;
  }

  date(field: string): Day {
    return this.optionalDate(field) ?? this.refuse(field, "a date is needed");
  }

  /** On any row but one of BME's own instructions, a minus is a sign convention that would turn the trade round. */
  cash(): Decimal {
    return this.decimal("Cash", this.isInstruction() ? ANY_NUMBER : UNSIGNED);
  }

  isInstruction(): boolean {
    return !["", "NONE"].includes(this.code("Instruction type"));
  }
}

export function userRows(table: Table | undefined): UserRow[] {
  const validIsins = new Set<string>();
  return table ? rowIndexes(table).map((row) => new UserRow(table, row, validIsins)) : [];
}

/** For a table in which a repeated row could be either a slip or a second item: we do not guess which. */
export function refuseRepeats(rows: readonly UserRow[], field: string, keyOf: (row: UserRow) => string | number): void {
  const seen = new Map<string | number, UserRow>();
  for (const row of rows) {
    const key = keyOf(row);
    const earlier = seen.get(key);
    if (earlier) row.refuse(field, `this is already given: see ${describePlace(earlier.place())}`);
    seen.set(key, row);
  }
}
