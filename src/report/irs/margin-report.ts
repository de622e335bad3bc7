import { InputError } from "../../engine/input-error";
import { english, joinTexts, type Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { type AccountMargin, marginOf } from "../../session/irs/account-margin";
import { scenariosOf } from "../../session/irs/scenarios";
import type { Settings } from "../../session/settings";
import type { Format, Report, ReportTable, ReportValue } from "../report";
import { datedTitle, LABELS, methodOf, METHODS } from "./labels";
import { aboutAccount, accountWarnings, dayWarnings, forEachAccount } from "./margin-warnings";
import { histogramOf, worstScenariosTable } from "./scenario-tables";

export const HEADLINE_FIGURES = ["npv", "hvar", "es", "baseIm", "psa", "totalIm"] as const;

export function headlineFigures(margin: AccountMargin): Record<(typeof HEADLINE_FIGURES)[number], number | null> {
  const { npv, hvar, es, baseIm, psa, totalIm } = margin;
  return { npv, hvar: hvar?.value ?? null, es: es?.value ?? null, baseIm, psa, totalIm };
}

const CLASSES = { house: { en: "house", es: "propia" }, client: { en: "client", es: "cliente" } };

function stepsTable(margin: AccountMargin, method: Text, extra: [Text, ReportValue, Format][] = []): ReportTable {
  const steps: [Text, ReportValue, Format][] = [
    [LABELS.method, method, "text"],
    [LABELS.npv, margin.npv, "amount"],
    [LABELS.hvar, margin.hvar?.value ?? null, "amount"],
    [{ en: "HVaR rank", es: "Orden del HVaR" }, margin.hvar?.rule.size ?? null, "integer"],
    [LABELS.es, margin.es?.value ?? null, "amount"],
    [{ en: "ES count", es: "Escenarios del ES" }, margin.es?.rule.size ?? null, "integer"],
    [{ en: "Account class", es: "Clase de cuenta" }, margin.accountClass && CLASSES[margin.accountClass], "text"],
    [{ en: "MPOR days", es: "Días de MPOR" }, margin.mporDays, "integer"],
    [{ en: "IM floor", es: "Suelo del IM" }, margin.floor, "amount"],
    [LABELS.baseIm, margin.baseIm, "amount"],
    [{ en: "Solvency multiplier", es: "Multiplicador por solvencia" }, margin.solvencyMultiplier, "ratio"],
    [LABELS.psa, margin.psa, "amount"],
    ["OPSM", margin.opsm, "amount"],
    [LABELS.totalIm, margin.totalIm, "amount"],
    ...extra,
  ];
  return {
    title: { en: "Initial margin, in euros", es: "Garantía inicial, en euros" },
    columns: [
      { label: { en: "Step", es: "Paso" }, format: "text" },
      { label: { en: "Value", es: "Valor" }, format: "amount" },
    ],
    rows: steps.map(([label, value]) => [label, value]),
    rowFormats: steps.map(([, , format]) => format),
    lastRowIsTotal: extra.length === 0,
  };
}

/** What BME.IM spills. A cell has nowhere else to show a warning, so they share its last row. */
export function marginWorkingTable(day: ClearingDay, margin: AccountMargin, settings: Settings): ReportTable {
  const warnings = [...scenariosOf(day).warnings, ...accountWarnings(day, margin, settings)];
  return stepsTable(margin, METHODS[margin.revaluation], [
    [LABELS.warnings, warnings.length > 0 ? joinTexts(warnings) : { en: "none", es: "ninguno" }, "text"],
  ]);
}

/** One account: its steps, its P&L histogram and its worst scenarios. */
export function accountReport(day: ClearingDay, account: string, settings: Settings = {}): Report {
  const margin = marginOf(day, account, settings);
  const chart = margin.hvar ? histogramOf(margin.exposures, margin.hvar, margin.es) : undefined;
  return {
    title: datedTitle(account, day),
    tables: [
      { ...stepsTable(margin, methodOf(margin)), chart },
      ...[margin.hvar, margin.es].flatMap((tail) => (tail ? [worstScenariosTable(tail)] : [])),
    ],
    notes: [],
    warnings: [...dayWarnings(day), ...accountWarnings(day, margin, settings)],
  };
}

/** A warning that holds for every account is said once. */
function mergedWarnings(byAccount: readonly { account: string; warnings: readonly Text[] }[]): Text[] {
  const everywhere = (warning: Text): boolean =>
    byAccount.every(({ warnings }) => warnings.some((other) => english(other) === english(warning)));
  return [
    ...(byAccount[0]?.warnings.filter(everywhere) ?? []),
    ...byAccount.flatMap(({ account, warnings }) =>
      warnings.filter((warning) => !everywhere(warning)).map((warning) => aboutAccount(account, warning)),
    ),
  ];
}

/** A row for each account. */
export function irsReport(day: ClearingDay, settings: Settings = {}, accounts?: readonly string[]): Report {
  const margins = forEachAccount(day, (account) => marginOf(day, account, settings), accounts);
  const rows = margins.map(({ account, result }): ReportValue[] =>
    result instanceof InputError
      ? [account, null, ...HEADLINE_FIGURES.map(() => null)]
      : [account, methodOf(result), ...Object.values(headlineFigures(result))],
  );
  const warnings = margins.map(({ account, result }) => ({
    account,
    warnings: result instanceof InputError ? [result.text] : accountWarnings(day, result, settings),
  }));
  return {
    title: datedTitle({ en: "IRS initial margin", es: "Garantía inicial de IRS" }, day),
    tables: [
      {
        title: { en: "By account, in euros", es: "Por cuenta, en euros" },
        columns: [
          { label: LABELS.account, format: "text" },
          { label: LABELS.method, format: "text" },
          ...HEADLINE_FIGURES.map((figure) => ({ label: LABELS[figure], format: "amount" as const })),
        ],
        rows,
      },
    ],
    notes: [],
    warnings: [...dayWarnings(day), ...mergedWarnings(warnings)],
  };
}
