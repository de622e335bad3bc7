import { readFileSync } from "node:fs";
import { join } from "node:path";
import { once } from "../../src/engine/cache";
import { isoDay } from "../../src/engine/calendar/day";
import { DISCOUNT_FACTOR, FIGURE, FORWARD_RATE, SWAP_FLOWS, SWAP_VALUE, WHAT_IF, ZERO_RATE } from "../../src/functions";
import { registerDay } from "../../src/workbook/session-store";
import { range, records } from "../support/bond-tables";
import { expectAmount } from "../support/expected";
import { sampleDay } from "../support/sample";

const QUANTLIB = JSON.parse(readFileSync(join(__dirname, "../fixtures/quantlib/blotter.json"), "utf8"));
const [HEADER, ...BLOTTER] = QUANTLIB.blotter as any[][];
const sample = once(async () => registerDay(await sampleDay()));
const SEASONED = records([HEADER, BLOTTER[1]])[0];

test.each(BLOTTER.map((row, position) => [row[0], row, QUANTLIB.values[position]]))(
  "the %s swap has QuantLib's value, par rate, PV01 and flows",
  async (_, row, expected) => {
    const [value, total, ...warnings] = records(await SWAP_VALUE([HEADER, row], await sample()));
    expect([total.Trade, warnings]).toEqual(["Total", []]);
    expect(value.NPV).toBeCloseTo(expected.npv, 2);
    expect(value["Par rate"]).toBeCloseTo(expected.parRate, 11);
    expect(value.PV01).toBeCloseTo(expected.pv01, 2);
    const flows = records(await SWAP_FLOWS([HEADER, row], await sample()));
    expect(flows.pop()!.NPV).toBeCloseTo(expected.npv, 2);
    expect(flows.map((flow) => [isoDay(flow.Payment), flow.Amount])).toEqual(
      expected.flows.map(([day, amount]: any) => [day, expect.closeTo(amount, 2)]),
    );
  },
);

test("a prospective client's blotter has QuantLib's margin", async () => {
  const rows = await WHAT_IF("NEW", await sample(), QUANTLIB.blotter, [[""]], "", [["Account class", "Terceros"]]);
  const names = { npv: "NPV", baseIm: "Base IM", psa: "PSA", totalIm: "Total IM" };
  for (const [figure, name] of Object.entries(names))
    expectAmount(FIGURE(rows, name, "After"), QUANTLIB.newClient[figure]);
});

test("a desk's own blotter reads the same, with its units", async () => {
  const rows = await SWAP_VALUE(
    [
      ["Cartera de ALFA"],
      [
        "Paga/Recibe",
        "Nominal (M€)",
        "Fecha efectiva",
        "Plazo",
        "Índice",
        "Frecuencia variable",
        "Tipo fijo (%)",
        "Diferencial (pb)",
      ],
      ["Pagador", 50, "15/03/2021", "10A", "Euribor", "Semestral", 1.2, 15],
    ],
    await sample(),
  );
  expect(rows).toHaveLength(3);
  expect(FIGURE(rows, "NPV")).toBeCloseTo(QUANTLIB.values[1].npv, 2);
});

test.each<[object, RegExp]>([
  [{ Index: "" }, /a contract code or an Index is needed/],
  [{ Index: "EURIBOR" }, /nor an index such as EURIBOR 6M/],
  [{ "Maturity date": "" }, /with a maturity/],
  [{ "Maturity date": "2020-03-15" }, /out of order/],
  [{ "Effective date": "2031-03-17", "Maturity date": "2028-03-15" }, /out of order/],
  [{ Spread: 15 }, /field "Spread".*did you mean 0.0015/],
  [{ Contract: "CSW10YE3M" }, /field "Index": it does not agree/],
  [{ Currency: "USD" }, /field "Currency": it does not agree/],
  [{ Product: "FRA" }, /"FRA" needs a contract code/],
  [{ "Floating frequency": "3M" }, /pays every 6M/],
  [{ "Fixed day count": "ACT/ACT" }, /field "Fixed day count": expected/],
])("a blotter with %j is refused", async (change, message) => {
  await expect(SWAP_VALUE(range([{ ...SEASONED, ...change }]), await sample())).rejects.toThrow(message);
});

test.each<[object, RegExp]>([
  [{ "Fixed rate": "" }, /already started but has no rate/],
  [{ "Fixed rate": 0.00031 }, /0.031% is unusual.*did you mean 3.1%/],
  [{ Notional: 50 }, /did you mean 50,000,000/],
  [{ Amortising: "Yes" }, /not read: "Amortising"/],
])("a blotter with %j has a warning", async (change, message) => {
  expect((await SWAP_VALUE(range([{ ...SEASONED, ...change }]), await sample()))[3][0]).toMatch(message);
});

test.each<any>(QUANTLIB.points)("$curve on $date is QuantLib's", async ({ curve, date, ...expected }) => {
  expect(await DISCOUNT_FACTOR(date, await sample(), curve)).toBeCloseTo(expected.discountFactor, 12);
  expect(await ZERO_RATE(date, await sample(), curve)).toBeCloseTo(expected.zeroRate, 11);
  expect(await FORWARD_RATE(date, await sample(), curve)).toBeCloseTo(expected.forwardRate, 11);
});

test("a curve goes by its currency or any usual name, and a date may be a term but not past", async () => {
  const session = await sample();
  expect(await DISCOUNT_FACTOR("5Y", session)).toBe(await DISCOUNT_FACTOR("2031-06-17", session, "€STR"));
  expect(await FORWARD_RATE("1Y", session, "E6M", "6M")).toBeCloseTo(QUANTLIB.sixMonthsInAYear, 12);
  await expect(ZERO_RATE("2026-06-16", session)).rejects.toThrow(/before the session/);
  await expect(ZERO_RATE(5, session)).rejects.toThrow(/expected a date/);
  await expect(ZERO_RATE("5Y", session, "EURIBOR")).rejects.toThrow(/names no one curve; the session has .*EURIBOR_3M/);
});

describe("FIGURE", () => {
  test("knows the margin's figures by their Spanish names", () => {
    const steps = [
      ["Figure", "Value"],
      ["Base IM", 8],
      ["PSA", 2],
      ["Total IM", 10],
    ];
    expect(["IM base", "ajuste por tamaño", "IM total"].map((name) => FIGURE(steps, name))).toEqual([8, 2, 10]);
  });

  const table = [
    ["Block", "ISIN", "Price", "Margin"],
    ["Trades", "A", 99, 10],
    ["Trades", "B", 101, ""],
    ["Total", "", "", 10],
    ["Note", "again", "", 10],
  ];
  test("finds a row by any of its labels, and a column's total", () => {
    expect([FIGURE(table, "total"), FIGURE(table, "a", "price"), FIGURE(table, "Margin")]).toEqual([10, 99, 10]);
  });
  test.each([
    ["Trades", "Margin", /2 times/],
    ["A", "", /name one of Price, Margin/],
    ["Price", "", /several rows/],
    ["B", "Margin", /blank/],
    ["C", "", /has no "C"; it has Trades, Total/],
  ])("does not guess at %s, %s", (name, column, message) => {
    expect(() => FIGURE(table, name, column)).toThrow(message);
  });
});
