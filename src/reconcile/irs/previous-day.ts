// Each figure that a file repeats from the previous session, against that session's own file.
import { groupBy } from "../../engine/collections";
import { isoDay } from "../../engine/calendar/day";
import { en, es, type Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { marginAccountOf } from "../../session/irs/accounts";
import { sessionsAround } from "../../session/irs/daily-cash";
import { findTable } from "../../session/clearing-day";
import { findColumn, numbers } from "../../formats/table";
import { type TableRow, tableRows } from "../../session/table-row";
import { listDifferences } from "../pairs";
import { reportedIn } from "../worksheet";
import type { Run } from "./account";
import { figureIn, isCurrencyRow, numberIn } from "./reported";

const TOTALS = "CTOTALINITIALMARGIN";
const TRADE = ["PositionAccount", "CCP Trade Id"];
const COUPON = ["Leg type", "Leg_Side", "Floating_Index", "startDate", "endDate", "Payment date", "Flow Type"];
const ofTotals = (row: TableRow): string => row.key("MarginAccount", "Currency") + String(isCurrencyRow(row));

/** The file, today's column, the previous day's column, and what tells a row on both days. */
const REPEATED: readonly (readonly [string, string, string, (row: TableRow) => string])[] = [
  ...["NPV", "VM", "Initial Margin", "IM Total"].map((column) => [TOTALS, `${column} D-1`, column, ofTotals] as const),
  ["COPINIRSFRA", "Trade Previous NPV", "Trade NPV", (row) => row.key(...TRADE)],
  ["CCOUPONS", "Coupon Previous NPV", "Coupon NPV - Settlement Currency", (row) => row.key(...TRADE, ...COUPON)],
  [
    "CCONSIDERATIONS",
    "Consideration Previous NPV",
    "Consideration NPV - Settlement Currency",
    (row) => row.key(...TRADE, "ConsiderationDate", "Amount"),
  ],
];

function rowsWithFigure(day: ClearingDay, file: string, column: string): TableRow[] {
  const table = findTable(day, "irs", file);
  // A column that a workbook lacks is shown as unchecked by `checkColumnsPresent`.
  if (!table || !findColumn(table, column) || numbers(table, column).every(Number.isNaN)) return [];
  return tableRows(day, "irs", file).filter((row) => row.optionalNumber(column) !== null);
}

function checkColumn(run: Run, [file, column, source, keyOf]: (typeof REPEATED)[number]): void {
  const { day, previous, sheet } = run;
  const rows = rowsWithFigure(day, file, column);
  if (rows.length === 0) return;
  const date = isoDay(sessionsAround(day).previous);
  const earlier = groupBy(previous ? tableRows(previous, "irs", file) : [], keyOf);
  // What did not exist the day before was worth nothing.
  const before = (row: TableRow): number => {
    const twin = earlier.get(keyOf(row))?.[0];
    if (twin) return numberIn(twin, source);
    return earlier.size > 0 && (file === TOTALS || numberIn(row, column) === 0) ? 0 : NaN;
  };
  const accountOf = (row: TableRow): string =>
    row.text("MarginAccount") || marginAccountOf(day, row.text("PositionAccount"));
  const byState = groupBy(rows, (row) => Number.isNaN(before(row)));
  for (const [account, own] of groupBy(byState.get(false) ?? [], accountOf)) {
    const name = (row: TableRow) => (): Text => row.text("CCP Trade Id") || row.text("Currency");
    const pairs = own.map((row) => ({ ...figureIn(row, column), ours: before(row), name: name(row) }));
    const { currency } = own.length === 1 ? reportedIn(own[0], column) : {};
    sheet.checkAll({ account, measure: column, reported: null, currency, isTie: true }, pairs, {
      cause: (differing) => ({
        en: en`${column} is not the ${source} of the ${file} of ${date}, which is shown as ours (${listDifferences(differing)}).`,
        es: es`${column} no es el ${source} del ${file} del ${date}, que se muestra como nuestro (${listDifferences(differing)}).`,
      }),
    });
  }
  const lines = byState.get(true);
  if (!lines) return;
  if (earlier.size === 0) sheet.missing(`${file} (${date})`, { en: "The D-1 figures", es: "Las cifras de D-1" });
  sheet.skip(
    { account: "", measure: `${file}: ${column}`, ...reportedIn(lines[0], column), lines },
    earlier.size === 0
      ? { en: `Needs the previous day's ${file}, of ${date}.`, es: `Hace falta el ${file} del día anterior, ${date}.` }
      : { en: `The ${file} of ${date} has no ${source} for it.`, es: `El ${file} del ${date} no da su ${source}.` },
  );
}

export function checkPreviousDay(run: Run): void {
  for (const repeated of REPEATED) checkColumn(run, repeated);
}
