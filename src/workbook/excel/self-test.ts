import { english, type Text } from "../../engine/text";
import { VERSION } from "../../version";
import { inLanguage } from "../plan-language";
import type { Constant } from "../sheet-plan";
import { addDay } from "./add-sheets";
import { allOrNothing, type Additions } from "./additions";
import { forgetDay, readSnapshot } from "./days";
import { readCells, type SheetValue } from "./read-cells";
import { inExcel, pause } from "./requests";
import { KNOWN_CASES, TEST_DAY, TEST_EDIT, TEST_PLAN } from "./self-test-cases";

interface Outcome {
  readonly name: Text;
  readonly passed: boolean;
  readonly detail: string;
}

export interface SelfTestResult extends Outcome {
  /** Since the check before. */
  readonly durationMs: number;
}

const EXCEL_API = "1.12";
const POLL_MILLISECONDS = 250;
const PATIENCE_MILLISECONDS = 20_000;

const STEPS = {
  version: { en: "Excel is recent enough", es: "La versión de Excel es suficiente" },
  write: { en: "Sheets, a table and a chart are written", es: "Se escriben hojas, una tabla y un gráfico" },
  reread: { en: "A day reads back unchanged", es: "Un día se vuelve a leer sin cambios" },
  edit: { en: "An edit to a data sheet flows through", es: "Un cambio en una hoja de datos se propaga" },
  finish: { en: "The test runs to its end", es: "La prueba llega al final" },
  clean: { en: "The test's sheets are removed", es: "Se eliminan las hojas de la prueba" },
} as const;

function agrees(value: SheetValue, expected: Constant): boolean {
  return typeof value === "number" && typeof expected === "number"
    ? Math.abs(value - expected) < 1e-12 * Math.abs(expected)
    : value === expected;
}

function compared(name: Text, value: SheetValue, expected: Constant): Outcome {
  const passed = agrees(value, expected);
  return { name, passed, detail: passed ? String(value) : `${JSON.stringify(value)} ≠ ${JSON.stringify(expected)}` };
}

/** Functions answer in their own time, and an unanswered one looks different on each platform, so this waits for the right answer. */
async function awaitCases(sheetName: string, areRight: (values: SheetValue[]) => boolean): Promise<SheetValue[]> {
  for (const deadline = Date.now() + PATIENCE_MILLISECONDS; ;) {
    const rows = await inExcel(({ workbook }) => {
      const sheet = workbook.worksheets.getItem(sheetName);
      return readCells(sheet, { row: 0, column: 1, rowCount: KNOWN_CASES.length, columnCount: 1 });
    });
    if (areRight(rows.flat()) || Date.now() > deadline) return rows.flat();
    await pause(POLL_MILLISECONDS);
  }
}

async function runCases(add: Additions, report: (outcome: Outcome) => void): Promise<void> {
  const { stored, results } = await addDay(add, TEST_DAY, inLanguage([TEST_PLAN], "en"));
  report({ name: STEPS.write, passed: true, detail: "" });
  const values = await awaitCases(results[0].name, (read) =>
    KNOWN_CASES.every(({ expected }, row) => agrees(read[row], expected)),
  );
  KNOWN_CASES.forEach(({ name, expected }, row) => report(compared(name, values[row], expected)));

  forgetDay(stored.name);
  report(compared(STEPS.reread, (await readSnapshot(stored.name)).sessionText, stored.sessionText));

  await inExcel(async ({ workbook }) => {
    const sheet = workbook.worksheets.getItem(stored.sheets[0].sheetName);
    sheet.getCell(TEST_EDIT.row, TEST_EDIT.column).values = [[TEST_EDIT.shiftBp]];
  });
  const last = KNOWN_CASES.length - 1;
  const edited = await awaitCases(results[0].name, (read) => agrees(read[last], TEST_EDIT.expected));
  report(compared(STEPS.edit, edited[last], TEST_EDIT.expected));
}

/** Writes, calculates and reads back cases with known answers in sheets of its own, then removes them. */
export async function runSelfTest(): Promise<SelfTestResult[]> {
  const results: SelfTestResult[] = [];
  let lastMs = Date.now();
  const report = (outcome: Outcome): void => {
    results.push({ ...outcome, durationMs: Date.now() - lastMs });
    lastMs = Date.now();
  };
  const reportFailure = (error: unknown): void =>
    report({ name: STEPS.finish, passed: false, detail: String((error as Error)?.message ?? error) });
  const isRecent = Office.context.requirements.isSetSupported("ExcelApi", EXCEL_API);
  report({ name: STEPS.version, passed: isRecent, detail: `ExcelApi ${EXCEL_API}` });
  await allOrNothing(async (add) => {
    await runCases(add, report).catch(reportFailure);
    const left = await add.undo();
    report({ name: STEPS.clean, passed: left.length === 0, detail: left.join(", ") });
  }).catch(reportFailure);
  return results;
}

function latestVersion(set: string): string {
  let minor = 0;
  while (minor < 99 && Office.context.requirements.isSetSupported(set, `1.${minor + 1}`)) minor++;
  return minor === 0 ? `no ${set}` : `${set} 1.${minor}`;
}

/** For whoever maintains the add-in, so in English. It says nothing of the workbook. */
export function selfTestReport(results: readonly SelfTestResult[]): string {
  const { diagnostics, displayLanguage, contentLanguage } = Office.context;
  return [
    `bme-margin ${VERSION} self-test: ${results.filter(({ passed }) => passed).length} of ${results.length} passed`,
    `Excel ${diagnostics.version} on ${diagnostics.platform}, shown in ${displayLanguage}, editing in ${contentLanguage}`,
    ["ExcelApi", "CustomFunctionsRuntime", "SharedRuntime"].map(latestVersion).join(", "),
    navigator.userAgent,
    ...results.map(({ name, passed, detail, durationMs }) =>
      [passed ? "pass" : "FAIL", `${durationMs} ms`, english(name), detail].join("\t").trimEnd(),
    ),
  ].join("\n");
}
