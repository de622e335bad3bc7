import { once } from "../../src/engine/cache";
import { english } from "../../src/engine/text";
import * as BME from "../../src/functions";
import { historyOf } from "../../src/reconcile/history";
import { irsReport } from "../../src/report/irs/margin-report";
import { registerDay } from "../../src/workbook/session-store";
import { TODAY } from "../engine/rates/made-up-market";
import { breaksOf, edited, type Row, rowsIn } from "../reconcile/irs/faults";
import { sampleDay } from "../support/sample";

const withFactors = async (factor: (rate: number, years: number, row: Row) => number) =>
  edited(await sampleDay(), "CCURVES", (row) => ({
    "Discount Curve value": factor(row["Zero Rate Curve value"], (row["KnotPoint Maturity Date"] - TODAY) / 365, row),
  }));
const quarterly = once(() => withFactors((rate, years) => (1 + rate / 4) ** (-4 * years)));
const MISFIT = /discount factors of CCURVES \(30\), 30 cannot be reproduced, and the largest gap is 0.38%/;
const SAMPLE_HVAR = 7_555_681.43;
const _ = undefined;

describe("under a convention that we do not know", () => {
  const session = once(async () => registerDay(await quarterly()));
  const swap = [
    ["Contract", "Side", "Notional"],
    ["CSW10YE6M", "pay", 1e6],
  ];

  test.each<[string, (cell: string, settings?: any) => Promise<number>]>([
    ["HVAR", (cell, settings) => BME.HVAR([["HOUSE01"]], [[cell]], _, _, settings)],
    ["ES", (cell, settings) => BME.ES([["HOUSE01"]], [[cell]], _, _, settings)],
    ["DISCOUNT_FACTOR", (cell, settings) => BME.DISCOUNT_FACTOR("5Y", cell, _, settings)],
    ["ZERO_RATE", (cell, settings) => BME.ZERO_RATE("5Y", cell, _, settings)],
    ["FORWARD_RATE", (cell, settings) => BME.FORWARD_RATE("5Y", cell, "ESTR", "1Y", settings)],
  ])("%s is refused with the misfit until the convention is set", async (_name, call) => {
    await expect(call(await session())).rejects.toThrow(MISFIT);
    await expect(call(await session(), [["gamma", "parallel"]])).rejects.toThrow(/compounding=continuous/);
    const ofSample = await call(registerDay(await sampleDay()));
    expect(await call(await session(), [["compounding", "continuous"]])).toBe(ofSample);
  });

  test.each<[string, (cell: string) => Promise<unknown[][]>]>([
    ["IM", (cell) => BME.IM("CLIENT02", cell)],
    ["SENSITIVITIES", (cell) => BME.SENSITIVITIES("CLIENT02", cell)],
    ["STRESS", (cell) => BME.STRESS("CLIENT02", cell)],
    ["PNL", (cell) => BME.PNL([["CLIENT02"]], [[cell]])],
    ["WORST_SCENARIOS", (cell) => BME.WORST_SCENARIOS([["CLIENT02"]], [[cell]])],
    ["PNL_HISTOGRAM", (cell) => BME.PNL_HISTOGRAM([["CLIENT02"]], [[cell]])],
    ["PSA", (cell) => BME.PSA([["CLIENT02"]], [[cell]])],
    ["BUCKET_PV01", (cell) => BME.BUCKET_PV01([["CLIENT02"]], [[cell]])],
    ["GENERIC_PV01", (cell) => BME.GENERIC_PV01(cell)],
    ["SWAP_VALUE", (cell) => BME.SWAP_VALUE(swap, cell)],
    ["WHAT_IF", (cell) => BME.WHAT_IF("CLIENT02", cell, swap)],
  ])("%s spills the misfit", async (_name, call) => {
    const text = (await call(await session())).join("\n");
    expect(text).toMatch(MISFIT);
    expect(text).not.toContain("NaN");
  });

  test("spills with that warning still feed the next function", async () => {
    const ratios = async (cell: string) =>
      BME.HEDGE_RATIO(await BME.BUCKET_PV01([["CLIENT02"]], [[cell]]), await BME.GENERIC_PV01(cell));
    const hvar = async (cell: string) => BME.HVAR(await BME.SENSITIVITIES("CLIENT02", cell), [[cell]]);
    const sample = registerDay(await sampleDay());
    expect(await ratios(await session())).toEqual(await ratios(sample));
    expect(await hvar(await session())).toBe(await hvar(sample));
  });

  test("the history says so", async () => {
    const [{ warnings }] = await historyOf([await quarterly()]);
    expect(warnings.map(english).join()).toMatch(MISFIT);
  });
});

test("a value that is only near BME's is applied, but leaves a break and no quiet number", async () => {
  const day = await withFactors((rate, years) => (1 + rate) ** ((-years * 365) / 365.25));
  await expect(BME.HVAR([["HOUSE01"]], [[registerDay(day)]])).rejects.toThrow(/30 cannot.*compounding=annual/);
  expect(breaksOf(day).map(({ measure }) => measure)).toContainEqual(expect.stringMatching(/^Curve discount factors/));
});

test("rounded discount factors, or one wrong one, do not stop a lone number", async () => {
  const isWrong = (row: Row) => row["Index ID"] === "ESTR" && row["KnotPoint Symbol"] === "5Y";
  const days = [
    await withFactors((rate, years) => Number(Math.exp(-rate * years).toFixed(7))),
    await withFactors((rate, years, row) => (isWrong(row) ? 0.5 : Math.exp(-rate * years))),
  ];
  for (const day of days) expect(await BME.HVAR([["HOUSE01"]], [[registerDay(day)]])).toBeCloseTo(SAMPLE_HVAR, 1);
});

test("a settings row sets a convention, a blank leaves it to the files, and an unknown value is refused", async () => {
  const session = registerDay(await sampleDay());
  const hvar = (value: string) => BME.HVAR([["HOUSE01"]], [[session]], _, _, [["compounding", value]]);
  // QuantLib's, with the sample's rates read as compounded yearly.
  expect(await hvar("Annual")).toBeCloseTo(7_419_207.76, 1);
  expect(await hvar("")).toBeCloseTo(SAMPLE_HVAR, 1);
  await expect(hvar("weekly")).rejects.toThrow(/compounding.*continuous/);
});

test("where the knots have no discount factors, the coupons' show the compounding", async () => {
  const blank = await withFactors(() => NaN);
  // The same rates on ACT/365, restated on ACT/360.
  const day = edited(blank, "CCURVES", (row) => ({
    "Zero Rate Curve value": (row["Zero Rate Curve value"] * 360) / 365,
  }));
  const steps = await BME.IM("HOUSE01", registerDay(day));
  expect(BME.FIGURE(steps, "NPV")).toBeCloseTo(14_304_144.62, 1);
  expect(steps.join()).toMatch(/ACT\/360. This is not our default, and is shown by the discount factors of coupons/);
});

test("the margin report mentions a proposed percentile until it is accepted", async () => {
  const sample = await sampleDay();
  const loss = (account: string, rank: number) =>
    -rowsIn(sample, "CWORSTSCENARIOS").find(
      (row) => row.MarginAccount === account && row["Scenario Type"] === "NS" && row["Ordinal Scenario"] === rank,
    )!["Scenario Amount"];
  const day = edited(sample, "CTOTALINITIALMARGIN", ({ MarginAccount }) => ({
    "HVaR Value": 0.99 * loss(MarginAccount, 11) + 0.01 * loss(MarginAccount, 10),
  }));
  expect(irsReport(day).warnings.map(english)).toEqual([expect.stringMatching(/set hvar-tail=percentile\.$/)]);
  expect(irsReport(day, { conventions: { "hvar-tail": "percentile" } }).warnings).toEqual([]);
});
