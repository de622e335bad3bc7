import { BASES } from "../../engine/readings/reading";
import { distinctTexts, english, joinTexts } from "../../engine/text";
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
import { constantOf } from "../report-plan";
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
  cellOf: (label: string) => string,
): void {
  const figures = Object.keys(COVER_FIGURES) as (keyof typeof COVER_FIGURES)[];
  const table = sheet.table(
    "Result, in euros",
    [
      ["Figure", "text"],
      ["BME", "amount"],
      ["Ours (engine)", "amount"],
      ["Against BME", "status"],
      ["By the formulas", "amount"],
      ["Against ours", "status"],
    ],
    figures.length,
    { lastRowIsTotal: true },
  );
  table.fill(
    figures.map((figure, row): Cell[] => {
      const [label, ours] = [english(LABELS[figure]), headlineFigures(margin)[figure]];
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

function scopeNotes({ margin }: AccountOfDay): string[] {
  const engineValues = [
    margin.fromTrades && "delta and gamma",
    margin.revaluation !== "none" && "each revalued P&L",
    margin.positionSizes.size > 0 && "the generic swaps' PV01s",
    margin.fromTrades && "the trade's floating rates and discount factors",
  ].filter((text) => text !== false);
  return [
    'Shaded cells are inputs. Every other figure in the working is a formula of Excel\'s own: change an input and the column "By the formulas" follows. The verdict and the other columns stay as they were when run.',
    engineValues.length > 0 && `Not re-performed here, and marked as engine values: ${engineValues.join("; ")}.`,
    margin.revaluation !== "none" &&
      "A changed shift or sensitivity changes which scenarios are the worst, but not their revalued P&L.",
  ].filter((text) => text !== false);
}

/** What an auditor files: the verdict, both figures, and all that it takes to repeat the run. `findings` are the account's. */
export function coverSheet(
  account: AccountOfDay,
  findings: Findings,
  { runAt, preparedBy, reviewedBy }: Signatures,
  cellOf: (label: string) => string,
): SheetPlan {
  const { day, settings, margin } = account;
  const sheet = new LinkedSheet(
    "Cover",
    english(datedTitle(`Evidence of the IRS initial margin of ${margin.account}`, day)),
  );
  const add = ({ title, columns, rows }: ReportTable): void => {
    const headings = columns.map(({ label, format }) => [english(label), format] as const);
    if (rows.length > 0)
      sheet.list(
        english(title),
        headings,
        rows.map((row) => row.map(constantOf)),
        { runsOn: true },
      );
  };
  const pairs = (title: string, labels: readonly string[], rows: ReportTable["rows"]): void =>
    add({ title, columns: labels.map((label) => ({ label, format: "text" })), rows });
  const verdict = verdictLine(verdictOf([findings]));
  sheet.say(verdict.kind, verdict.text);
  for (const warning of distinctTexts([...dayWarnings(day), ...accountWarnings(day, margin, settings)])) {
    sheet.say("warning", english(warning));
  }
  addResults(sheet, account, findings, cellOf);
  for (const note of scopeNotes(account)) sheet.say("note", note);
  for (const [status, title] of [
    ["break", "Why they differ"],
    ["unchecked", "What could not be checked"],
  ]) {
    const { columns, rows } = causesTable(
      title,
      findings.checks.filter((check) => check.status === status),
    );
    add({ title, columns: columns.slice(1), rows: rows.slice(0, MOST_CAUSES).map((row) => row.slice(1)) });
    if (rows.length > MOST_CAUSES) sheet.say("note", `The reconciliation lists ${rows.length - MOST_CAUSES} more.`);
  }
  sheet.list(
    "Sign-off",
    [
      ["Role", "text"],
      ["Name", "text"],
      ["Date", "text"],
      ["Signature", "text"],
    ],
    [
      ["Prepared by", preparedBy ?? null],
      ["Reviewed by", reviewedBy ?? null],
    ].map((row) => [...row, null, null]),
  );
  pairs(
    "This run",
    ["Item", "Value"],
    [
      ["Member", memberOf(day) || "None stated"],
      ["Margin account", margin.account],
      ["Calculated by", `bme-margin ${VERSION}, which is not affiliated with BME`],
      ["Run at, UTC", runAt.slice(0, 19).replace("T", " ")],
    ],
  );
  const isOfAnother = (name: string): boolean => name.startsWith("Account ") && name !== `Account ${margin.account}`;
  const parameters = findings.parameters.filter(({ name }) => !isOfAnother(english(name)));
  pairs(
    "Parameters and tolerances",
    ["Parameter", "Value"],
    parameters.map(({ name, value }) => [name, typeof value === "number" ? String(value) : value]),
  );
  const conventions = (findings.conventions ?? []).map((own) => [
    own.convention.point,
    joinTexts([own.convention.values[own.value], conventionGrounds(own)], ". "),
  ]);
  pairs("Conventions", ["Point", "Taken as"], conventions);
  const readings = findings.readings.map(({ point, basis, reading }) => [
    point,
    joinTexts([BASES[basis], reading], ": "),
  ]);
  pairs("Readings of the circular", ["Point", "Reading"], readings);
  pairs(
    "Input files, as they were when loaded",
    ["File", "SHA-256"],
    day.files.map(({ name, sha256 }) => [name.replace(/.*[\\/]/, ""), sha256 ?? "Not taken"]),
  );
  return sheet.plan({ columnWidths: [38, 18, 18, 14, 18, 14] });
}
