import { distinctTexts, type Text } from "../../engine/text";
import { difference } from "../../session/analytics/changed-margin";
import type { ClearingDay } from "../../session/clearing-day";
import type { AccountMargin } from "../../session/irs/account-margin";
import type { Settings } from "../../session/settings";
import { LABELS } from "../irs/labels";
import { HEADLINE_FIGURES, headlineFigures } from "../irs/margin-report";
import { accountWarnings, dayWarnings } from "../irs/margin-warnings";
import type { Chart, ReportColumn, ReportTable } from "../report";

export const CHANGE: Text = { en: "Change", es: "Variación" };
export const EUROS: Text = { en: "Euros", es: "Euros" };
export const TRADE: Text = { en: "Trade", es: "Operación" };
export const CONTRACT: Text = { en: "Contract", es: "Contrato" };
export const WITH_SOLVENCY: Text = { en: "Base IM x solvency", es: "IM base x solvencia" };

export function textColumn(label: Text): ReportColumn {
  return { label, format: "text" };
}

export function amountColumn(label: Text): ReportColumn {
  return { label, format: "amount" };
}

export interface Compared {
  readonly before: AccountMargin;
  readonly after: AccountMargin;
}

/** From one total to the other or, where the files give no total, from one base IM to the other. */
function waterfall({ before, after }: Compared, [first, last]: readonly Text[]): Chart | undefined {
  const withSolvency = ({ baseIm, solvencyMultiplier }: AccountMargin): number | null =>
    baseIm === null || solvencyMultiplier === null ? null : baseIm * solvencyMultiplier;
  const [baseChange, psaChange] = [
    difference(withSolvency(before), withSolvency(after)),
    difference(before.psa, after.psa),
  ];
  const figure = baseChange === null || psaChange === null ? "baseIm" : "totalIm";
  const [from, to] = [before[figure], after[figure]];
  if (from === null || to === null) return undefined;
  const opsmChange = after.opsm - before.opsm;
  const steps =
    baseChange === null || psaChange === null
      ? [{ label: CHANGE, value: to - from }]
      : [
          { label: WITH_SOLVENCY, value: baseChange },
          { label: LABELS.psa, value: psaChange },
          ...(opsmChange === 0 ? [] : [{ label: "OPSM", value: opsmChange }]),
        ];
  const bars = [{ label: first, value: from, marked: true }, ...steps, { label: last, value: to, marked: true }];
  return { kind: "waterfall", title: LABELS[figure], valueLabel: EUROS, bars };
}

/** Two margins of one account side by side. The last cell is the change in total IM. */
export function comparisonTable(compared: Compared, headings: readonly [Text, Text]): ReportTable {
  const [before, after] = [compared.before, compared.after].map(headlineFigures);
  return {
    title: { en: "Initial margin, in euros", es: "Garantía inicial, en euros" },
    columns: [textColumn({ en: "Figure", es: "Concepto" }), ...[...headings, CHANGE].map(amountColumn)],
    rows: HEADLINE_FIGURES.map((figure) => [
      LABELS[figure],
      before[figure],
      after[figure],
      difference(before[figure], after[figure]),
    ]),
    lastRowIsTotal: true,
    chart: waterfall(compared, headings),
  };
}

/** What qualifies the day and any of these margins, each said once. */
export function marginWarnings(day: ClearingDay, margins: readonly AccountMargin[], settings: Settings): Text[] {
  return distinctTexts([...dayWarnings(day), ...margins.flatMap((margin) => accountWarnings(day, margin, settings))]);
}
