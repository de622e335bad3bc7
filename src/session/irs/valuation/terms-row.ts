import { type BusinessDayConvention, parseConvention } from "../../../engine/calendar/adjustment";
import { type DayCount, parseDayCount } from "../../../engine/calendar/day-count";
import { parseTenor, type Tenor } from "../../../engine/calendar/tenor";
import type { Compounding } from "../../../engine/rates/trade";
import { rowIndexes, type Table, texts } from "../../../formats/table";
import { TableRow } from "../../table-row";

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
export class TermsRow extends TableRow {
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
    return period === "" || period === "T" ? period : `${this.requiredNumber(multiplierField)}${period}`;
  }

  /** Null for T, the whole term. */
  frequency(periodField: string, multiplierField: string): Tenor | null {
    const symbol = this.tenorSymbol(periodField, multiplierField);
    return symbol === "T"
      ? null
      : (parseTenor(symbol) ?? this.unknown(periodField, "D, W, M, Y or T with a multiplier"));
  }
}

export function termsRows(table: Table | undefined): TermsRow[] {
  const columns = new Map(table?.columns.map((column) => [column.name, column]));
  return table ? rowIndexes(table).map((index) => new TermsRow(table, index, columns)) : [];
}

/** Rows by their text in some fields. Files list a trade's rows together, so a key is made only when it changes. */
export function groupRows(rows: readonly TermsRow[], ...fields: string[]): Map<string, TermsRow[]> {
  const groups = new Map<string, TermsRow[]>();
  const columns = rows.length > 0 ? fields.map((field) => texts(rows[0].table, field)) : [];
  let group: TermsRow[] = [];
  rows.forEach((row, position) => {
    let isSame = position > 0;
    for (let field = 0; isSame && field < columns.length; field++)
      isSame = columns[field][row.index] === columns[field][rows[position - 1].index];
    if (!isSame) {
      const key = textsOf(columns, row.index);
      groups.set(key, (group = groups.get(key) ?? []));
    }
    group.push(row);
  });
  return groups;
}

function textsOf(columns: readonly (readonly string[])[], row: number): string {
  return columns.map((column) => column[row]).join("\n");
}
