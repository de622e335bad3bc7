import type { Text } from "../../engine/text";
import type { Constant } from "../sheet-plan";
import { addDay } from "./add-sheets";
import { allOrNothing, type Additions } from "./additions";
import { forgetDay, readSnapshot } from "./days";
import { readCells, type SheetValue } from "./read-cells";
import { inExcel } from "./run";
import { KNOWN_CASES, TEST_DAY, TEST_EDIT, TEST_PLAN } from "./self-test-cases";

export interface SelfTestResult {
  readonly name: Text;
  readonly passed: boolean;
  readonly detail: string;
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

function compared(name: Text, value: SheetValue, expected: Constant): SelfTestResult {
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
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  }
}

async function runCases(add: Additions, report: (result: SelfTestResult) => void): Promise<void> {
  const { stored, results } = await addDay(add, TEST_DAY, [TEST_PLAN]);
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
  const isRecent = Office.context.requirements.isSetSupported("ExcelApi", EXCEL_API);
  const results: SelfTestResult[] = [{ name: STEPS.version, passed: isRecent, detail: `ExcelApi ${EXCEL_API}` }];
  const reportFailure = (error: unknown): void => {
    results.push({ name: STEPS.finish, passed: false, detail: String((error as Error)?.message ?? error) });
  };
  await allOrNothing(async (add) => {
    await runCases(add, (result) => results.push(result)).catch(reportFailure);
    const left = await add.undo();
    results.push({ name: STEPS.clean, passed: left.length === 0, detail: left.join(", ") });
  }).catch(reportFailure);
  return results;
}
