import { isoDay } from "../engine/calendar/day";
import { english, sentences } from "../engine/text";
import type { Findings } from "../reconcile/check";
import { headlinesOf, matchesText, verdictOf, type Verdict } from "../reconcile/verdict";
import { datedTitle } from "../report/irs/labels";
import { outcomeTables, reconciliationReport, workingTables } from "../report/reconciliation";
import type { ReportTable } from "../report/report";
import type { ClearingDay } from "../session/clearing-day";
import { VERSION } from "../version";
import { reportPlan } from "./report-plan";
import type { SheetPlan, TextBlock } from "./sheet-plan";

const VERDICT_KINDS: Readonly<Record<Verdict["outcome"], TextBlock["kind"]>> = {
  matched: "success",
  breaks: "failure",
  incomplete: "warning",
  nothing: "warning",
};

export function verdictLine(overall: Verdict): Pick<TextBlock, "kind" | "text"> {
  const { outcome, sentence, alerts } = overall;
  const kind = outcome === "matched" && alerts.length > 0 ? "warning" : VERDICT_KINDS[outcome];
  return { kind, text: english(sentences(...headlinesOf(overall), sentence)) };
}

function runTable({ date }: ClearingDay, verdict: Verdict): ReportTable {
  return {
    title: "This run",
    columns: ["Item", "Value"].map((label) => ({ label, format: "text" })),
    rows: [
      ["Day of the files", date === null ? "None stated" : isoDay(date)],
      ["Calculated by", `bme-margin ${VERSION}, which is not affiliated with BME`],
      ["Matches", english(matchesText(verdict) ?? "None")],
      ["Difference", "Our figure less BME's"],
    ],
  };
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

/** The figures that differ, which would otherwise have to be sought among every check. */
function breaksTables(findings: Findings): ReportTable[] {
  const checks = findings.checks.filter(({ status }) => status === "break");
  const tables = workingTables({ ...findings, checks, parameters: [], conventions: [], readings: [] });
  return tables.map((table) => ({ ...table, title: `${english(findings.subject)}. Breaks` }));
}

/** The sheet that an auditor files. It holds values, not formulas: a record must not change after it is made. */
export function reconciliationPlan(day: ClearingDay, findings: readonly Findings[]): SheetPlan {
  const { title, warnings } = reconciliationReport(findings, { working: false });
  const overall = verdictOf(findings);
  const { sentence } = overall;
  const hasBreak = (subject: Findings): number => Number(verdictOf([subject]).outcome === "breaks");
  const breaksFirst = [...findings].sort((left, right) => hasBreak(right) - hasBreak(left));
  const tables = [
    ...breaksFirst.flatMap((subject) => [...breaksTables(subject), ...outcomeTables(subject)]),
    runTable(day, overall),
    filesTable(day),
    ...findings.flatMap(workingTables),
  ];
  const others = [...new Set([...warnings.map(english), ...day.warnings])].filter((text) => text !== english(sentence));
  return reportPlan(
    { title: datedTitle(title, day), tables, notes: [], warnings: others },
    "Reconciliation",
    verdictLine(overall),
  );
}
