import { join } from "node:path";
import { english } from "../../../src/engine/text";
import { fileFromText } from "../../../src/formats/input-file";
import { readFactorFile } from "../../../src/formats/own/analytics";
import { ownScenarioPnl, ownScenariosReport } from "../../../src/report/analytics/own-scenarios";
import {
  ownGridOfCells,
  ownGridOfTable,
  ownScenarioMargin,
  type OwnScenarios,
} from "../../../src/session/analytics/own-scenarios";
import type { ClearingDay } from "../../../src/session/clearing-day";
import { marginOf } from "../../../src/session/irs/account-margin";
import { expectAmount, expectedResults, historyRange, SAMPLES } from "../../support/expected";
import { editRows, loadTexts, rowsOf, sampleDay, withoutFiles } from "../../support/sample";
import { QUANTLIB, shortTexts, tradeDay, tradeTexts, twoCurrencyTexts } from "./days";

function over(day: ClearingDay, cells: unknown[][], rest: Partial<OwnScenarios> = {}, account = "HOUSE01") {
  const result = ownScenarioMargin(day, account, { grid: ownGridOfCells(cells, "scenarios"), kind: "shifts", ...rest });
  return { ...result, warnings: ownScenariosReport(day, result, {}).warnings.map(english).join("\n") };
}
const rows = (...lines: string[]) =>
  lines.map((line) => line.split(";").map((cell) => (/^-?[\d.]+$/.test(cell) ? Number(cell) : cell)));
const PARALLEL = rows("Scenario;All", "Up;25", "Down;-25");

test("parallel shifts give QuantLib's P&L, and the margin is the loss with MPOR, solvency and PSA", async () => {
  const result = over(await sampleDay(), PARALLEL);
  const [down, up] = ownScenarioPnl(result);
  expect([down.scenario, up.scenario, result.warnings]).toEqual(["Down", "Up", ""]);
  expectAmount(up.pnl, QUANTLIB.parallelPnl[25]);
  expectAmount(result.after.totalIm, -1.1 * QUANTLIB.parallelPnl[-25] + QUANTLIB.before.psa);
});

test.each<any>(expectedResults().accounts)("the sample's own history gives $account its margin", async (expected) => {
  const [header, ...dates] = historyRange(join(SAMPLES, "sample.history.csv.gz"));
  const history = { kind: "history", decay: expectedResults().decay } as const;
  const { after, warnings } = over(await sampleDay(), [header, ...dates.reverse()], history, expected.account);
  expectAmount(after.totalIm, expected.totalIm);
  // The file rounds scaled shifts to 0.001 bp, on moves of some 15 bp.
  expect(Math.abs(after.es!.value / expected.es - 1)).toBeLessThan(3e-5);
  expect(warnings).toBe("");
});

test("a history of date cells with no decay is unscaled, and says so", async () => {
  const history = [["Date", "All"], ...[0.02, 0.03, 0.03, 0.03, 0.03, 0.0175].map((rate, day) => [46000 + day, rate])];
  const result = over(await sampleDay(), history, { kind: "history" });
  expectAmount(result.after.es!.value, -QUANTLIB.parallelPnl[-25]);
  expect(ownScenarioPnl(result)[0].scenario).toBe("2025-12-14");
  expect(result.warnings).toMatch(/No decay was given/);
});

test("a curve's own columns come before a tenor's, and knots between tenors are interpolated", async () => {
  const result = over(await tradeDay(), rows("Scenario;2Y;10Y;EURIBOR 3M;euribor_6m 1Y;SONIA 5Y", "A;-8;8;3;4;99"));
  const shiftOf = (factor: string) => result.scenarios.shiftsBp[result.scenarios.factors.indexOf(factor)][0];
  const factors = ["ESTR 1M", "ESTR 2Y", "ESTR 5Y", "ESTR 30Y", "EURIBOR_3M 10Y", "EURIBOR_6M 12M", "EURIBOR_6M 7Y"];
  expect(factors.map(shiftOf)).toEqual([-8, -8, -8 + (16 * 3) / 8, 8, 3, 4, 4]);
  expect(result.warnings).toMatch(/not used: SONIA 5Y.*\n.*linear between the tenors given/);
});

test("BME's scenarios are not needed", async () => {
  const { before, after } = over(await loadTexts(withoutFiles(tradeTexts(), "CSCENARIOS")), PARALLEL);
  expect(before.totalIm).toBeNull();
  expectAmount(after.baseIm, -QUANTLIB.parallelPnl[-25]);
});

test("with sensitivities alone, the base IM is by delta-gamma and there is no total", async () => {
  const texts = withoutFiles(shortTexts(), "CCOUPONS", "CCURVES");
  const risk = rowsOf(texts, "CSENSITIVITY").filter((row) => row.MarginAccount === "HOUSE01");
  const loss = risk.reduce(
    (total, row) => total + 25 * Number(row["Zero Delta"]) - (625 * Number(row["Zero Gamma"])) / 2,
    0,
  );
  const { after } = over(await loadTexts(texts), PARALLEL);
  expectAmount(after.baseIm, loss);
  expect(after.totalIm).toBeNull();
});

test("a second currency converts at today's rate, as files with the same shifts and no FX return would", async () => {
  const texts = twoCurrencyTexts(0.8);
  const same = editRows(texts, "CSCENARIOS", (row) => {
    const shift = row["Index ID"] === "SARON" ? 0.001 : -0.002;
    return { ...row, "IRT Shift Scalated": shift, "IRT Shift NonScalated": shift, "Fx Return": 0 };
  });
  const { after, warnings } = over(await loadTexts(texts), rows("Scenario;All;SARON", "A;-20;10"));
  expectAmount(after.totalIm, marginOf(await loadTexts(same), "HOUSE01").totalIm!);
  expect(warnings).toMatch(/Exchange rates stay/);
});

test("shifts typed as fractions are pointed out", async () => {
  expect(over(await tradeDay(), rows("Scenario;All", "Down;-0.0025")).warnings).toMatch(
    /in bp, and the largest here is 0.0025/,
  );
});

const week = (rate: number) => rows("Date;All", ...[1, 2, 3, 4, 5, 6].map((day) => `2026-06-0${day};${rate}`));
test.each<[RegExp, unknown[][], Partial<OwnScenarios>?]>([
  [/first column must name the scenario/, rows("ESTR;All", "10;20")],
  [/no column shifts EURIBOR_3M/, rows("Scenario;ESTR;EURIBOR_6M", "A;1;1")],
  [/"ESTR" and "ESTR 5Y" shift the same knots/, rows("Scenario;All;ESTR;ESTR 5Y", "A;1;1;1")],
  [/"ESTR long" does not end in a tenor/, rows("Scenario;All;ESTR long", "A;1;1")],
  [/row 3, field "All": "ten" is not a number/, rows("Scenario;All", "A;1", "B;ten")],
  [/row 2: expected a date/, PARALLEL, { decay: 0.97 }],
  [/decay: expected a fraction/, PARALLEL, { decay: 97 }],
  [/row 2, field "All": .* not 2.5: did you mean 0.025/, week(2.5), { kind: "history" }],
  [/needs more than 5 dates/, week(0.02).slice(0, 6), { kind: "history" }],
])("refused: %s", async (message, cells, rest = {}) => {
  const day = await tradeDay();
  expect(() => over(day, cells, rest)).toThrow(message);
});

describe("a file", () => {
  const read = async (text: string) => ownGridOfTable(await readFactorFile(fileFromText("own.csv", text), {}));

  test("is read as Spanish Excel saves it", async () => {
    const grid = await read(
      "Mis curvas;;\r\nFecha;ESTR 1Y;ESTR 10Y;\r\n13/06/2026;0,0215;2,5%\r\n01/07/2026;0;-0,001\r\n",
    );
    expect([grid.labels, grid.factors, grid.rows]).toEqual([
      ["2026-06-13", "2026-07-01"],
      ["ESTR 1Y", "ESTR 10Y"],
      [3, 4],
    ]);
    expect(grid.columns.map((column) => [...column])).toEqual([
      [0.0215, 0],
      [0.025, -0.001],
    ]);
  });

  test.each<[string, RegExp]>([
    ["Scenario;All\nA;1\nB;\n", /own.csv, line 3/],
    ["Scenario;All\nA;1\nB;x\n", /line 3, field "All"/],
    ["Scenario,All\nA,1,5\n", /line 2/],
    ["A;1;2\nB;3;4\n", /line 1: expected a header/],
    ["Scenario;ESTR 12M;ESTR 1Y\nA;1;2\n", /ESTR 1Y has two columns/],
    ["Scenario;All\n", /no rows/],
    ["", /expected a header/],
  ])("%j is refused", (text, message) => expect(read(text)).rejects.toThrow(message));
});
