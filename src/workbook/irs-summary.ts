import { InputError } from "../engine/input-error";
import { english } from "../engine/text";
import { datedTitle, LABELS } from "../report/irs/labels";
import { HEADLINE_FIGURES, marginWorkingTable } from "../report/irs/margin-report";
import { forEachAccount } from "../report/irs/margin-warnings";
import { histogramOf, worstScenariosTable } from "../report/irs/scenario-tables";
import { type ReportTable, spill } from "../report/report";
import type { ClearingDay } from "../session/clearing-day";
import { type AccountMargin, marginOf } from "../session/irs/account-margin";
import { scenariosOf } from "../session/irs/scenarios";
import { settingRows } from "../session/setting-names";
import type { Settings } from "../session/settings";
import { cellAddress } from "./address";
import { chartRowCount } from "./layout/chart-layout";
import type { Block, Cell, SheetPlan, SpillBlock } from "./sheet-plan";

/** A clearer with hundreds of accounts does not want hundreds of sheets; all stand on the summary. */
const MOST_ACCOUNT_SHEETS = 20;
const SUMMARY_HEADER_ROW = 3;

interface Source {
  readonly day: ClearingDay;
  /** How a formula refers to the day's session cell. */
  readonly session: string;
  readonly settings: Settings;
}

/** The last argument of a formula: the user's settings as an array constant, or nothing. */
function settingsSuffix(settings: Settings, account: string): string {
  const rows = settingRows(settings, account).map((row) => row.map((cell) => JSON.stringify(cell)).join(","));
  return rows.length === 0 ? "" : `,{${rows.join(";")}}`;
}

const SUMMARY_STEPS = [LABELS.method, ...HEADLINE_FIGURES.map((figure) => LABELS[figure]), LABELS.warnings].map(
  english,
);

function summaryRow(
  { day, session, settings }: Source,
  account: string,
  margin: AccountMargin | InputError,
  row: number,
): Cell[] {
  const suffix = settingsSuffix(settings, account);
  const operands = `${cellAddress(row, 0).replace(/\$(\d)/, "$1")},${session}`;
  const values = new Map(
    margin instanceof InputError
      ? []
      : spill(marginWorkingTable(day, margin, settings)).map(([step, value]) => [step, value]),
  );
  const cells = SUMMARY_STEPS.map((step): Cell => {
    const value = values.get(step) ?? (step === "Warnings" && margin instanceof InputError ? margin.message : null);
    const hasOwnFunction = (step === LABELS.hvar || step === LABELS.es) && suffix === "" && typeof value === "number";
    const formula = hasOwnFunction
      ? `=BME.${step.toUpperCase()}(${operands})`
      : `=VLOOKUP("${step}",BME.IM(${operands}${suffix}),2,FALSE)`;
    return { formula, value };
  });
  return [account, ...cells];
}

function spillBlock(
  table: ReportTable,
  row: number,
  formula: string,
  warnings: Parameters<typeof spill>[1] = [],
): SpillBlock {
  const formats = table.columns.map((column) => column.format);
  return {
    kind: "spill",
    row,
    column: 0,
    formula,
    values: spill(table, warnings),
    formats,
    rowFormats: table.rowFormats,
  };
}

function accountPlan({ day, session, settings }: Source, margin: AccountMargin): SheetPlan {
  const { account, hvar, es } = margin;
  const suffix = settingsSuffix(settings, account);
  const operands = `${cellAddress(2, 1)},${session}`;
  const working = spillBlock(marginWorkingTable(day, margin, settings), 4, `=BME.IM(${operands}${suffix})`);
  const blocks: Block[] = [
    { kind: "title", row: 0, column: 0, text: english(datedTitle("IRS initial margin of one account", day)) },
    { kind: "note", row: 1, column: 0, text: "In euros. Type another account code below, and the sheet follows." },
    { kind: "grid", row: 2, column: 0, rows: [["Account", account]], formats: ["text", "text"], input: true },
    working,
  ];
  let row = working.row + working.values.length + 1;
  if (hvar) {
    const chart = histogramOf(margin.exposures, hvar);
    blocks.push({ kind: "chart", row, column: 0, chart, formula: `=BME.PNL_HISTOGRAM(${operands}${suffix})` });
    row += chartRowCount(chart) + 1;
  }
  for (const tail of [hvar, es]) {
    if (!tail) continue;
    const table = worstScenariosTable(tail);
    const formula = `=BME.WORST_SCENARIOS(${operands},"${tail.rule.measure.toUpperCase()}"${suffix})`;
    const worst = spillBlock(table, row + 1, formula, scenariosOf(day).warnings);
    blocks.push({ kind: "heading", row, column: 0, text: english(table.title) }, worst);
    row += worst.values.length + 4;
  }
  return { name: `IM ${account}`, blocks, columnWidths: [20, 30] };
}

/** A summary of every account, then a sheet for each of the largest, all as live formulas. Nothing if the day has no IRS account. */
export function irsSummaryPlans(
  day: ClearingDay,
  session: string,
  settings: Settings = {},
  accounts?: readonly string[],
): SheetPlan[] {
  const source = { day, session, settings };
  const margins = forEachAccount(day, (account) => marginOf(day, account, settings), accounts);
  if (margins.length === 0) return [];
  const largest = margins
    .flatMap(({ result }) => (result instanceof InputError ? [] : [result]))
    .sort((left, right) => (right.totalIm ?? right.hvar?.value ?? 0) - (left.totalIm ?? left.hvar?.value ?? 0));
  const sheetsNote =
    largest.length > MOST_ACCOUNT_SHEETS ? `The ${MOST_ACCOUNT_SHEETS} largest accounts have` : "Each account has";
  const afterRows = SUMMARY_HEADER_ROW + margins.length + 2;
  const summary: SheetPlan = {
    name: "IRS summary",
    frozenRows: SUMMARY_HEADER_ROW + 1,
    blocks: [
      { kind: "title", row: 0, column: 0, text: english(datedTitle("IRS initial margin", day)) },
      { kind: "note", row: 1, column: 0, text: `Our figures, in euros. ${sheetsNote} a sheet with the working.` },
      {
        kind: "grid",
        row: SUMMARY_HEADER_ROW,
        column: 0,
        header: [english(LABELS.account), ...SUMMARY_STEPS],
        formats: ["text", "text", ...HEADLINE_FIGURES.map(() => "amount" as const), "text"],
        rows: margins.map(({ account, result }, index) =>
          summaryRow(source, account, result, SUMMARY_HEADER_ROW + 1 + index),
        ),
      },
      ...day.warnings.map((text, index): Block => ({ kind: "warning", row: afterRows + index, column: 0, text })),
    ],
  };
  return [summary, ...largest.slice(0, MOST_ACCOUNT_SHEETS).map((margin) => accountPlan(source, margin))];
}
