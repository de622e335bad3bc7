import { once } from "../../src/engine/cache";
import { ATTRIBUTION, DAY_ON_DAY, HEDGE, OWN_SCENARIOS, WHAT_IF } from "../../src/functions";
import { marginOf } from "../../src/session/irs/account-margin";
import { registerDay } from "../../src/workbook/session-store";
import { nextDay, QUANTLIB, tradeTexts } from "../session/analytics/days";
import { records } from "../support/bond-tables";
import { expectAmount } from "../support/expected";
import { editRows, loadTexts, sampleDay } from "../support/sample";

const sample = once(async () => registerDay(await sampleDay()));
const HEADER = ["Contract", "Side", "Notional", "Rate", "Start"];
const RECEIVER = ["CSW10YE6M", "receive", 100e6];
const totalAfter = (rows: unknown[][]) => rows.find(([label]) => label === "Total IM")![2];

describe("WHAT_IF", () => {
  test.each<[string, unknown[][]]>([
    ["no header", [RECEIVER]],
    ["blank cells and rows", [HEADER, [...RECEIVER, "", null], [null, null, null, null, null], [0, 0, 0, 0, 0]]],
    [
      "Spanish, in another order",
      [
        ["Nominal", "Contrato", "Sentido"],
        [100e6, "csw10ye6m", "Recibir"],
      ],
    ],
    ["the swap in two halves", [1, 2].map(() => ["CSW10YE6M", "R", 50e6])],
  ])("takes trades with %s", async (_, trades) => {
    const rows = await WHAT_IF("HOUSE01", await sample(), trades);
    expect(rows).toHaveLength(7);
    expectAmount(totalAfter(rows), QUANTLIB.withReceiver.totalIm);
  });

  test("a rate of 0, as some platforms pass a blank, is par and is pointed out", async () => {
    const rows = await WHAT_IF("HOUSE01", await sample(), [HEADER, [...RECEIVER, 0, 0]], undefined, "trades");
    expect(rows[1][3]).toBeCloseTo(QUANTLIB.parRates.CSW10YE6M, 12);
    expect(rows[2][0]).toMatch(/^Warning: A rate of 0 .*row 2/);
  });

  test.each<[unknown[], RegExp]>([
    [["CSW10Y", "pay", 1e6], /^trades, row 3: "CSW10Y" is not a contract code/],
    [["CSW10YE6M", "buy", 1e6], /^trades, row 3, field "Side": expected pay or receive/],
    [["CSW10YE6M", "pay", -1e6], /^trades, row 3: the notional must be above zero/],
    [["CSW10YE6M", "pay", "a lot"], /^trades, row 3, field "Notional"/],
    [["CSW10YE6M", "pay", 1e6, 3.1], /^trades, row 3, field "Rate": .* not 3.1: did you mean 0.031/],
    [["CSW10YE6M", "pay", 1e6, 0.03, "soon"], /^trades, row 3, field "Start"/],
    [["CSW02YE6M", "pay", 1e6, 0.03, "2020-01-15"], /^trades, row 3: .*nothing left to pay/],
    [["OIS30YEST", "pay", 1e6, 0.03, "", "CLIENT01"], /^trades, row 3, field "Account": .*not CLIENT01/],
    [["CSW10YE1M", "pay", 1e6, 0.03], /^trades, row 3: .*EURIBOR/],
    [["OIS10YSON", "pay", 1e6], /^trades, row 3: .*GBLO/],
  ])("the bad row %j is named", async (row, message) => {
    await expect(WHAT_IF("HOUSE01", await sample(), [[...HEADER, "Account"], RECEIVER, row])).rejects.toThrow(message);
  });

  test("a rate under a heading that we do not know is not passed over in silence", async () => {
    const rows = await WHAT_IF("HOUSE01", await sample(), [
      [...HEADER.slice(0, 3), "Tasa"],
      [...RECEIVER, 0.03],
    ]);
    expect(rows[7][0]).toMatch(/^Warning: trades: not read: "Tasa"/);
  });

  test("removes trades by id, even one that Excel has made a number", async () => {
    const texts = editRows(tradeTexts(), "CCOUPONS", (row) => ({
      ...row,
      "CCP Trade Id": row["CCP Trade Id"].slice(1),
    }));
    const session = registerDay(await loadTexts(texts));
    const [asNumber, asText] = await Promise.all(
      [2, "000002"].map((id) => WHAT_IF("HOUSE01", session, [[""]], [[id], [0]])),
    );
    expect(asNumber).toEqual(asText);
    expectAmount(asNumber[1][2], QUANTLIB.withoutT000002.npv);
    await expect(WHAT_IF("HOUSE01", session, [[""]], [[2], [20]])).rejects.toThrow(
      'remove, row 2: account HOUSE01 holds no trade "20"',
    );
    await expect(WHAT_IF("HOUSE01", session, [[""]], [[2], ["000002"]])).rejects.toThrow(/row 2: .* removed twice/);
  });

  test("an unknown account is a new one only with its class", async () => {
    await expect(WHAT_IF("NEW", await sample(), [RECEIVER])).rejects.toThrow(/no account "NEW"/);
    const [house, client] = await Promise.all(
      ["house", "client"].map(async (kind) =>
        WHAT_IF("NEW", await sample(), [RECEIVER], [[""]], "", [["Account class", kind]]),
      ),
    );
    expect(house[4][1]).toBe(0);
    expectAmount(client[4][2], Math.sqrt(7 / 5) * (house[4][2] as number));
  });
});

test("HEDGE spills swaps that WHAT_IF takes as they stand", async () => {
  const swaps = await HEDGE("HOUSE01", await sample(), 2, 100e6, 50e6);
  expectAmount(totalAfter(await WHAT_IF("HOUSE01", await sample(), swaps)), QUANTLIB.hedged.totalIm);
});

test("HEDGE's steps say where the surcharge climbs and what the next million costs", async () => {
  const steps = records(await HEDGE("HOUSE01", await sample(), 1, undefined, undefined, "steps"));
  expect(Object.keys(steps[0]).slice(0, 5)).toEqual(["Bucket", "Size", "Now (bp)", "To next step", "At step (bp)"]);
  const buckets = [...marginOf(await sampleDay(), "HOUSE01").positionSizes.get("EUR")!.buckets];
  buckets.forEach(({ survey, genericTotalPv01 }, bucket) => {
    const { Size: size, "Now (bp)": now, "To next step": room, "At step (bp)": atStep, ...added } = steps[bucket];
    expect(added["Climbs from"]).toBe(survey.steps[0].faceAmount);
    // The million pays the new surcharge, and all before it pay the rise.
    const rise = ((atStep - now) / room) * 1e6;
    expectAmount(added["Next million"], Math.abs(genericTotalPv01) * (now + rise + (size / 1e6) * rise));
  });
});

test("ATTRIBUTION groups by curve, and refuses another word", async () => {
  const rows = await ATTRIBUTION("HOUSE01", await sample(), "curva");
  const estr = Object.entries<number>(QUANTLIB.byFactor).filter(([factor]) => factor.startsWith("ESTR"));
  expect(rows.map(([label]) => label)).toEqual([
    "Curve",
    "ESTR",
    "EURIBOR_3M",
    "EURIBOR_6M",
    "Beyond delta-gamma",
    "Total",
  ]);
  expectAmount(
    rows[1][1],
    estr.reduce((total, [, amount]) => total + amount, 0),
  );
  await expect(ATTRIBUTION("HOUSE01", await sample(), "desk")).rejects.toThrow(/^by: expected trade or curve/);
});

test("DAY_ON_DAY runs from one total to the other", async () => {
  const rows = await DAY_ON_DAY("house01", await sample(), registerDay(await nextDay()));
  expect([rows[1][0], rows[7][0]]).toEqual(["2026-06-17", "2026-06-18"]);
  QUANTLIB.dayOnDayLevels.forEach((level: number, step: number) => expectAmount(rows[step + 1][3], level));
});

test("OWN_SCENARIOS lists each scenario's P&L", async () => {
  const rows = await OWN_SCENARIOS(
    "HOUSE01",
    await sample(),
    [
      ["", "Todo"],
      ["Up", 25],
    ],
    undefined,
    undefined,
    "P&L",
  );
  expectAmount(rows[1][1], QUANTLIB.parallelPnl[25]);
});
