import { plainValue, type Table } from "../../../src/formats/table";
import { findTable } from "../../../src/session/clearing-day";
import { editRows, loadTexts, sampleDay, withRows } from "../../support/sample";
import { contentOf, rowsOfTable, smallSample } from "../../support/saved-forms";

const scenarioRow = (day: string, tenor: string, scaled: number | "", plain: number | "", more = {}) => ({
  "Rate Type": "IRT",
  "Scenario Type": "HIS",
  "Scenario Date": day,
  "Scenario ID": day,
  "Index ID": "ESTR",
  "Index Currency": "EUR",
  "KnotPoint Symbol": tenor,
  "IRT Shift Scalated": scaled,
  "IRT Shift NonScalated": plain,
  ...more,
});
const load = (...rows: Record<string, string | number>[]) => loadTexts(withRows({}, "CSCENARIOS", rows));
const tablesOf = async (...rows: Record<string, string | number>[]) => contentOf(await load(...rows)).tables;

test("the sample's first row, -0.0003823 and -0.0005764, becomes basis points", async () => {
  const day = await sampleDay();
  const firstRow = (table: Table) => table.columns.slice(0, 3).map((column) => [column.name, plainValue(column, 0)]);
  const opening = [
    ["Scenario", "2022-07-19"],
    ["Date", "2022-07-19"],
  ];
  expect(firstRow(findTable(day, "irs", "CSCENARIOS scaled")!)).toEqual([...opening, ["ESTR 1M", -3.823]]);
  expect(firstRow(findTable(day, "irs", "CSCENARIOS plain")!)).toEqual([...opening, ["ESTR 1M", -5.764]]);
  expect(findTable(day, "irs", "CSCENARIOS plain")!.rowCount).toBe(1000);
  expect(findTable(day, "irs", "CSCENARIOS hypothetical")!.rowCount).toBe(4);
});

test("history runs oldest first, and 12M and 1Y are one factor", async () => {
  const tables = await tablesOf(
    scenarioRow("2026-06-16", "1Y", 0.0002, 0.0001),
    scenarioRow("2026-06-15", "12M", 0.0004, 0.0003),
  );
  expect(tables["CSCENARIOS plain"]).toEqual({
    columns: ["Scenario", "Date", "ESTR 12M"],
    rows: [
      ["2026-06-15", "2026-06-15", 3],
      ["2026-06-16", "2026-06-16", 1],
    ],
  });
});

test("the scaled set may be shorter than the plain one", async () => {
  const tables = await tablesOf(
    scenarioRow("2026-06-15", "1Y", "", 0.0003),
    scenarioRow("2026-06-16", "1Y", 0.0002, 0.0001),
  );
  expect([tables["CSCENARIOS plain"].rows.length, tables["CSCENARIOS scaled"].rows.length]).toEqual([2, 1]);
});

const sofr = { "Index ID": "SOFR", "Index Currency": "USD", "Conversion Exchange Rate": 0.9, "Fx Return": -0.01 };

test("another currency's conversion and the XRT rows get tables of their own", async () => {
  const exchange = {
    "Rate Type": "XRT",
    "Currency pair": "USD/EUR",
    "XRT Shift Scaled": 0.02,
    "XRT Shift non Scaled": 0.03,
  };
  const tables = await tablesOf(
    scenarioRow("2026-06-16", "1Y", 0, 0, sofr),
    scenarioRow("2026-06-16", "2Y", 0, 0, sofr),
    scenarioRow("2026-06-16", "", "", "", exchange),
  );
  expect(tables["CSCENARIOS fx"].rows).toEqual([["2026-06-16", "HIS", "USD", 0.9, -0.01, null, null]]);
  expect(tables["CSCENARIOS exchange rates"].rows).toEqual([
    ["2026-06-16", "HIS", "2026-06-16", "USD/EUR", 0.02, 0.03],
  ]);
});

test("an exact duplicate is counted once, with a warning", async () => {
  const day = await load(scenarioRow("2026-06-16", "1Y", 0, 0.0001), scenarioRow("2026-06-16", "12M", 0, 0.0001));
  expect(rowsOfTable(findTable(day, "irs", "CSCENARIOS plain")!)).toEqual([["2026-06-16", "2026-06-16", 1]]);
  expect(day.warnings).toEqual(["CSCENARIOS-EOD.csv, line 3: repeats line 2 and is counted once"]);
});

const first = scenarioRow("2026-06-16", "1Y", 0, 0);
test.each([
  [
    [first, scenarioRow("2026-06-16", "1Y", 0, 0.0001)],
    "line 3: conflicting duplicate: line 2 gives scenario 2026-06-16 another shift of ESTR 1Y",
  ],
  [[first, scenarioRow("2026-06-16", "2Y", "", 0)], 'line 3, field "IRT Shift Scalated": a value is needed'],
  [[first, scenarioRow("2026-06-15", "1Y", "", "")], 'line 3, field "IRT Shift NonScalated": a value is needed'],
  [[first, { ...first, "Scenario Date": "2026-06-15" }], "scenario 2026-06-16 is dated 2026-06-16 on line 2"],
  [[first, { ...first, rptSessionDate: "2026-06-18" }], "the row is of 2026-06-18, but line 2 is of 2026-06-17"],
  [[{ ...first, "Scenario Type": "OLD" }], 'expected HIS or HYP, not "OLD"'],
  [[{ ...first, "Scenario Date": "", "Scenario ID": "S1" }], "historical scenario S1 needs a date"],
  [
    [
      { ...first, ...sofr },
      { ...first, ...sofr, "KnotPoint Symbol": "2Y", "Fx Return": 0 },
    ],
    "line 2 gives USD another value",
  ],
  [[], "the file has no interest rate scenarios"],
])("fault %# is refused", (rows, message) => expect(load(...rows)).rejects.toThrow(message));

test.each(["2026-06-10", "PARALLEL_UP_100"])("scenario %s with a factor missing is refused", async (id) => {
  const isLost = (row: Record<string, string>) =>
    row["Scenario ID"] === id && row["Index ID"] === "ESTR" && row["KnotPoint Symbol"] === "10Y";
  const texts = editRows(smallSample(), "CSCENARIOS", (row) => (isLost(row) ? null : row));
  await expect(loadTexts(texts)).rejects.toThrow(
    new RegExp(`^CSCENARIOS-EOD.csv, line \\d+: scenario ${id} is missing the factor ESTR 10Y`),
  );
});
