import { isUnusual, misfitText, type SettledConvention } from "../engine/convention";
import { BASES } from "../engine/readings/reading";
import { applicable, distinctTexts, en, english, es, joinTexts, sentences, type Text } from "../engine/text";
import type { Check, Findings } from "../reconcile/check";
import { headlinesOf, matchesText, verdictOf } from "../reconcile/verdict";
import { measureLabel } from "./measure-label";
import type { Report, ReportColumn, ReportTable } from "./report";

const ACCOUNT = textColumn("Account", "Cuenta");
const FIGURE_FIELDS = ["reported", "ours", "difference", "tolerance", "status"] as const;
const MEASURE = textColumn("Measure", "Concepto");
export const FORMAT_OF_UNIT = { amount: "amount", ratio: "ratio", count: "integer" } as const;
const TITLES = {
  alerts: { en: "To act on", es: "Requiere atención" },
  headlines: { en: "Bottom line", es: "Resultado" },
  breaks: { en: "Why they differ", es: "Causas de las diferencias" },
  unchecked: { en: "What could not be checked", es: "Lo que no se ha podido comprobar" },
  checks: { en: "Every check", es: "Todas las comprobaciones" },
  missing: { en: "Files that would unlock more", es: "Ficheros que permitirían comprobar más" },
  parameters: { en: "Parameters and tolerances", es: "Parámetros y tolerancias" },
  unusual: { en: "Conventions set, found or proposed", es: "Convenciones elegidas, detectadas o propuestas" },
  conventions: { en: "Conventions used", es: "Convenciones aplicadas" },
  readings: { en: "Readings used", es: "Lecturas aplicadas" },
} as const;

function textColumn(en: string, es: string): ReportColumn {
  return { label: { en, es }, format: "text" };
}

function titled(subject: Text, title: Text): Text {
  return joinTexts([subject, title], ". ");
}

function figuresTable(title: Text, checks: readonly Check[]): ReportTable {
  const amount = (en: string, es: string): ReportColumn => ({ label: { en, es }, format: "amount" });
  return {
    title,
    columns: [
      ACCOUNT,
      MEASURE,
      amount("BME", "BME"),
      amount("Ours", "Nuestro"),
      amount("Difference", "Diferencia"),
      amount("Tolerance", "Tolerancia"),
      { label: { en: "Status", es: "Estado" }, format: "status" },
    ],
    rows: checks.map((check) => [
      check.account,
      measureLabel(check.measure),
      ...FIGURE_FIELDS.map((field) => check[field] ?? null),
    ]),
    rowFormats: checks.map(({ unit = "amount" }) => FORMAT_OF_UNIT[unit]),
  };
}

/** A cause that runs through many of an account's steps is told once, at the first. */
export function causesTable(title: Text, checks: readonly Check[]): ReportTable {
  const told = new Set<string>();
  const rows = checks.flatMap(({ account, measure, cause, consequence }) => {
    const key = `${account}\n${english(cause ?? measure)}`;
    if (consequence || told.has(key)) return [];
    told.add(key);
    return [[account, measureLabel(measure), cause]];
  });
  return {
    title,
    columns: [ACCOUNT, textColumn("First at", "Primera diferencia"), textColumn("Cause", "Causa")],
    rows,
  };
}

/** Why a convention has its value, and what is proposed in its place. */
export function conventionGrounds(settled: SettledConvention): Text {
  const { convention, source, evidence = "", proposed } = settled;
  if (proposed) {
    const other = convention.values[proposed];
    return {
      en: en`Our default. "${other}" would explain ${evidence}, but nothing else shows it, so it is only proposed.`,
      es: es`Por defecto. «${other}» explicaría ${evidence}, pero ningún otro dato lo confirma, por lo que solo se propone.`,
    };
  }
  const grounds = {
    chosen: { en: "Set by the user.", es: "Elegido por el usuario." },
    shown: { en: en`Shown by ${evidence}.`, es: es`Según ${evidence}.` },
    default: { en: "Our default.", es: "Por defecto." },
  };
  return sentences(grounds[source], misfitText(settled));
}

function conventionsTable(title: Text, conventions: readonly SettledConvention[]): ReportTable {
  return {
    title,
    columns: [
      textColumn("Point", "Cuestión"),
      textColumn("Taken as", "Criterio aplicado"),
      textColumn("Why", "Motivo"),
    ],
    rows: conventions.map((settled) => {
      const { convention, value, proposed } = settled;
      const flag = `--convention ${convention.name}=${proposed}`;
      const remedy = { en: `Accept it in the pane or with ${flag}.`, es: `Acéptelo en el panel o con ${flag}.` };
      return [
        convention.point,
        convention.values[value],
        sentences(conventionGrounds(settled), proposed !== undefined && remedy),
      ];
    }),
  };
}

function withRows(tables: readonly ReportTable[]): ReportTable[] {
  return tables.filter((table) => table.rows.length > 0);
}

/** What a member wants first: the bottom lines, the causes, and what is lacking. */
export function outcomeTables({ subject, checks, alerts = [], conventions = [], missing }: Findings): ReportTable[] {
  const having = (status: Check["status"]): Check[] => checks.filter((check) => check.status === status);
  const headlines = checks.filter((check) => check.headline);
  return withRows([
    {
      title: titled(subject, TITLES.alerts),
      columns: [
        ACCOUNT,
        MEASURE,
        { label: { en: "Amount", es: "Importe" }, format: "amount" },
        textColumn("Currency", "Divisa"),
      ],
      rows: alerts.map(({ account, title, amount, currency }) => [account, title, amount, currency]),
    },
    figuresTable(titled(subject, TITLES.headlines), headlines),
    causesTable(titled(subject, TITLES.breaks), having("break")),
    causesTable(titled(subject, TITLES.unchecked), having("unchecked")),
    conventionsTable(titled(subject, TITLES.unusual), conventions.filter(isUnusual)),
    {
      title: titled(subject, TITLES.missing),
      columns: [textColumn("File", "Fichero"), textColumn("Unlocks", "Permite comprobar")],
      rows: missing.map(({ file, unlocks }) => [file, unlocks]),
    },
  ]);
}

/** What an auditor needs to follow and repeat the run. */
export function workingTables({ subject, checks, parameters, conventions = [], readings }: Findings): ReportTable[] {
  return withRows([
    figuresTable(titled(subject, TITLES.checks), checks),
    {
      title: titled(subject, TITLES.parameters),
      columns: [textColumn("Parameter", "Parámetro"), textColumn("Value", "Valor")],
      rows: parameters.map(({ name, value }) => [name, value]),
    },
    conventionsTable(titled(subject, TITLES.conventions), conventions),
    {
      title: titled(subject, TITLES.readings),
      columns: [textColumn("Point", "Cuestión"), textColumn("Basis", "Fundamento"), textColumn("Reading", "Lectura")],
      rows: readings.map(({ point, basis, reading }) => [point, BASES[basis], reading]),
    },
  ]);
}

/** With a warning of its own for a run that has no break but did not check everything. */
function reconciliationWarnings(findings: readonly Findings[]): Text[] {
  const { outcome, sentence } = verdictOf(findings);
  const distinct = distinctTexts(findings.flatMap((subject) => subject.warnings));
  return outcome === "nothing" || outcome === "incomplete" ? [sentence, ...distinct] : distinct;
}

export function reconciliationReport(
  findings: readonly Findings[],
  { working = true }: { working?: boolean } = {},
): Report {
  const verdict = verdictOf(findings);
  return {
    title: { en: "Reconciliation", es: "Conciliación" },
    tables: [...findings.flatMap(outcomeTables), ...(working ? findings.flatMap(workingTables) : [])],
    notes: applicable(...headlinesOf(verdict), verdict.sentence, matchesText(verdict)),
    warnings: reconciliationWarnings(findings),
  };
}
