import { InputError } from "../../engine/input-error";
import { stressLossOverMargin } from "../../engine/irs/stress-test";
import { en, es, type Text } from "../../engine/text";
import { type AccountStress, stressOf } from "../../session/irs/stress";
import { agrees } from "../compare";
import { type Account, attempt, describeGap, estimateReservation, gapOf, hedgeReservation, type Run } from "./account";
import { REVALUATIONS } from "./alternatives";
import { borrowedReservation } from "./initial-margin";
import type { Ledger, Step } from "./ledger";
import { hasFile, isCurrencyRow, type ReportedRow, reportedRows } from "./reported";
import { checkOwnArithmetic, checkTotal } from "./total-check";
import { wouldExplain } from "./words";

const WORST_PNL: Text = { en: "Stress test P&L", es: "Resultado de la prueba de estrés" };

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

function checkWorstStress(account: Account, row: ReportedRow): void {
  const { day, settings, margin, ledger, tolerances } = account;
  const figure = row.figure("WorstScenario Margin");
  const stress = margin ? attempt(() => stressOf(day, account.account, settings)) : undefined;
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
  const cell = figure.cell && { ...figure.cell, column: "WorstScenario" };
  const shown = { ours: isWorst ? reportedId : worst.id, reported: reportedId, cell };
  ledger.compareNames({ stage: "stress", measure, tolerance: tolerances.amount }, shown, {
    cause: () => describeScenarios(stress, reportedId),
  });
}

/** CSTRESSTESTING: the worst scenario and its P&L, the margin set against it, and the loss over that margin. */
export function checkStress(account: Account): void {
  const { day, margin, totals, ledger, tolerances } = account;
  if (!hasFile(day, "CSTRESSTESTING")) return;
  const rows = reportedRows(day, "CSTRESSTESTING", account.account).filter((row) => !isCurrencyRow(row));
  if (rows.length === 0 && (margin?.baseIm ?? 0) > 0) {
    const step: Step = { stage: "stress", measure: WORST_PNL, tolerance: tolerances.amount };
    ledger.addBreak(step, {
      en: "The account is missing from CSTRESSTESTING.",
      es: "La cuenta falta en CSTRESSTESTING.",
    });
  }
  for (const row of rows) {
    checkWorstStress(account, row);
    checkTotal(account, {
      stage: "stressMargin",
      measure: { en: "IM in the stress test", es: "IM en la prueba de estrés" },
      figure: row.figure("Initial Margin"),
      ours: margin?.totalIm ?? gapOf(account),
      ownSum: {
        value: totals?.number("IM Total") ?? NaN,
        parts: { en: "margin files", es: "los ficheros de garantías" },
      },
      estimate: estimateReservation(account) ?? hedgeReservation(account),
      borrowed: borrowedReservation(account),
    });
    const figure = row.figure("Stress Test Risk");
    const overMargin = stressLossOverMargin(row.number("WorstScenario Margin"), row.number("Initial Margin"));
    checkOwnArithmetic(account, {
      stage: "stressRisk",
      measure: { en: "Stress loss over IM", es: "Pérdida de estrés sobre el IM" },
      figure,
      // The specification does not say whether a loss that the margin covers is shown as negative or as zero.
      value: figure.reported === 0 ? Math.max(0, overMargin) : overMargin,
      parts: { en: "stress P&L and margin", es: "el resultado de estrés y la garantía" },
    });
  }
}

/** Its ARC_CM and RST_CM rows. */
export function noteMemberStress({ day, tolerances }: Run, ledger: Ledger): void {
  if (reportedRows(day, "CSTRESSTESTING", "").length === 0) return;
  const measure = { en: "Clearing member's stress risk", es: "Riesgo de estrés del miembro compensador" };
  ledger.leaveUnchecked(
    { stage: "stress", measure, tolerance: tolerances.amount },
    {
      en: "The file specification does not say how the member's figures are built from its accounts'.",
      es: "La especificación no dice cómo se obtienen las cifras del miembro a partir de las de sus cuentas.",
    },
  );
}
