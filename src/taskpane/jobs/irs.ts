import { joinTexts, type Text } from "../../engine/text";
import { datedTitle, LABELS } from "../../report/irs/labels";
import { accountReport, irsReport } from "../../report/irs/margin-report";
import { stressReport, stressTable } from "../../report/irs/stress-report";
import { positionSizeTable } from "../../report/position-size";
import type { Chart, Report, ReportTable } from "../../report/report";
import { marginOf } from "../../session/irs/account-margin";
import { stressOf } from "../../session/irs/stress";
import type { Job } from "../worker/job";

/** Few enough to fit side by side. Each account's other figures are in its own report. */
const OVERVIEW: readonly Text[] = [LABELS.account, LABELS.baseIm, LABELS.psa, LABELS.totalIm];
/** Without it, the overview's columns seem not to add up. */
const TOTAL_NOTE: Text = {
  en: "Total IM is base IM times the solvency multiplier, plus the position size adjustment (PSA) and any OPSM.",
  es: "El IM total es el IM base por el multiplicador por solvencia, más el ajuste por tamaño y, si lo hay, el OPSM.",
};
const CHARTED_SCENARIOS = 8;

function narrowed(table: ReportTable): ReportTable {
  const kept = (_: unknown, column: number): boolean => OVERVIEW.includes(table.columns[column].label);
  return { ...table, columns: table.columns.filter(kept), rows: table.rows.map((row) => row.filter(kept)) };
}

export const margin: Job<object, Report> = (_, { day, settings }) => {
  const report = irsReport(day, settings);
  return {
    ...report,
    tables: [narrowed(report.tables[0]), ...report.tables.slice(1)],
    notes: [TOTAL_NOTE, ...report.notes],
  };
};

export const accountMargin: Job<{ account: string }, Report> = ({ account }, { day, settings }) => {
  const report = accountReport(day, account, settings);
  const adjustments = [...marginOf(day, account, settings).positionSizes].map(([currency, adjustment]) => {
    const table = positionSizeTable(adjustment);
    return { ...table, title: joinTexts([table.title, currency], ", ") };
  });
  return { ...report, tables: [...report.tables, ...adjustments] };
};

export const stress: Job<object, Report> = (_, { day, settings }) => stressReport(day, settings);

export const accountStress: Job<{ account: string }, Report> = ({ account }, { day, settings }) => {
  const result = stressOf(day, account, settings);
  const title = { en: "Worst scenarios", es: "Peores escenarios" };
  const chart: Chart = {
    kind: "bars",
    title,
    valueLabel: { en: "P&L, in euros", es: "PyG, en euros" },
    bars: result.outcomes
      .slice(0, CHARTED_SCENARIOS)
      .map(({ id, pnl }) => ({ label: id, value: pnl, marked: pnl < 0 })),
  };
  return {
    title: datedTitle(account, day),
    tables: [{ ...stressTable(result), title, chart }],
    notes: [],
    warnings: [],
  };
};
