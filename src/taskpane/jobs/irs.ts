import type { Text } from "../../engine/text";
import { LABELS } from "../../report/irs/labels";
import { accountReport, irsReport } from "../../report/irs/margin-report";
import { stressReport } from "../../report/irs/stress-report";
import type { Report, ReportTable } from "../../report/report";
import type { Job } from "../worker/job";

/** Few enough to fit side by side. Each account's other figures are in its own report. */
const OVERVIEW: readonly Text[] = [LABELS.account, LABELS.baseIm, LABELS.psa, LABELS.totalIm];

function narrowed(table: ReportTable): ReportTable {
  const kept = (_: unknown, column: number): boolean => OVERVIEW.includes(table.columns[column].label);
  return { ...table, columns: table.columns.filter(kept), rows: table.rows.map((row) => row.filter(kept)) };
}

export const margin: Job<object, Report> = (_, { day, settings }) => {
  const report = irsReport(day, settings);
  return { ...report, tables: [narrowed(report.tables[0]), ...report.tables.slice(1)] };
};

export const accountMargin: Job<{ account: string }, Report> = ({ account }, { day, settings }) =>
  accountReport(day, account, settings);

export const stress: Job<object, Report> = (_, { day, settings }) => stressReport(day, settings);
