import { roundingResidue } from "../../../src/engine/analytics/contribution";
import { sum } from "../../../src/engine/collections";
import { byFactorTable } from "../../../src/report/analytics/attribution";
import { attributionOf, effectOfRemoving } from "../../../src/session/analytics/attribution";
import { marginOf } from "../../../src/session/irs/account-margin";
import type { Settings } from "../../../src/session/settings";
import { expectAmount, expectedResults } from "../../support/expected";
import { editRows, loadTexts, sampleDay, sampleTexts, withoutFiles } from "../../support/sample";
import { QUANTLIB, tradeDay, tradeTexts, twoCurrencyTexts, withoutTrades } from "./days";

const total = (parts: readonly { contribution: number }[]) => sum(parts.map(({ contribution }) => contribution));

test("each trade's and each knot's share is QuantLib's loss in the scenario that sets HVaR", async () => {
  const { trades, factors } = attributionOf(await sampleDay(), "HOUSE01");
  expect(trades.map(({ name }) => name).sort()).toEqual(Object.keys(QUANTLIB.byTrade));
  for (const { name, contribution } of trades) expectAmount(contribution, QUANTLIB.byTrade[name]);
  for (const [factor, expected] of Object.entries<number>(QUANTLIB.byFactor))
    expectAmount(factors.find((part) => part.factor === factor)?.contribution ?? 0, expected);
});

test.each<any>(expectedResults().accounts)("$account adds up to its base IM every way", async ({ account, baseIm }) => {
  const attribution = attributionOf(await sampleDay(), account);
  expectAmount(attribution.baseIm, baseIm);
  expect(total(attribution.trades)).toBeCloseTo(attribution.baseIm, 7);
  for (const by of ["curve", "tenor", "factor"] as const) {
    const { rows } = byFactorTable(attribution, by);
    expect(sum(rows.slice(0, -1).map((row) => row[1] as number))).toBeCloseTo(attribution.baseIm, 7);
    expectAmount(rows.at(-1)![2], 1.1 * baseIm);
  }
});

/** Euler: a trade's share is the margin's slope as the trade grows. Fresh margins of edited files measure that. */
describe.each<[string, () => any, string, Settings, string[]]>([
  ["HVaR, for a client's longer MPOR", tradeTexts, "CLIENT01", { hvarRank: 1 }, []],
  ["ES", tradeTexts, "HOUSE01", { hvarRank: 15 }, []],
  ["delta-gamma", tradeTexts, "HOUSE01", { revalue: "none" }, []],
  ["every scenario revalued", tradeTexts, "HOUSE01", { revalue: "all" }, []],
  ["two currencies", () => twoCurrencyTexts(0), "HOUSE01", {}, ["T000002F"]],
  ["the floor", () => twoCurrencyTexts(0.8), "HOUSE01", {}, ["T000002F"]],
])("set by %s", (name, textsOf, account, settings, further) => {
  test("a share is the slope of the base IM in the trade's size", async () => {
    const texts = textsOf();
    const attribution = attributionOf(await loadTexts(texts), account, settings);
    expect(attribution.byFloor).toBe(name === "the floor");
    const { trades, baseIm } = attribution;
    for (const id of [trades[0].name, trades.at(-1)!.name, ...further]) {
      const grown = editRows(texts, "CCOUPONS", (row) =>
        row["CCP Trade Id"] === id ? { ...row, Notional: Number(row.Notional) * 1.001 } : row,
      );
      const slope = (marginOf(await loadTexts(grown), account, settings).baseIm! - baseIm) / 0.001;
      expectAmount(trades.find((trade) => trade.name === id)!.contribution, slope);
    }
    expect(Math.abs(attribution.beyondDeltaGamma)).toBeLessThan(name === "delta-gamma" ? 1e-6 : 0.05 * baseIm);
  });
});

test("the effect of removing a trade is the margin of the files without it", async () => {
  const day = await tradeDay();
  const { margin, trades } = attributionOf(day, "CLIENT01");
  for (const { name, trade } of trades.slice(0, 3)) {
    const fresh = marginOf(
      await loadTexts(withoutTrades(tradeTexts(), (row) => row["CCP Trade Id"] === name)),
      "CLIENT01",
    );
    expect(effectOfRemoving(day, margin, trade)).toEqual({
      baseIm: expect.closeTo(fresh.baseIm! - margin.baseIm!, 2),
      totalIm: expect.closeTo(fresh.totalIm! - margin.totalIm!, 2),
    });
  }
});

test("where the tail is a gain, nothing is owed and no trade has a share", async () => {
  const { baseIm, trades } = attributionOf(await tradeDay(), "HOUSE01", { hvarRank: 95, esCount: 100, revalue: "all" });
  const mirrored = await loadTexts(
    editRows(tradeTexts(), "CCOUPONS", (row) => ({ ...row, Leg_Side: row.Leg_Side === "P" ? "R" : "P" })),
  );
  // The mean of all scenarios is a gain for one of the two sides.
  const gaining = baseIm === 0 ? trades : attributionOf(mirrored, "HOUSE01", { hvarRank: 95, esCount: 100 }).trades;
  expect(gaining.map(({ contribution }) => contribution)).toEqual(Array(14).fill(0));
});

test("an account with no coupons is shared out by factor alone", async () => {
  const { trades, factors } = attributionOf(await loadTexts(withoutFiles(sampleTexts(), "CCOUPONS")), "HOUSE01");
  expect(trades).toEqual([]);
  expectAmount(total(factors), expectedResults().accounts[0].hvarDeltaGamma);
});

test("a residue of under a cent is rounding, and a larger one is a fault", () => {
  expect(roundingResidue(100, [60, 39.991])).toBeCloseTo(0.009, 12);
  expect(roundingResidue(100, [60, 40.009])).toBeCloseTo(-0.009, 12);
  for (const parts of [[60, 39.989], [60, 40.011], [0, 0], [NaN]])
    expect(() => roundingResidue(100, parts)).toThrow(/not to the margin of 100/);
});

test.each([
  ["trade", tradeTexts],
  ["factor", () => withoutFiles(sampleTexts(), "CCOUPONS")],
])("no %s absorbs a margin that the shares do not explain", async (_, textsOf) => {
  const day = await loadTexts(textsOf());
  // The day keeps this very object, so the attribution meets a base IM that is two cents out.
  (marginOf(day, "HOUSE01") as { baseIm: number }).baseIm += 0.02;
  expect(() => attributionOf(day, "HOUSE01")).toThrow(/the contributions add up to/);
});
