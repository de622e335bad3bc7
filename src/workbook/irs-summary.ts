import { InputError } from "../engine/input-error";
import { applicable, en, english, es, joinTexts } from "../engine/text";
import { datedTitle, LABELS } from "../report/irs/labels";
import { HEADLINE_FIGURES, marginWorkingTable } from "../report/irs/margin-report";
import { forEachAccount } from "../report/irs/margin-warnings";
import { histogramOf, worstScenariosTable } from "../report/irs/scenario-tables";
import { positionSizeTable } from "../report/position-size";
import { type ReportTable, spill } from "../report/report";
import { type ClearingDay, warningsOf } from "../session/clearing-day";
import { type AccountMargin, marginOf } from "../session/irs/account-margin";
import { misfitWarning } from "../session/irs/conventions/warnings";
import { scenariosOf } from "../session/irs/scenarios";
import { settingRows } from "../session/setting-names";
import type { Settings } from "../session/settings";
import { cellAddress } from "./address";
import { PICTURE_ROWS } from "./layout/chart-layout";
import type { Block, Cell, SheetPlan, SpillBlock } from "./sheet-plan";

/** A clearer with hundreds of accounts does not want hundreds of sheets; all stand on the summary. */
const MOST_ACCOUNT_SHEETS = 20;
const SUMMARY_HEADER_ROW = 3;
/** An account's lists stand side by side with nothing under them, so that each can grow. */
const ACCOUNT_SHEET = { accountRow: 2, workingRow: 4, chartColumn: 3, esColumn: 6, chartValuesColumn: 12 };
/** A heading, a header, a gap, and room for the warnings of an account typed over this one. */
const PSA_SPARE_ROWS = 9;
const ACCOUNT_SHEET_WIDTHS = [20, 28, 18, 16, 12, 3, 14, 22, 18, 16, 12, 3];

interface Source {
  readonly day: ClearingDay;
  /** How a formula refers to the day's session cell. */
  readonly session: string;
  readonly settings: Settings;
}

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** The last argument of a formula: the user's settings as an array constant, or nothing. */
function settingsSuffix(settings: Settings, account: string): string {
  const rows = settingRows(settings, account).map((row) => row.map((cell) => JSON.stringify(cell)).join(","));
  return rows.length === 0 ? "" : `,{${rows.join(";")}}`;
}

const SUMMARY_STEPS = [LABELS.method, ...HEADLINE_FIGURES.map((figure) => LABELS[figure]), LABELS.warnings];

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
  // BME.HVAR refuses a misfit, which BME.INITIAL_MARGIN shows as a warning.
  const isPlain = suffix === "" && !misfitWarning(day, settings);
  const cells = SUMMARY_STEPS.map(english).map((step): Cell => {
    const value = values.get(step) ?? (step === "Warnings" && margin instanceof InputError ? margin.message : null);
    const hasOwnFunction = (step === LABELS.hvar || step === LABELS.es) && isPlain && typeof value === "number";
    const formula = hasOwnFunction
      ? `=BME.${step === LABELS.es ? "EXPECTED_SHORTFALL" : "HVAR"}(${operands})`
      : `=VLOOKUP("${step}",BME.INITIAL_MARGIN(${operands}${suffix}),2,FALSE)`;
    return { formula, value };
  });
  return [account, ...cells];
}

function spillBlock(
  table: ReportTable,
  at: { row: number; column: number },
  formula: string,
  warnings: Parameters<typeof spill>[1] = [],
): SpillBlock {
  const formats = table.columns.map((column) => column.format);
  return {
    kind: "spill",
    ...at,
    formula,
    values: spill(table, warnings),
    formats,
    rowFormats: table.rowFormats,
  };
}

/** A class that the user chose is written into the formulas, and would be wrong for an account typed over this one. */
function accountBlocks(account: string, { accountClasses = {} }: Settings): { blocks: Block[]; reference: string } {
  const row = ACCOUNT_SHEET.accountRow;
  const note = { kind: "note", row: 1, column: 0, text: { en: "In euros.", es: "En euros." } } as const;
  if (Object.keys(accountClasses).length > 0) {
    const heading: Block = {
      kind: "heading",
      row,
      column: 0,
      text: { en: `Account ${account}`, es: `Cuenta ${account}` },
    };
    return { blocks: [note, heading], reference: quoted(account) };
  }
  const blocks: Block[] = [
    {
      ...note,
      ifLive: {
        en: "Type another account code below, and the sheet follows.",
        es: "Escriba debajo otro código de cuenta y la hoja se recalcula.",
      },
    },
    { kind: "heading", row, column: 0, text: { en: "Account", es: "Cuenta" } },
    { kind: "grid", row, column: 1, rows: [[account]], formats: ["text"], input: true },
  ];
  return { blocks, reference: cellAddress(row, 1) };
}

function accountPlan({ day, session, settings }: Source, margin: AccountMargin): SheetPlan {
  const { account, hvar, es } = margin;
  const { workingRow, chartColumn, esColumn, chartValuesColumn } = ACCOUNT_SHEET;
  const suffix = settingsSuffix(settings, account);
  const { blocks, reference } = accountBlocks(account, settings);
  const operands = `${reference},${session}`;
  const steps = marginWorkingTable(day, margin, settings);
  const totalRow = steps.rows.findIndex(([step]) => step === LABELS.totalIm);
  blocks.push(
    {
      kind: "title",
      row: 0,
      column: 0,
      text: datedTitle({ en: "IRS initial margin of one account", es: "Garantía inicial de IRS de una cuenta" }, day),
    },
    { ...spillBlock(steps, { row: workingRow, column: 0 }, `=BME.INITIAL_MARGIN(${operands}${suffix})`), totalRow },
  );
  const misfit = misfitWarning(day, settings);
  let row = workingRow + Math.max(steps.rows.length + 2, PICTURE_ROWS);
  for (const [currency, adjustment] of margin.positionSizes) {
    const [table, warnings] = [positionSizeTable(adjustment), applicable(...adjustment.warnings, misfit)];
    const formula = `=BME.PSA(${operands},${suffix || ","},${quoted(currency)})`;
    blocks.push(
      { kind: "heading", row, column: 0, text: joinTexts([table.title, currency], ", ") },
      {
        ...spillBlock(table, { row: row + 1, column: 0 }, formula, warnings),
        totalRow: table.rows.length - 1,
      },
    );
    row += table.rows.length + warnings.length + PSA_SPARE_ROWS;
  }
  if (hvar) {
    blocks.push({
      kind: "chart",
      row: workingRow,
      column: chartColumn,
      chart: histogramOf(margin.exposures, hvar),
      formula: `=BME.PNL_HISTOGRAM(${operands}${suffix})`,
      valuesAt: { row, column: chartValuesColumn },
    });
  }
  for (const tail of [hvar, es]) {
    if (!tail) continue;
    const [table, column] = [worstScenariosTable(tail), tail === es ? esColumn : 0];
    const formula = `=BME.WORST_SCENARIOS(${operands},"${tail.rule.measure.toUpperCase()}"${suffix})`;
    const worst = spillBlock(
      table,
      { row: row + 1, column },
      formula,
      applicable(misfit, ...scenariosOf(day).warnings),
    );
    blocks.push({ kind: "heading", row, column, text: table.title }, worst);
  }
  return { name: `IM ${account}`, blocks, columnWidths: ACCOUNT_SHEET_WIDTHS };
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
    largest.length > MOST_ACCOUNT_SHEETS
      ? {
          en: `The ${MOST_ACCOUNT_SHEETS} largest accounts have`,
          es: `Las ${MOST_ACCOUNT_SHEETS} cuentas mayores tienen`,
        }
      : { en: "Each account has", es: "Cada cuenta tiene" };
  const afterRows = SUMMARY_HEADER_ROW + margins.length + 2;
  const summary: SheetPlan = {
    name: { en: "IRS summary", es: "Resumen de IRS" },
    frozenRows: SUMMARY_HEADER_ROW + 1,
    blocks: [
      {
        kind: "title",
        row: 0,
        column: 0,
        text: datedTitle({ en: "IRS initial margin", es: "Garantía inicial de IRS" }, day),
      },
      {
        kind: "note",
        row: 1,
        column: 0,
        text: {
          en: en`Our figures, in euros. ${sheetsNote} a sheet with the working.`,
          es: es`Nuestras cifras, en euros. ${sheetsNote} una hoja con el cálculo.`,
        },
        ifLive: {
          en: "The figures follow edits to the data sheets; the list of accounts does not.",
          es: "Las cifras recogen los cambios en las hojas de datos; la lista de cuentas, no.",
        },
      },
      {
        kind: "grid",
        row: SUMMARY_HEADER_ROW,
        column: 0,
        header: [LABELS.account, ...SUMMARY_STEPS],
        formats: ["text", "text", ...HEADLINE_FIGURES.map(() => "amount" as const), "text"],
        rows: margins.map(({ account, result }, index) =>
          summaryRow(source, account, result, SUMMARY_HEADER_ROW + 1 + index),
        ),
      },
      ...warningsOf(day).map((text, index): Block => ({ kind: "warning", row: afterRows + index, column: 0, text })),
    ],
  };
  return [summary, ...largest.slice(0, MOST_ACCOUNT_SHEETS).map((margin) => accountPlan(source, margin))];
}
