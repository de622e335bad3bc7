import type { ReportTable } from "../../../src/report/report";
import { layOut } from "../../../src/workbook/layout/lay-out";
import { wrappedHeightPoints } from "../../../src/workbook/layout/text-size";
import { runAtOnce } from "../../../src/workbook/pacing";
import { inLanguage } from "../../../src/workbook/plan-language";
import { reportPlan } from "../../../src/workbook/report-plan";

const layoutOf = (...tables: ReportTable[]) =>
  runAtOnce(layOut(inLanguage([reportPlan({ title: "Report", tables, notes: [], warnings: [] }, "Report")], "en")[0]));

const figures = (count: number): ReportTable => ({
  title: "Figures",
  columns: Array.from({ length: count }, () => ({ label: "EUR", format: "amount" })),
  rows: [Array(count).fill(-1_234_567.5)],
});

test.each([
  // A width of 12 leaves room for 10 digits. Three words of 6 take 19 or so, but no two share a line.
  ["111111 222222 333333", 3],
  ["1111 2222 3333", 2],
  ["1".repeat(25), 3],
  ["1\n2", 2],
])("%j takes %i lines", (text, lines) => {
  expect(wrappedHeightPoints(text, 12)).toBe(lines * 15);
});

test("one table's sentences run on under another's figures, and do not widen them", () => {
  const causes: ReportTable = {
    title: "Causes",
    columns: ["Account", "Cause"].map((label) => ({ label, format: "text" })),
    rows: [["A", "1234567890 ".repeat(12).trim()]],
  };
  const { columnWidths, merges, rowHeightsPoints } = layoutOf(figures(6), causes);
  // "-1,234,567.50" has 13 characters, and a column has 3 to spare. Seven words of 10 fit a line of 5 x 16.
  expect(columnWidths).toEqual(Array(6).fill(16));
  expect(merges).toContainEqual({ row: 8, column: 1, rowCount: 2, columnCount: 5 });
  expect(rowHeightsPoints.get(9)).toBe(30);
});

test("a formula's long result gets its row's height beforehand, since Excel will not fit it", () => {
  const values = [["Note"], ["111111 222222 333333"]];
  const blocks = [{ kind: "spill", row: 0, column: 0, formula: "=BME.X()", values, formats: ["text"] }] as const;
  expect([...runAtOnce(layOut({ name: "Sheet", blocks, columnWidths: [12] })).rowHeightsPoints]).toEqual([[1, 45]]);
});

test.each([
  [6, { isLandscape: false, pagesWide: 1 }],
  [15, { isLandscape: true, pagesWide: 1 }],
  [50, { isLandscape: true, pagesWide: 3 }],
])("%i columns of amounts print as %j", (count, page) => {
  expect(layoutOf(figures(count)).page).toEqual(page);
});
