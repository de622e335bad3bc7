import { addBusinessDays } from "../../engine/calendar/business-calendar";
import { isoDay } from "../../engine/calendar/day";
import { TARGET } from "../../engine/calendar/target";
import { Decimal } from "../../engine/decimal";
import { holdingPnl, maximumRisk, uncoveredRisk } from "../../engine/irs/back-test";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { en, es } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import type { TableRow } from "../../session/table-row";
import { reportedIn } from "../worksheet";
import type { Account } from "./account";
import { figureIn, isCurrencyRow, numberIn, reportedRows } from "./reported";
import { stepOf } from "./step";
import { checkOwnArithmetic } from "./total-check";

export const BACK_TEST_BREACH = { en: "Back-test breach", es: "Exceso en la prueba retrospectiva" };
const RISK = "Maximum Risk";
const HOLDING_PARTS = { en: "NPVs and cash paid", es: "los NPV y los pagos" };

/** A blank is NaN here too, and stays NaN through the arithmetic. */
function amount(row: TableRow, column: string): Decimal {
  return new Decimal(numberIn(row, column));
}

function pnlInRow(row: TableRow, cashPaid: Decimal): Decimal {
  return holdingPnl({ npvNow: amount(row, "NPV (D)"), npvThen: amount(row, "NPV (D-MPOR)"), cashPaid });
}

function euroRate(row: TableRow): Decimal {
  return row.text("Currency") === MARGIN_CURRENCY ? new Decimal(1) : amount(row, "Conversion Exchange Rate(D)");
}

/** The base margin and NPV that the back-test starts from, against what BME stated one MPOR ago, if that day is loaded. */
function checkStart(account: Account, rows: readonly TableRow[], others: readonly ClearingDay[]): void {
  const { day, margin, sheet, tolerances } = account;
  if (day.date === null || !margin?.mporDays) return;
  const start = addBusinessDays(TARGET, day.date, -margin.mporDays);
  const then = others.findLast(({ date }) => date === start);
  const totals = then ? reportedRows(then, "CTOTALINITIALMARGIN", account.account) : [];
  const whole = totals.find((row) => !isCurrencyRow(row));
  const isEuroAlone = rows.every((row) => row.code("Currency") === MARGIN_CURRENCY);
  for (const row of rows) {
    const own = totals.find((total) => isCurrencyRow(total) && total.code("Currency") === row.code("Currency"));
    for (const [column, source, stated] of [
      ["IMBase", "Initial Margin", whole],
      ["NPV (D-MPOR)", "NPV", isEuroAlone ? whole : own],
    ] as const) {
      // The two files may take different sides. A wrong sign shows in the back-test's own arithmetic.
      const value = Math.abs(numberIn(stated, source)) * (numberIn(row, column) < 0 ? -1 : 1);
      if (Number.isNaN(value + numberIn(row, column))) continue;
      const measure = { en: `Back-test ${column}`, es: `${column} de la prueba retrospectiva` };
      const figure = { ...reportedIn(row, column), isTie: true, tolerance: tolerances.ownSum };
      sheet.check(stepOf(account, "backTestStart", measure, figure), () => ({
        value,
        explanation: () => ({
          en: en`CBACKTESTING's ${column} is ${numberIn(row, column)}, but the ${source} of ${isoDay(start)} in CTOTALINITIALMARGIN was ${value}.`,
          es: es`El ${column} de CBACKTESTING es ${numberIn(row, column)}, pero el ${source} del ${isoDay(start)} en CTOTALINITIALMARGIN fue ${value}.`,
        }),
      }));
    }
  }
}

/** CBACKTESTING's arithmetic. Its NPVs and base margin are those of an earlier day's book, which today's files lack. */
export function checkBackTest(account: Account, others: readonly ClearingDay[]): void {
  const rows = reportedRows(account.day, "CBACKTESTING", account.account);
  checkStart(account, rows, others);
  const ofCurrencies = rows.filter(isCurrencyRow);
  const cashOf = (row: TableRow): Decimal => amount(row, "Coupons & Considerations");
  for (const row of ofCurrencies) {
    const currency = row.text("Currency");
    checkOwnArithmetic(account, {
      stage: "backTest",
      measure: { en: `Back-test P&L in ${currency}`, es: `Resultado de la prueba retrospectiva en ${currency}` },
      figure: figureIn(row, RISK),
      // On a currency's row, a blank means that nothing was paid.
      value: pnlInRow(row, cashOf(row).isNaN() ? new Decimal(0) : cashOf(row)).toNumber(),
      parts: HOLDING_PARTS,
    });
  }
  for (const row of rows.filter((candidate) => !isCurrencyRow(candidate))) {
    const currencies =
      ofCurrencies.length > 0
        ? ofCurrencies.map((own) => ({ pnl: amount(own, RISK), euroRate: euroRate(own) }))
        : [{ pnl: pnlInRow(row, cashOf(row)), euroRate: new Decimal(1) }];
    checkOwnArithmetic(account, {
      stage: "backTest",
      measure: { en: "Back-test maximum risk", es: "Riesgo máximo en la prueba retrospectiva" },
      figure: figureIn(row, RISK),
      value: maximumRisk(currencies).toNumber(),
      parts:
        ofCurrencies.length > 0
          ? { en: "P&Ls and exchange rates", es: "los resultados y tipos de cambio" }
          : HOLDING_PARTS,
    });
    const figure = figureIn(row, "Uncovered risk/backtest");
    const uncovered = uncoveredRisk(amount(row, "IMBase"), amount(row, RISK)).toNumber();
    const breach = Math.max(-uncovered || 0, Math.abs(figure.reported) || 0);
    if (breach > 0)
      account.sheet.alerts.push({
        account: account.account,
        title: BACK_TEST_BREACH,
        amount: breach,
        currency: MARGIN_CURRENCY,
      });
    checkOwnArithmetic(account, {
      stage: "backTest",
      measure: { en: "Back-test uncovered risk", es: "Riesgo no cubierto en la prueba retrospectiva" },
      figure,
      value: uncovered,
      parts: { en: "base IM and maximum risk", es: "el IM base y el riesgo máximo" },
    });
  }
}
