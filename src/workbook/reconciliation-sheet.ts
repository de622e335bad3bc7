import { isoDay } from "../engine/calendar/day";
import { distinctTexts, en, english, es, sentences } from "../engine/text";
import type { Findings } from "../reconcile/check";
import { headlinesOf, matchesText, verdictOf, type Verdict } from "../reconcile/verdict";
import { datedTitle } from "../report/irs/labels";
import { outcomeTables, reconciliationReport, workingTables } from "../report/reconciliation";
import type { ReportTable } from "../report/report";
import { type ClearingDay, warningsOf } from "../session/clearing-day";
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
  return { kind, text: sentences(...headlinesOf(overall), sentence) };
}

function runTable({ date }: ClearingDay, verdict: Verdict): ReportTable {
  return {
    title: { en: "This run", es: "Esta ejecución" },
    columns: [
      { en: "Item", es: "Concepto" },
      { en: "Value", es: "Valor" },
    ].map((label) => ({ label, format: "text" })),
    rows: [
      [
        { en: "Day of the files", es: "Fecha de los ficheros" },
        date === null ? { en: "None stated", es: "No consta" } : isoDay(date),
      ],
      [
        { en: "Calculated by", es: "Calculado por" },
        {
          en: `bme-margin ${VERSION}, which is not affiliated with BME`,
          es: `bme-margin ${VERSION}, sin vinculación con BME`,
        },
      ],
      [{ en: "Matches", es: "Coincidencias" }, matchesText(verdict) ?? { en: "None", es: "Ninguna" }],
      [
        { en: "Difference", es: "Diferencia" },
        { en: "Our figure less BME's", es: "Nuestra cifra menos la de BME" },
      ],
    ],
  };
}

function filesTable({ files }: ClearingDay): ReportTable {
  return {
    title: { en: "Input files, as they were when loaded", es: "Ficheros de entrada, tal como se cargaron" },
    columns: [
      { label: { en: "Read as", es: "Leído como" }, format: "text" },
      { label: { en: "File", es: "Fichero" }, format: "text" },
      { label: "Bytes", format: "integer" },
      { label: "SHA-256", format: "text" },
    ],
    rows: files.map(({ kind, name, sizeBytes, sha256 }) => [
      kind,
      name,
      sizeBytes,
      sha256 ?? { en: "Not taken", es: "No calculado" },
    ]),
  };
}

/** The figures that differ, which would otherwise have to be sought among every check. */
function breaksTables(findings: Findings): ReportTable[] {
  const checks = findings.checks.filter(({ status }) => status === "break");
  const tables = workingTables({ ...findings, checks, parameters: [], conventions: [], readings: [] });
  return tables.map((table) => ({
    ...table,
    title: { en: en`${findings.subject}. Breaks`, es: es`${findings.subject}. Diferencias` },
  }));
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
  const others = distinctTexts([...warnings, ...warningsOf(day)]).filter((text) => english(text) !== english(sentence));
  return reportPlan(
    { title: datedTitle(title, day), tables, notes: [], warnings: others },
    { en: "Reconciliation", es: "Conciliación" },
    verdictLine(overall),
  );
}
