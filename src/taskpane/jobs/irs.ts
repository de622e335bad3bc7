import { InputError } from "../../engine/input-error";
import { stressLossOverMargin } from "../../engine/irs/stress-test";
import type { Text } from "../../engine/text";
import { drillDown } from "../../report/drill-down/drill-down";
import { datedTitle, LABELS } from "../../report/irs/labels";
import { irsReport } from "../../report/irs/margin-report";
import { forEachAccount } from "../../report/irs/margin-warnings";
import { stressReport, stressTable } from "../../report/irs/stress-report";
import { type Chart, type Report, type ReportTable, withTotals } from "../../report/report";
import { marginOf } from "../../session/irs/account-margin";
import { stressOf } from "../../session/irs/stress";
import type { Job, Scope } from "../worker/job";

/** Few enough to fit side by side. Each account's other figures are in its own report. */
const OVERVIEW: readonly Text[] = [LABELS.account, LABELS.baseIm, LABELS.psa, LABELS.totalIm];
/** Without it, the overview's columns seem not to add up. */
const TOTAL_NOTE: Text = {
  en: "Total IM is base IM times the solvency multiplier, plus the position size adjustment (PSA) and any OPSM.",
  es: "El IM total es el IM base por el multiplicador por solvencia, más el ajuste por tamaño y, si lo hay, el OPSM.",
};
const UNCOVERED: Text = { en: "Loss above IM", es: "Pérdida no cubierta" };
const CHARTED_SCENARIOS = 8;

function narrowed(table: ReportTable): ReportTable {
  const kept = (_: unknown, column: number): boolean => OVERVIEW.includes(table.columns[column].label);
  const [columns, rows] = [table.columns.filter(kept), table.rows.map((row) => row.filter(kept))];
  return withTotals({ ...table, columns, rows, sortable: true, selectable: true });
}

/** Null if the files do not give it: the stress test needs less than the margin does. */
function totalImOf(account: string, { day, settings }: Scope): number | null {
  const [{ result }] = forEachAccount(day, () => marginOf(day, account, settings), [account]);
  return result instanceof InputError ? null : result.totalIm;
}

export const margin: Job<object, Report> = (_, { day, settings }) => {
  const report = irsReport(day, settings);
  return {
    ...report,
    tables: [narrowed(report.tables[0]), ...report.tables.slice(1)],
    notes: [TOTAL_NOTE, ...report.notes],
  };
};

export const accountMargin: Job<{ account: string; rows: readonly number[] }, ReturnType<typeof drillDown>> = (
  { account, rows },
  { day, settings },
) => drillDown({ day, settings, margin: marginOf(day, account, settings) }, rows);

export const stress: Job<object, Report> = (_, scope) => {
  const report = stressReport(scope.day, scope.settings);
  const [table] = report.tables;
  const rows = table.rows.map(([account, pnl, ...rest]) => {
    const totalIm = totalImOf(String(account), scope);
    const uncovered =
      typeof pnl === "number" && totalIm !== null ? Math.max(0, stressLossOverMargin(pnl, totalIm)) : null;
    return [account, pnl, totalIm, uncovered, ...rest];
  });
  const added = [LABELS.totalIm, UNCOVERED].map((label) => ({ label, format: "amount" as const }));
  const columns = [...table.columns.slice(0, 2), ...added, ...table.columns.slice(2)];
  return { ...report, tables: [{ ...table, columns, rows, sortable: true, selectable: true }] };
};

export const accountStress: Job<{ account: string }, Report> = ({ account }, scope) => {
  const { day, settings } = scope;
  const result = stressOf(day, account, settings);
  const totalIm = totalImOf(account, scope);
  const title = { en: "Worst scenarios", es: "Peores escenarios" };
  const chart: Chart = {
    kind: "bars",
    title,
    valueLabel: { en: "P&L, in euros", es: "PyG, en euros" },
    bars: result.outcomes.slice(0, CHARTED_SCENARIOS).map(({ id, pnl }) => ({
      label: id,
      value: pnl,
      marked: totalIm !== null && stressLossOverMargin(pnl, totalIm) > 0,
    })),
    marks: totalIm === null ? [] : [{ label: LABELS.totalIm, value: -totalIm }],
  };
  return {
    title: datedTitle(account, day),
    tables: [{ ...stressTable(result), title, chart }],
    notes: [],
    warnings: [],
  };
};
