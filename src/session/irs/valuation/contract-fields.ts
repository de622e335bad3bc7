// Fields of the position and market files, read as contract terms. A bad value is refused with its line and field.
import { remember } from "../../../engine/cache";
import { type BusinessDayConvention, parseConvention } from "../../../engine/calendar/adjustment";
import { type DayCount, parseDayCount } from "../../../engine/calendar/day-count";
import { parseTenor, type Tenor } from "../../../engine/calendar/tenor";
import type { Compounding } from "../../../engine/rates/trade";
import { en, es, type Text } from "../../../engine/text";
import { texts } from "../../../formats/table";
import type { TableRow } from "../../table-row";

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

function unknown(row: TableRow, field: string, expected: Text): never {
  const text = row.text(field);
  return row.refuse(
    field,
    text === ""
      ? { en: en`${expected} is needed`, es: es`hace falta ${expected}` }
      : { en: en`"${text}" is not ${expected}`, es: es`«${text}» no es ${expected}` },
  );
}

export function signIn(row: TableRow, field: string): 1 | -1 {
  return SIGNS.get(row.code(field)) ?? unknown(row, field, "P (pay) or R (receive)");
}

export function floatsIn(row: TableRow, field: string): boolean {
  return FLOATS.get(row.code(field)) ?? unknown(row, field, { en: "FIX or FL", es: "FIX o FL" });
}

export function compoundingIn(row: TableRow, field: string): Compounding {
  return (
    COMPOUNDING.get(row.code(field)) ??
    unknown(row, field, { en: "Flat, Straight or blank", es: "Flat, Straight o un blanco" })
  );
}

export function dayCountIn(row: TableRow, field: string): DayCount {
  return (
    parseDayCount(row.text(field)) ??
    unknown(row, field, { en: "a day count that BME clears", es: "una base de cálculo que BME admita" })
  );
}

export function conventionIn(row: TableRow, field: string, ifBlank?: BusinessDayConvention): BusinessDayConvention {
  const convention = row.text(field) === "" ? ifBlank : parseConvention(row.text(field));
  return (
    convention ??
    unknown(row, field, {
      en: "FOLLOWING, MODFOLLOWING, PRECEDING or NONE",
      es: "FOLLOWING, MODFOLLOWING, PRECEDING o NONE",
    })
  );
}

/** A period and its multiplier as one symbol, such as 6M. Blank if there is no period. */
export function tenorSymbolIn(row: TableRow, periodField: string, multiplierField: string): string {
  const period = row.code(periodField);
  return period === "" || period === "T" ? period : `${row.requiredNumber(multiplierField)}${period}`;
}

/** Null for T, the whole term. */
export function frequencyIn(row: TableRow, periodField: string, multiplierField: string): Tenor | null {
  const symbol = tenorSymbolIn(row, periodField, multiplierField);
  return symbol === "T"
    ? null
    : (parseTenor(symbol) ??
        unknown(row, periodField, {
          en: "D, W, M, Y or T with a multiplier",
          es: "D, W, M, Y o T con un multiplicador",
        }));
}

/** Rows by their text in some fields. Files list a trade's rows together, so a key is made only when it changes. */
export function groupRows(rows: readonly TableRow[], ...fields: string[]): Map<string, TableRow[]> {
  const groups = new Map<string, TableRow[]>();
  const columns = rows.length > 0 ? fields.map((field) => texts(rows[0].table, field)) : [];
  let group: TableRow[] = [];
  rows.forEach((row, position) => {
    let isSame = position > 0;
    for (let field = 0; isSame && field < columns.length; field++)
      isSame = columns[field][row.index] === columns[field][rows[position - 1].index];
    if (!isSame) group = remember(groups, columns.map((column) => column[row.index]).join("\n"), () => []);
    group.push(row);
  });
  return groups;
}
