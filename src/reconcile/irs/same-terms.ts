// What the files state more than once must be stated alike. Agreement adds no check, since nothing is recomputed.
import { remember } from "../../engine/cache";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { findColumn } from "../../formats/table";
import { irsTables, marginAccountOf } from "../../session/irs/accounts";
import { rowsOfTable, type TableRow } from "../../session/table-row";
import { en, es, type Text } from "../../engine/text";
import { placeText } from "../../engine/input-error";
import { cellOf } from "../check";
import type { Run } from "./account";
import { isCurrencyRow, RESULT_FILES } from "./reported";

const TRADE_FILES = ["COPINIRSFRA", "CCOUPONS", "CCONSIDERATIONS", "CTRADES"];
const TRADE_TERMS = ["Notional1", "Notional2", "Currency1", "Currency2", "Settlement Currency", "AccountClass"];
const MEMBERS = ["MarginAccountMember", "ClearingMember"];

const wholeAccountInEuros = (row: TableRow): string => (isCurrencyRow(row) ? "" : MARGIN_CURRENCY);
const field = (name: string) => (row: TableRow) => row.code(name);

/** A file, a field, and the currency that the rest of its row says it is; "" if it says none. */
const CURRENCIES: readonly (readonly [string, string, (row: TableRow) => string])[] = [
  ["CCOUPONS", "Coupon Settlement Currency", field("Settlement Currency")],
  ["CCONSIDERATIONS", "Consideration Settlement Currency", field("Settlement Currency")],
  ["CLIQUIDMARGIN", "Notional Currency", (row) => (row.code("Risk Factor") === "IRT" ? row.code("PV01 Currency") : "")],
  ["CTOTALINITIALMARGIN", "IM Floor Breakdown Currency", () => MARGIN_CURRENCY],
  ["CTOTALINITIALMARGIN", "Currency", wholeAccountInEuros],
  ["CSTRESSTESTING", "Currency", wholeAccountInEuros],
  ["CBACKTESTING", "Currency", wholeAccountInEuros],
];

/** One break for each account and field, at the first row that disagrees. */
function reporter({ day, sheet }: Run): (row: TableRow, name: string, expected: string, source: Text) => void {
  const told = new Set<string>();
  return (row, name, expected, source) => {
    const account = row.text("MarginAccount") || marginAccountOf(day, row.text("PositionAccount"));
    if (told.has(`${account}\n${name}`)) return;
    told.add(`${account}\n${name}`);
    const [reported, where] = [row.code(name), placeText(row.place())];
    const cause = {
      en: en`${name} is ${reported} in ${where}, but ${expected} by ${source}.`,
      es: es`${name} es ${reported} en ${where}, pero ${expected} según ${source}.`,
    };
    const figure = { account, measure: name, reported: null, isTie: true, cell: cellOf(row.table, row.index, name) };
    sheet.checkName(figure, { ours: expected, reported }, { cause: () => cause });
  };
}

/** Rows with one key must agree in these fields, wherever both give them. */
function checkAlike(run: Run, files: readonly string[], key: readonly string[], fields: readonly string[]): void {
  const report = reporter(run);
  const firsts = new Map<string, (TableRow | undefined)[]>();
  for (const table of irsTables(run.day, files)) {
    const rows = rowsOfTable(table);
    const columns = fields.map((name) => findColumn(table, name)?.values ?? []);
    const keys = key.map((name) => findColumn(table, name)?.values ?? []);
    for (const row of rows) {
      const { index } = row;
      // Most rows repeat the one above, and a large book has a million.
      const repeats = (values: ArrayLike<unknown>): boolean => Object.is(values[index], values[index - 1]);
      if (index > 0 && keys.every(repeats) && columns.every(repeats)) continue;
      // A closing event may be for part of a trade.
      if (/^C/i.test(row.text("Open-close indicator"))) continue;
      const first = remember(firsts, row.key(...key), () => []);
      fields.forEach((name, position) => {
        if (row.code(name) === "") return;
        const other = (first[position] ??= row);
        if (other.code(name) !== row.code(name)) report(row, name, other.code(name), placeText(other.place()));
      });
    }
    run.sheet.take(rows, ...fields);
  }
}

export function checkSameTerms(run: Run): void {
  checkAlike(run, TRADE_FILES, ["PositionAccount", "CCP Trade Id"], TRADE_TERMS);
  checkAlike(run, RESULT_FILES, ["MarginAccount"], MEMBERS);
  const report = reporter(run);
  for (const [file, name, expectedIn] of CURRENCIES) {
    for (const row of irsTables(run.day, [file]).flatMap(rowsOfTable)) {
      const [stated, expected] = [row.code(name), expectedIn(row)];
      if (stated && expected && stated !== expected)
        report(row, name, expected, { en: "the rest of its row", es: "el resto de su fila" });
    }
  }
}
