import { english, translate } from "../../src/engine/text";
import { reconcileDay } from "../../src/reconcile/reconcile-day";
import { drillDown } from "../../src/report/drill-down/drill-down";
import { queryToBme } from "../../src/report/query";
import type { ClearingDay } from "../../src/session/clearing-day";
import { marginOf } from "../../src/session/irs/account-margin";
import { expectAmount, expectedResults } from "../support/expected";
import { editRows, loadTexts, sampleDay, sampleTexts, withoutFiles } from "../support/sample";
import { twoCurrencyDay } from "../support/two-currencies";

const { accounts } = expectedResults();

function level(day: ClearingDay, account: string, ...path: number[]) {
  const { report, trail } = drillDown({ day, settings: {}, margin: marginOf(day, account) }, path);
  const table = report.tables.find(({ lastRowIsTotal }) => lastRowIsTotal)!;
  const rows = table.rows.map((row) =>
    row.map((cell) => (cell && typeof cell === "object" ? english(cell) : cell)),
  ) as any[][];
  const added = rows.slice(0, -1).reduce((total, row) => total + row.at(-1), 0);
  return { report, trail: trail.map(english), rows, added };
}

test.each<any>(accounts)("each level of $account adds up to the one above", async ({ account, hvar, es, psa }) => {
  const day = await sampleDay();
  expectAmount(level(day, account, 3).added, psa);
  for (const [step, figure] of [hvar, es].entries()) {
    const scenarios = level(day, account, step);
    expectAmount(scenarios.added, figure);
    const trades = level(day, account, step, 2);
    expect(trades.added).toBeCloseTo(scenarios.rows[2][2], 3);
    for (const [trade, row] of trades.rows.slice(0, -1).entries()) {
      expect(level(day, account, step, 2, trade).added).toBeCloseTo(row[2], 3);
    }
  }
});

test("a coupon shows its working and its own line of the file", async () => {
  const day = await sampleDay();
  const { report, trail, rows } = level(day, "HOUSE01", 0, 9, 0, 0);
  expect(rows.at(-1)!.slice(1)).toEqual(level(day, "HOUSE01", 0, 9, 0).rows[0].slice(1, 3));
  const line = Number(/CCOUPONS.*line (\d+)/.exec(english(report.tables[1].title))![1]);
  const written = sampleTexts().CCOUPONS.split("\r\n")[line - 1];
  expect(written).toContain(trail[3]);
  expect(written.replaceAll("-", "")).toContain(trail[4].slice(0, 10).replaceAll("-", ""));
});

test("each step shows its arithmetic and its section", async () => {
  const { rows } = level(await twoCurrencyDay(0.2), "BOTH");
  expect(rows.slice(2).map(([, , working]) => working)).toEqual([
    "0.2 x (1,000.00 + 450.00)",
    "max(50.00 x √(5/5); 290.00), §1.3",
    "BME's own figure, unchecked, §3",
    "BME's own figure, unchecked",
    "290.00 x 1.1 + 7.00 + 3.00, §2, §4",
  ]);
});

test("without coupons, a scenario is shared out by risk factor", async () => {
  const day = await loadTexts(withoutFiles(sampleTexts(), "CCOUPONS"));
  const { account, hvarDeltaGamma } = accounts[0];
  const factors = level(day, account, 0, 9, 0);
  expect(factors.trail).toHaveLength(3);
  expectAmount(-factors.added, hvarDeltaGamma);
});

test("the query to BME holds the member, account, date, file, line, both figures and the cause", async () => {
  const raised = editRows(sampleTexts(), "CTOTALINITIALMARGIN", (row) =>
    row.MarginAccount === "HOUSE01" ? { ...row, "HVaR Value": "7600000.00" } : row,
  );
  const day = await loadTexts(raised);
  const check = (await reconcileDay(day))[0].checks.find(
    ({ status, measure }) => status === "break" && measure === "HVaR",
  )!;
  const line = raised.CTOTALINITIALMARGIN.split("\r\n").findIndex((text) => text.includes("HOUSE01")) + 1;
  const query = queryToBme(day, check);
  for (const part of [
    "Member: A999\nAccount: HOUSE01\nDate: 2026-06-17",
    `File: CTOTALINITIALMARGIN-EOD.csv, line ${line}`,
    "BME's figure: 7,600,000.00",
    "Our figure: 7,555,681.43",
    english(check.cause!),
  ]) {
    expect(english(query)).toContain(part);
  }
  expect(translate(query, "es")).toMatch(/^Asunto: Consulta sobre HVaR, HOUSE01.*Nuestra cifra: 7\.555\.681,43/s);
});
