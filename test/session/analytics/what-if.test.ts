import fc from "fast-check";
import { parseIsoDay } from "../../../src/engine/calendar/day";
import { english } from "../../../src/engine/text";
import { tableFromRows } from "../../../src/formats/table";
import { whatIfReport } from "../../../src/report/analytics/what-if";
import type { NewSwap } from "../../../src/session/analytics/new-swaps";
import { whatIf } from "../../../src/session/analytics/what-if";
import { marginOf } from "../../../src/session/irs/account-margin";
import { tradesOfAccount } from "../../../src/session/irs/exposures";
import { expectAmount } from "../../support/expected";
import { editRows, loadTexts, rowsOf, sampleDay, withoutFiles } from "../../support/sample";
import {
  expectFigures,
  expectSameMargin,
  nextTexts,
  QUANTLIB,
  shortTexts,
  tradeDay,
  tradeTexts,
  twoCurrencyTexts,
  withCleared,
  withoutTrades,
} from "./days";

const RECEIVER: NewSwap = { contractCode: "CSW10YE6M", side: "receive", notional: 100e6 };

describe("against QuantLib", () => {
  test.each(Object.entries<number>(QUANTLIB.parRates))("%s is struck at its par rate", async (contractCode, rate) => {
    const { added, before, after } = whatIf(await sampleDay(), "HOUSE01", { add: [{ ...RECEIVER, contractCode }] });
    expect(added[0].rate).toBeCloseTo(rate, 12);
    expect(after.npv).toBeCloseTo(before.npv!, 4);
  });

  test("a par swap", async () => {
    const { before, after } = whatIf(await sampleDay(), "HOUSE01", { add: [RECEIVER] });
    expectFigures(before, QUANTLIB.before);
    expectFigures(after, QUANTLIB.withReceiver);
  });

  test("a forward start at a given rate", async () => {
    const swap = { contractCode: "CSW05YE3M", side: "pay", notional: 50e6, rate: 0.031 } as const;
    const { after } = whatIf(await sampleDay(), "HOUSE01", { add: [{ ...swap, start: parseIsoDay("2027-03-17") }] });
    expectFigures(after, QUANTLIB.withForwardPayer);
  });

  test("a trade removed", async () => {
    expectFigures(whatIf(await sampleDay(), "HOUSE01", { remove: ["t000002"] }).after, QUANTLIB.withoutT000002);
  });

  test("the next sample's new trade, typed in, gives the total that its files report", async () => {
    const day = await loadTexts(withoutTrades(nextTexts(), (row) => row["CCP Trade Id"] === "T000027"));
    const add = [{ contractCode: "CSW20YE6M", side: "pay", notional: 40e6, rate: 0.032 } as const];
    const reported = rowsOf(nextTexts(), "CTOTALINITIALMARGIN").find((row) => row.MarginAccount === "HOUSE01")!;
    expectAmount(whatIf(day, "HOUSE01", { add }).after.totalIm, Number(reported["IM Total"]));
  });
});

test("any what-if equals a fresh calculation from files that hold the changed book", async () => {
  const day = await tradeDay();
  const swap = fc.record({
    contractCode: fc.constantFrom("CSW02YE6M", "CSW07YE3M", "CSW30YE6M", "OIS15YEST", "BSW05YE3ME6M"),
    side: fc.constantFrom("pay" as const, "receive" as const),
    notional: fc.integer({ min: 1, max: 500 }).map((millions) => millions * 1e6),
    rate: fc.constantFrom(undefined, 0, -0.002, 0.03),
  });
  const changes = fc.constantFrom("HOUSE01", "CLIENT01").chain((account) => {
    const ids = tradesOfAccount(day, account).map(({ id }) => id);
    return fc.record({
      account: fc.constant(account),
      add: fc.array(swap, { minLength: 1, maxLength: 3 }),
      remove: fc.subarray(ids),
      revalue: fc.constantFrom("worst" as const, "all" as const, "none" as const),
      circular: fc.constantFrom("2023" as const, "2018" as const),
    });
  });
  const property = fc.asyncProperty(changes, async ({ account, add, remove, ...settings }) => {
    const { after, added } = whatIf(day, account, { add, remove }, settings);
    const enlarged = added.reduce((texts, { trade }, n) => withCleared(texts, account, `N${n}`, trade), tradeTexts());
    const edited = withoutTrades(enlarged, (row) => remove.includes(row["CCP Trade Id"]));
    expectSameMargin(after, marginOf(await loadTexts(edited), account, settings));
  });
  await fc.assert(property, { seed: 5, numRuns: 12 });
});

test("an account with every trade removed owes nothing", async () => {
  const day = await tradeDay();
  const { after } = whatIf(day, "CLIENT02", { remove: tradesOfAccount(day, "CLIENT02").map(({ id }) => id) });
  expect([after.npv, after.baseIm, after.psa, after.totalIm]).toEqual([0, 0, 0, 0]);
});

test("a new account starts from nothing, and only if its class is given", async () => {
  const day = await tradeDay();
  expect(() => whatIf(day, "HOUSE1", { add: [RECEIVER] })).toThrow(/no account "HOUSE1"/);
  const { before, after } = whatIf(day, "NEW", { add: [RECEIVER] }, { accountClasses: { NEW: "client" } });
  const remove = tradesOfAccount(day, "CLIENT02").map(({ id }) => id);
  expect(before.totalIm).toBe(0);
  expect(after.totalIm).toBeGreaterThan(1e5);
  expectSameMargin(after, whatIf(day, "CLIENT02", { add: [RECEIVER], remove }).after);
});

test("an account with no coupons goes by delta-gamma, says so, and has no trade to remove", async () => {
  const day = await loadTexts(withoutFiles(shortTexts(), "CCOUPONS"));
  const result = whatIf(day, "HOUSE01", { add: [RECEIVER] });
  const fromTrades = whatIf(await tradeDay(), "HOUSE01", { add: [RECEIVER] }, { revalue: "none" });
  expectAmount(result.after.totalIm, fromTrades.after.totalIm!);
  expect(whatIfReport(day, result, {}).warnings.map(english).join()).toMatch(/Delta-gamma on BME's sensitivities/);
  expect(() => whatIf(day, "HOUSE01", { remove: ["T000002"] })).toThrow(/needs the account's CCOUPONS/);
});

test("BME's PSA is never passed off as the changed book's, and its OPSM is held with a warning", async () => {
  const reported = editRows(shortTexts(), "CTOTALINITIALMARGIN", (row) => ({ ...row, OPSM: 500 }));
  const day = await loadTexts(reported);
  const result = whatIf(day, "HOUSE01", { add: [RECEIVER] });
  expectAmount(result.after.totalIm, whatIf(await tradeDay(), "HOUSE01", { add: [RECEIVER] }).after.totalIm! + 500);
  expect(whatIfReport(day, result, {}).warnings.map(english).join()).toMatch(/OPSM stays/);

  const byPv01 = await loadTexts(editRows(reported, "CLIQUIDITYMARGIN", (row) => ({ ...row, PV01Max: 1000 })));
  const { before, after } = whatIf(byPv01, "HOUSE01", { add: [RECEIVER] });
  expect([before.psaAsReported, after.psa, after.totalIm]).toEqual([true, null, null]);
  expect(after.baseIm).toBeCloseTo(result.after.baseIm!, 2);
});

test("an id that two position accounts of one margin account share must say which", async () => {
  const day = await loadTexts(
    editRows(tradeTexts(), "CCOUPONS", (row) =>
      row["CCP Trade Id"] === "T000002" ? [row, { ...row, PositionAccount: "DESK2" }] : row,
    ),
  );
  const accounts = tableFromRows(
    { family: "meffstation", name: "CACCOUNTS", source: "CACCOUNTS.C9" },
    ["PositionAccount", "MarginAccount"].map((name) => ({ name, type: "text" })),
    [["DESK2", "HOUSE01"]],
  );
  const joined = { ...day, tables: [...day.tables, accounts] };
  expect(() => whatIf(joined, "HOUSE01", { remove: ["T000002"] })).toThrow(/DESK2\/T000002 or HOUSE01\/T000002/);
  const { after } = whatIf(joined, "HOUSE01", { remove: ["DESK2/T000002"] });
  expectSameMargin(after, marginOf(await tradeDay(), "HOUSE01"));
});

describe("two currencies", () => {
  const texts = twoCurrencyTexts(0.8);

  test("a swap in francs, with the floor binding, equals the fresh calculation", async () => {
    const add = [{ contractCode: "OIS10YSRN", side: "receive", notional: 80e6 } as const];
    const { after, added } = whatIf(await loadTexts(texts), "HOUSE01", { add });
    expect(after.baseIm).toBe(after.floor);
    expectSameMargin(after, marginOf(await loadTexts(withCleared(texts, "HOUSE01", "N", added[0].trade)), "HOUSE01"));
  });

  test("removing a currency's last trade gives the one-currency margin", async () => {
    const { after } = whatIf(await loadTexts(texts), "HOUSE01", { remove: ["T000002F", "T000011F"] });
    expect(after.floor).toBe(0);
    expectSameMargin(after, marginOf(await tradeDay(), "HOUSE01"));
  });
});
