import { isoDay } from "../engine/calendar/day";
import type { Findings } from "../reconcile/check";
import { verdictOf } from "../reconcile/verdict";
import { outcomeTables, reconciliationReport, workingTables } from "../report/reconciliation";
import type { ReportTable } from "../report/report";
import type { ClearingDay } from "../session/clearing-day";
import { VERSION } from "../version";
import { reportPlan } from "./report-plan";
import type { SheetPlan } from "./sheet-plan";

function textTable(title: string, labels: readonly string[], rows: ReportTable["rows"]): ReportTable {
  return { title, columns: labels.map((label) => ({ label, format: "text" })), rows };
}

function runTable(day: ClearingDay, findings: readonly Findings[]): ReportTable {
  return textTable(
    "This run",
    ["Item", "Value"],
    [
      ["Result", verdictOf(findings).sentence],
      ["Day of the files", day.date === null ? "None stated" : isoDay(day.date)],
      ["Calculated by", `bme-margin ${VERSION}, which is not affiliated with BME`],
    ],
  );
}

function filesTable({ files }: ClearingDay): ReportTable {
  return {
    title: "Input files, as they were when loaded",
    columns: [
      { label: "Read as", format: "text" },
      { label: "File", format: "text" },
      { label: "Bytes", format: "integer" },
      { label: "SHA-256", format: "text" },
    ],
    rows: files.map(({ kind, name, sizeBytes, sha256 }) => [kind, name, sizeBytes, sha256 ?? "Not taken"]),
  };
}

/** The sheet that an auditor files. It holds values, not formulas: a record must not change after it is made. */
export function reconciliationPlan(day: ClearingDay, findings: readonly Findings[]): SheetPlan {
  const { title, warnings } = reconciliationReport(findings, { working: false });
  const tables = [
    runTable(day, findings),
    ...findings.flatMap(outcomeTables),
    ...findings.flatMap(workingTables),
    filesTable(day),
  ];
  return reportPlan(
    { title, tables, notes: [], warnings: [...new Set([...warnings, ...day.warnings])] },
    "Reconciliation",
  );
}
