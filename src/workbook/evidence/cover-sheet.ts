import { BASES } from "../../engine/readings/reading";
import { asWritten, distinctTexts, en, english, es, joinTexts, type Text } from "../../engine/text";
import type { Findings } from "../../reconcile/check";
import { verdictOf } from "../../reconcile/verdict";
import { datedTitle, LABELS } from "../../report/irs/labels";
import { headlineFigures } from "../../report/irs/margin-report";
import { accountWarnings, dayWarnings } from "../../report/irs/margin-warnings";
import { causesTable, conventionGrounds } from "../../report/reconciliation";
import type { ReportTable } from "../../report/report";
import type { AccountOfDay } from "../../session/irs/trace";
import { memberOf } from "../../session/member";
import { VERSION } from "../../version";
import { LinkedSheet, native } from "../linked-sheet";
import { verdictLine } from "../reconciliation-sheet";
import type { Cell, SheetPlan } from "../sheet-plan";

/** Each figure, and its measure among the reconciliation's checks. */
const COVER_FIGURES = { hvar: "HVaR", es: "ES", baseIm: "Base IM", psa: "PSA", totalIm: "IM total" } as const;
const MOST_CAUSES = 6;

export interface Signatures {
  /** ISO 8601. */
  readonly runAt: string;
  readonly preparedBy?: string;
  readonly reviewedBy?: string;
}

function addResults(
  sheet: LinkedSheet,
  { margin }: AccountOfDay,
  findings: Findings,
  cellOf: (label: Text) => string,
): void {
  const figures = Object.keys(COVER_FIGURES) as (keyof typeof COVER_FIGURES)[];
  const table = sheet.table(
    { en: "Result, in euros", es: "Resultado, en euros" },
    [
      [{ en: "Figure", es: "Cifra" }, "text"],
      ["BME", "amount"],
      [{ en: "Ours (engine)", es: "Nuestra (motor)" }, "amount"],
      [{ en: "Against BME", es: "Frente a BME" }, "status"],
      [{ en: "By the formulas", es: "Con las fórmulas" }, "amount"],
      [{ en: "Against ours", es: "Frente a la nuestra" }, "status"],
    ],
    figures.length,
    { lastRowIsTotal: true },
  );
  table.fill(
    figures.map((figure, row): Cell[] => {
      const [label, ours] = [LABELS[figure], headlineFigures(margin)[figure]];
      const check = findings.checks.find(
        ({ account, measure }) => account !== "" && english(measure) === COVER_FIGURES[figure],
      );
      const compared = [label, check?.reported ?? null, ours, check?.status ?? "unchecked"];
      if (ours === null) return compared;
      const agrees = native(`IF(ABS(${table.cell(row, 4)}-${table.cell(row, 2)})<0.01,"match","differs")`, "match");
      return [...compared, native(cellOf(label), ours), figure === "psa" && margin.psaAsReported ? "given" : agrees];
    }),
  );
}

function scopeNotes({ margin }: AccountOfDay): Text[] {
  const engineValues = [
    margin.fromTrades && { en: "delta and gamma", es: "delta y gamma" },
    margin.revaluation !== "none" && { en: "each revalued P&L", es: "cada PyG revaluada" },
    margin.positionSizes.size > 0 && { en: "the generic swaps' PV01s", es: "el PV01 de los swaps genéricos" },
    margin.fromTrades && {
      en: "the trade's floating rates and discount factors",
      es: "los tipos variables y los factores de descuento de la operación",
    },
  ].filter((text) => text !== false);
  return [
    {
      en: 'Shaded cells are inputs. Every other figure in the working is a formula of Excel\'s own: change an input and the column "By the formulas" follows. The verdict and the other columns stay as they were when run.',
      es: "Las celdas sombreadas son datos de entrada. Las demás cifras del cálculo son fórmulas nativas de Excel: cambie un dato y la columna «Con las fórmulas» se recalcula. El dictamen y las demás columnas quedan como estaban al ejecutarse.",
    },
    engineValues.length > 0 && {
      en: en`Not re-performed here, and marked as engine values: ${joinTexts(engineValues, "; ")}.`,
      es: es`No se recalculan aquí, y figuran como valores del motor: ${joinTexts(engineValues, "; ")}.`,
    },
    margin.revaluation !== "none" && {
      en: "A changed shift or sensitivity changes which scenarios are the worst, but not their revalued P&L.",
      es: "Cambiar un desplazamiento o una sensibilidad cambia cuáles son los peores escenarios, pero no su PyG revaluada.",
    },
  ].filter((text) => text !== false);
}

/** What an auditor files: the verdict, both figures, and all that it takes to repeat the run. `findings` are the account's. */
export function coverSheet(
  account: AccountOfDay,
  findings: Findings,
  { runAt, preparedBy, reviewedBy }: Signatures,
  cellOf: (label: Text) => string,
): SheetPlan {
  const { day, settings, margin } = account;
  const sheet = new LinkedSheet(
    { en: "Cover", es: "Portada" },
    datedTitle(
      {
        en: `Evidence of the IRS initial margin of ${margin.account}`,
        es: `Evidencia de la garantía inicial de IRS de ${margin.account}`,
      },
      day,
    ),
  );
  const add = ({ title, columns, rows }: ReportTable): void => {
    const headings = columns.map(({ label, format }) => [label, format] as const);
    if (rows.length > 0) sheet.list(title, headings, rows, { runsOn: true });
  };
  const pairs = (title: Text, labels: readonly Text[], rows: ReportTable["rows"]): void =>
    add({ title, columns: labels.map((label) => ({ label, format: "text" })), rows });
  const verdict = verdictLine(verdictOf([findings]));
  sheet.say(verdict.kind, verdict.text);
  for (const warning of distinctTexts([...dayWarnings(day), ...accountWarnings(day, margin, settings)])) {
    sheet.say("warning", warning);
  }
  addResults(sheet, account, findings, cellOf);
  for (const note of scopeNotes(account)) sheet.say("note", note);
  for (const [status, title] of [
    ["break", { en: "Why they differ", es: "Causas de las diferencias" }],
    ["unchecked", { en: "What could not be checked", es: "Lo que no se ha podido comprobar" }],
  ]) {
    const { columns, rows } = causesTable(
      title,
      findings.checks.filter((check) => check.status === status),
    );
    add({ title, columns: columns.slice(1), rows: rows.slice(0, MOST_CAUSES).map((row) => row.slice(1)) });
    if (rows.length > MOST_CAUSES)
      sheet.say("note", {
        en: `The reconciliation lists ${rows.length - MOST_CAUSES} more.`,
        es: `La conciliación recoge ${rows.length - MOST_CAUSES} más.`,
      });
  }
  sheet.list(
    { en: "Sign-off", es: "Firmas" },
    [
      [{ en: "Role", es: "Función" }, "text"],
      [{ en: "Name", es: "Nombre" }, "text"],
      [{ en: "Date", es: "Fecha" }, "text"],
      [{ en: "Signature", es: "Firma" }, "text"],
    ],
    [
      [{ en: "Prepared by", es: "Preparado por" }, preparedBy ?? null],
      [{ en: "Reviewed by", es: "Revisado por" }, reviewedBy ?? null],
    ].map((row) => [...row, null, null]),
  );
  pairs(
    { en: "This run", es: "Esta ejecución" },
    [
      { en: "Item", es: "Concepto" },
      { en: "Value", es: "Valor" },
    ],
    [
      [{ en: "Member", es: "Miembro" }, memberOf(day) || { en: "None stated", es: "No consta" }],
      [{ en: "Margin account", es: "Cuenta de garantías" }, margin.account],
      [
        { en: "Calculated by", es: "Calculado por" },
        {
          en: `bme-margin ${VERSION}, which is not affiliated with BME`,
          es: `bme-margin ${VERSION}, sin vinculación con BME`,
        },
      ],
      [{ en: "Run at, UTC", es: "Hora de ejecución, UTC" }, runAt.slice(0, 19).replace("T", " ")],
    ],
  );
  const isOfAnother = (name: string): boolean => name.startsWith("Account ") && name !== `Account ${margin.account}`;
  const parameters = findings.parameters.filter(({ name }) => !isOfAnother(english(name)));
  pairs(
    { en: "Parameters and tolerances", es: "Parámetros y tolerancias" },
    [
      { en: "Parameter", es: "Parámetro" },
      { en: "Value", es: "Valor" },
    ],
    parameters.map(({ name, value }) => [name, typeof value === "number" ? asWritten(value) : value]),
  );
  const conventions = (findings.conventions ?? []).map((own) => [
    own.convention.point,
    joinTexts([own.convention.values[own.value], conventionGrounds(own)], ". "),
  ]);
  pairs(
    { en: "Conventions", es: "Convenciones" },
    [
      { en: "Point", es: "Cuestión" },
      { en: "Taken as", es: "Criterio aplicado" },
    ],
    conventions,
  );
  const readings = findings.readings.map(({ point, basis, reading }) => [
    point,
    joinTexts([BASES[basis], reading], ": "),
  ]);
  pairs(
    { en: "Readings of the circular", es: "Lecturas de la circular" },
    [
      { en: "Point", es: "Cuestión" },
      { en: "Reading", es: "Lectura" },
    ],
    readings,
  );
  pairs(
    { en: "Input files, as they were when loaded", es: "Ficheros de entrada, tal como se cargaron" },
    [{ en: "File", es: "Fichero" }, "SHA-256"],
    day.files.map(({ name, sha256 }) => [
      name.replace(/.*[\\/]/, ""),
      sha256 ?? { en: "Not taken", es: "No calculado" },
    ]),
  );
  return sheet.plan({ columnWidths: [38, 18, 18, 14, 18, 14] });
}
