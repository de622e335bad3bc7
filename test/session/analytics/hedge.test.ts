import fc from "fast-check";
import { english } from "../../../src/engine/text";
import { hedgeReport, surchargeStepsTable } from "../../../src/report/analytics/hedge";
import { hedgeOf } from "../../../src/session/analytics/hedge";
import type { NewSwap } from "../../../src/session/analytics/new-swaps";
import { whatIf } from "../../../src/session/analytics/what-if";
import { marginOf } from "../../../src/session/irs/account-margin";
import { tradesOfAccount } from "../../../src/session/irs/exposures";
import { editRows, loadTexts, rowsOf, sampleDay, sampleTexts, withoutFiles } from "../../support/sample";
import {
  expectFigures,
  expectSameMargin,
  QUANTLIB,
  shortTexts,
  tradeDay,
  tradeTexts,
  twoCurrencyTexts,
  withCleared,
  withoutTrades,
} from "./days";

test("the suggested swaps give QuantLib's margin", async () => {
  const { added, after } = hedgeOf(await sampleDay(), "HOUSE01", { maxNotional: 100e6, lot: 50e6 });
  expect(added.map(({ trade, side, notional, rate }) => [trade.contractCode, side, notional, rate])).toEqual(
    ["CSW20YE6M", "CSW30YE6M"].map((code) => [code, "receive", 100e6, expect.closeTo(QUANTLIB.parRates[code], 12)]),
  );
  expectFigures(after, QUANTLIB.hedged);
});

test.each([
  ["HOUSE01", 50e6],
  ["CLIENT01", 20e6],
  ["CLIENT02", 7e6],
])("no pair of swaps within the limits does better for %s", async (account, lot) => {
  const day = await tradeDay();
  const sizes = [-3, -2, -1, 1, 2, 3];
  const swaps = Object.keys(QUANTLIB.parRates).flatMap((contractCode) =>
    sizes.map((lots): NewSwap => {
      const rate = QUANTLIB.parRates[contractCode];
      return { contractCode, rate, side: lots > 0 ? "pay" : "receive", notional: Math.abs(lots) * lot };
    }),
  );
  const pairs = swaps.flatMap((first) =>
    swaps.filter((second) => second.contractCode > first.contractCode).map((second) => [first, second]),
  );
  const every = [...swaps.map((swap) => [swap]), ...pairs].map((add) => whatIf(day, account, { add }).after.totalIm!);
  expect(hedgeOf(day, account, { lot, maxNotional: 3 * lot }).after.totalIm).toBeCloseTo(Math.min(...every), 2);
});

test("a small account's hedge is not held back by the size of a long swap's lot", async () => {
  const day = await sampleDay();
  // Found by a long random search.
  const add: NewSwap[] = [
    { contractCode: "CSW02YE6M", side: "pay", notional: 33e6 },
    { contractCode: "CSW20YE6M", side: "receive", notional: 15e6 },
    { contractCode: "CSW30YE6M", side: "receive", notional: 4e6 },
  ];
  const known = whatIf(day, "CLIENT02", { add }).after.totalIm!;
  expect(hedgeOf(day, "CLIENT02", { maxSwaps: 3 }).after.totalIm).toBeLessThan(known + 0.01);
});

test("for any book and limits, a hedge keeps within them, never raises IM and equals a fresh calculation", async () => {
  const ids = tradesOfAccount(await tradeDay(), "HOUSE01").map(({ id }) => id);
  const cases = fc.record({
    gone: fc.subarray(ids, { maxLength: ids.length - 1 }),
    maxSwaps: fc.integer({ min: 1, max: 6 }),
    lot: fc.constantFrom(1e6, 25e6, 400e6),
    mostLots: fc.constantFrom(1, 4.5, Infinity),
    revalue: fc.constantFrom("worst" as const, "all" as const, "none" as const),
    circular: fc.constantFrom("2023" as const, "2018" as const),
  });
  const property = fc.asyncProperty(cases, async ({ gone, maxSwaps, lot, mostLots, ...settings }) => {
    const texts = withoutTrades(tradeTexts(), (row) => gone.includes(row["CCP Trade Id"]));
    const limits = { maxSwaps, lot, maxNotional: lot * mostLots };
    const { before, after, added } = hedgeOf(await loadTexts(texts), "HOUSE01", limits, settings);
    expect(added.length).toBeLessThanOrEqual(maxSwaps);
    expect(added.filter(({ notional }) => notional % lot !== 0 || notional > limits.maxNotional)).toEqual([]);
    const cleared = added.reduce((files, { trade }, n) => withCleared(files, "HOUSE01", `H${n}`, trade), texts);
    const fresh = marginOf(await loadTexts(cleared), "HOUSE01", settings);
    expectSameMargin(after, fresh);
    expect(fresh.totalIm).toBeLessThanOrEqual(before.totalIm!);
  });
  await fc.assert(property, { seed: 5, numRuns: 10 });
});

test("when the smallest lot overshoots, no swap is suggested", async () => {
  const day = await tradeDay();
  const hedge = hedgeOf(day, "CLIENT02", { lot: 5e9 });
  expect([hedge.added, hedge.after.totalIm]).toEqual([[], hedge.before.totalIm]);
  expect(english(hedgeReport(day, hedge, {}).warnings[0])).toMatch(/No generic swap within these limits/);
});

test("under the floor, each currency is hedged with its own generic swap", async () => {
  const texts = twoCurrencyTexts(0.8);
  const { before, after, added } = hedgeOf(await loadTexts(texts), "HOUSE01");
  expect(added.map(({ trade, side }) => `${trade.currency} ${side}`)).toEqual(["EUR receive", "CHF pay"]);
  expect(after.totalIm).toBeLessThan(before.totalIm! / 2);
  const cleared = added.reduce((files, { trade }, n) => withCleared(files, "HOUSE01", `H${n}`, trade), texts);
  expectSameMargin(after, marginOf(await loadTexts(cleared), "HOUSE01"));
});

test("an account with no coupons is hedged as delta-gamma would hedge its trades", async () => {
  const limits = { lot: 10e6 };
  const [reported, own] = [
    hedgeOf(await loadTexts(withoutFiles(shortTexts(), "CCOUPONS")), "HOUSE01", limits),
    hedgeOf(await tradeDay(), "HOUSE01", limits, { revalue: "none" }),
  ].map(({ added }) => added.map(({ trade, side, notional }) => [trade.contractCode, side, notional]));
  expect(reported).toHaveLength(2);
  expect(reported).toEqual(own);
});

test("the distance to the next step is from BME's own face amounts to the survey's sizes", async () => {
  const { rows } = surchargeStepsTable(hedgeOf(await sampleDay(), "HOUSE01", { maxSwaps: 1 }));
  const faces = rowsOf(sampleTexts(), "CLIQUIDMARGIN").filter((row) => row.MarginAccount === "HOUSE01");
  // Market size x multiple: 100m x 2, 200m x 1, 40m x 2, 50m x 2 and 60m x 5.
  const steps = [
    [200e6, 3],
    [200e6, 0.7],
    [80e6, 5],
    [100e6, 6],
    [300e6, 9],
  ];
  expect(rows.map((row) => row.slice(3, 5))).toEqual(
    steps.map(([size, bp], bucket) => [expect.closeTo(size - Math.abs(Number(faces[bucket].Notional)), -1), bp]),
  );
});

test("past the survey there is no next step", async () => {
  const day = await loadTexts(editRows(tradeTexts(), "CLIQUIDITYMARGIN", (row) => ({ ...row, NominalMax: 1000 })));
  expect(surchargeStepsTable(hedgeOf(day, "HOUSE01", { maxSwaps: 1 })).rows[4].slice(3, 5)).toEqual([null, null]);
});

test("limits that make no sense, and a PSA that we cannot compute, are refused", async () => {
  const day = await tradeDay();
  expect(() => hedgeOf(day, "HOUSE01", { maxSwaps: 0 })).toThrow(/whole number from 1/);
  expect(() => hedgeOf(day, "HOUSE01", { lot: 5 })).toThrow(/in units, not millions/);
  expect(() => hedgeOf(day, "HOUSE01", { maxNotional: 100 })).toThrow(/less than one lot/);
  const byPv01 = await loadTexts(editRows(shortTexts(), "CLIQUIDITYMARGIN", (row) => ({ ...row, PV01Max: 1000 })));
  expect(() => hedgeOf(byPv01, "HOUSE01")).toThrow(/multicurrency model/);
});
