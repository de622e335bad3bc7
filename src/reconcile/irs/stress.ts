import { InputError, resultOrFault } from "../../engine/input-error";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { stressLossOverMargin } from "../../engine/irs/stress-test";
import { en, es, type Text } from "../../engine/text";
import { type AccountStress, stressOf } from "../../session/irs/stress";
import type { TableRow } from "../../session/table-row";
import { agrees } from "../compare";
import { type Account, describeGap, estimateReservation, gapOf, hedgeReservation, type Run } from "./account";
import { REVALUATIONS } from "./alternatives";
import { borrowedReservation } from "./initial-margin";
import { figureIn, hasFile, isCurrencyRow, numberIn, reportedRows } from "./reported";
import { stepOf } from "./step";
import { checkOwnArithmetic, checkTotal } from "./total-check";
import { wouldExplain } from "./words";

const WORST_PNL: Text = { en: "Stress test P&L", es: "PyG de la prueba de estrés" };

function describeScenarios({ outcomes }: AccountStress, reportedId: string): Text {
  const [{ id }] = outcomes;
  const theirs = outcomes.find((outcome) => outcome.id === reportedId);
  if (reportedId === "" || id === reportedId) {
    return {
      en: `The worst stress scenario is ${id}: look at its shifts in CSCENARIOS.`,
      es: `El peor escenario de estrés es ${id}: revise sus desplazamientos en CSCENARIOS.`,
    };
  }
  const inTheirs: Text = theirs
    ? { en: en`in which we get ${theirs.pnl}`, es: es`en el que obtenemos ${theirs.pnl}` }
    : { en: "which is missing from CSCENARIOS", es: "que falta en CSCENARIOS" };
  return {
    en: en`Our worst stress scenario is ${id} and BME's is ${reportedId}, ${inTheirs}.`,
    es: es`Nuestro peor escenario de estrés es ${id} y el de BME es ${reportedId}, ${inTheirs}.`,
  };
}

function checkWorstStress(account: Account, row: TableRow): void {
  const { day, settings, margin, sheet, tolerances } = account;
  const figure = figureIn(row, "WorstScenario Margin");
  const stress = margin ? resultOrFault(() => stressOf(day, account.account, settings)) : undefined;
  if (!stress || stress instanceof InputError) {
    const ours = stress ? describeGap(day, stress) : gapOf(account);
    return checkTotal(account, { stage: "stress", measure: WORST_PNL, figure, ours });
  }
  const [worst] = stress.outcomes;
  const reportedId = row.text("WorstScenario");
  const estimate = margin?.fromTrades ? undefined : estimateReservation({ ...account, totals: undefined });
  checkTotal(account, {
    stage: "stress",
    measure: WORST_PNL,
    figure,
    ours: worst.pnl,
    estimate,
    cause: () => describeScenarios(stress, reportedId),
    explanation(): Text | undefined {
      const revalue = stress.revalued ? "none" : "all";
      const [other] = stressOf(day, account.account, { ...settings, revalue }).outcomes;
      return agrees(other.pnl, figure.reported, tolerances.amount) ? wouldExplain(REVALUATIONS[revalue]) : undefined;
    },
  });
  if (reportedId === "" || estimate) return;
  // Two scenarios with the same loss are equally the worst.
  const named = stress.outcomes.find((outcome) => outcome.id === reportedId);
  const measure = { en: "Worst stress scenario", es: "Peor escenario de estrés" };
  const isWorst = named !== undefined && agrees(named.pnl, worst.pnl, tolerances.amount);
  const step = stepOf(account, "stress", measure, figureIn(row, "WorstScenario"));
  sheet.checkName(
    step,
    { ours: isWorst ? reportedId : worst.id, reported: reportedId },
    {
      cause: () => describeScenarios(stress, reportedId),
    },
  );
}

/** CSTRESSTESTING: the worst scenario and its P&L, the margin set against it, and the loss over that margin. */
export function checkStress(account: Account): void {
  const { day, margin, totals, sheet } = account;
  if (!hasFile(day, "CSTRESSTESTING")) return;
  const rows = reportedRows(day, "CSTRESSTESTING", account.account).filter((row) => !isCurrencyRow(row));
  if (rows.length === 0 && (margin?.baseIm ?? 0) > 0) {
    sheet.fail(stepOf(account, "stress", WORST_PNL), {
      en: "The account is missing from CSTRESSTESTING.",
      es: "La cuenta falta en CSTRESSTESTING.",
    });
  }
  for (const row of rows) {
    checkWorstStress(account, row);
    checkTotal(account, {
      stage: "stressMargin",
      measure: { en: "IM in the stress test", es: "IM en la prueba de estrés" },
      figure: figureIn(row, "Initial Margin"),
      ours: margin?.totalIm ?? gapOf(account),
      ownSum: {
        value: numberIn(totals, "IM Total"),
        parts: { en: "margin files", es: "los ficheros de garantías" },
      },
      estimate: estimateReservation(account) ?? hedgeReservation(account),
      borrowed: borrowedReservation(account),
    });
    const figure = figureIn(row, "Stress Test Risk");
    const overMargin = stressLossOverMargin(numberIn(row, "WorstScenario Margin"), numberIn(row, "Initial Margin"));
    const amount = Math.max(overMargin || 0, figure.reported || 0);
    const title = { en: "Stress loss above the margin", es: "Pérdida de estrés superior a la garantía" };
    if (amount > 0) sheet.alerts.push({ account: account.account, title, amount, currency: MARGIN_CURRENCY });
    checkOwnArithmetic(account, {
      stage: "stressRisk",
      measure: { en: "Stress loss over IM", es: "Pérdida de estrés sobre el IM" },
      figure,
      // The specification does not say whether a loss that the margin covers is shown as negative or as zero.
      value: figure.reported === 0 ? Math.max(0, overMargin) : overMargin,
      parts: { en: "stress P&L and margin", es: "la PyG de estrés y la garantía" },
    });
  }
}

/** Its ARC_CM and RST_CM rows. */
export function noteMemberStress(run: Run): void {
  const rows = reportedRows(run.day, "CSTRESSTESTING", "");
  if (rows.length === 0) return;
  run.sheet.take(rows, ...rows[0].table.columns.map(({ name }) => name));
  const measure = { en: "Clearing member's stress risk", es: "Riesgo de estrés del miembro compensador" };
  run.sheet.skip(stepOf(run, "stress", measure), {
    en: "The file specification does not say how the member's figures are built from its accounts'.",
    es: "La especificación no dice cómo se obtienen las cifras del miembro a partir de las de sus cuentas.",
  });
}
