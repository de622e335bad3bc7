import { FI_MARGIN } from "../../src/functions/fixed-income";
import { NETTING } from "../../src/functions/netting";
import { A, B, madeUpIsin, margin, position, range, records, security, TODAY } from "../support/bond-tables";

const call = FI_MARGIN as (...args: unknown[]) => unknown[][];
const lastCell = (spill: unknown[][]) => spill.at(-1)!.at(-1);

// IM = 1.02 x 10,000,000 x 2% = 204,000. VM = 10,200,000 - 10,180,450 / 1.003 = 50,000.
const POSITIONS = [
  ["ISIN", "Side", "Nominal", "Cash", "Settlement date"],
  [A, "BUY", 10e6, 10_180_450, 46220],
];
const SECURITIES = [
  ["ISIN", "Price", "Margin rate"],
  [A, 102, 0.02],
];

test("the required columns and four arguments are enough, and the last row is the total", () => {
  const spill = call(POSITIONS, SECURITIES, 46189, 0.036);
  expect([spill.at(-1)![0], lastCell(spill)]).toEqual(["Total", 154_000]);
  expect(spill.filter((row) => row[0] === "Total")).toHaveLength(1);
  expect(new Set(spill.map((row) => row.length)).size).toBe(1);
  expect(spill.flat().filter((cell) => cell === null || Object.is(cell, -0))).toEqual([]);
});

test.each([null, "", 0])("Excel's empty cells as %p change nothing", (blank) => {
  const padded = ([header, row]: unknown[][], ...more: string[]) => {
    const names = [...header, ...more];
    return [names, [...row, ...more.map(() => blank)], names.map(() => blank)];
  };
  const positions = padded(POSITIONS, "Status", "Kind", "Account");
  const securities = padded(SECURITIES, "Tranche", "Maturity", "Clean price", "Coupons a year", "First coupon");
  const empty = [[blank, blank]];
  const spill = call(positions, securities, TODAY, [[0.036]], blank, empty, empty, null, empty, null, null);
  expect(spill).toEqual(call(POSITIONS, SECURITIES, 46189, 0.036));
});

test("columns are found by their Spanish headers, in any order, beside others", () => {
  const positions = [
    ["Fecha de liquidación", "EFECTIVO", "Comentario", "nominal", "Sentido", "Isin", "Estado", "Tipo"],
    ["2026-07-17", 10_180_450, "x", 10e6, "Compra", A.toLowerCase(), "Pendiente", "Simultánea"],
  ];
  const securities = [
    ["Parámetro de garantía", "Precio", "ISIN"],
    [0.02, 102, A],
  ];
  expect(lastCell(call(positions, securities, TODAY, 0.036, "Neto"))).toBe(154_000);
});

test("the positions may say that the account is gross, and the argument comes first", () => {
  const positions = [position(A, 1e6, { "Account type": "GROSS" }), position(A, -1e6)];
  expect(margin(positions, [security(A)]).total).toBe(20_000);
  expect(margin(positions, [security(A)], { type: "NET" }).total).toBe(0);
});

test("an account with no positions needs no margin", () => {
  expect(lastCell(call([POSITIONS[0]], SECURITIES, TODAY, 0.036))).toBe(0);
});

describe("bad input names its row", () => {
  const withPosition = (row: Record<string, unknown>) => () =>
    margin([position(A, 1, { Account: "H" }), row], [security(A)]);
  const withSecurity = (row: Record<string, unknown>) => () =>
    margin([position(A, 1), position(B, 1)], [security(A), row]);

  test.each<[Record<string, unknown>, RegExp]>([
    [position("ES0SAMPLE019", 1), /"ISIN": ISIN ES0SAMPLE019 has a wrong check digit/],
    [position(B, 1), /has no price/],
    [position(A, 1, { Side: "" }), /"Side"/],
    [position(A, 1, { Nominal: -5 }), /"Nominal": expected an amount with no sign/],
    [position(A, 1, { Cash: -5 }), /"Cash": expected an amount with no sign/],
    [position(A, 1, { Cash: "n/a" }), /"Cash"/],
    [position(A, 1, { Cash: null }), /"Cash"/],
    [position(A, 1, { "Settlement date": 0 }), /"Settlement date"/],
    [position(A, 1, { "Settlement date": 30 }), /"Settlement date"/],
    [position(A, 1, { Status: "SETTLED" }), /expected PENDING or FAILED or HELD/],
    [position(A, 1, { Account: "C" }), /H and C are margined apart/],
  ])("position %#", (row, reason) => {
    expect(withPosition(row)).toThrow(/^positions, row 3, /);
    expect(withPosition(row)).toThrow(reason);
  });

  test.each<[Record<string, unknown>, RegExp]>([
    [security(B, { Price: null }), /"Price": \w+ has no price/],
    [security(B, { Price: 0 }), /"Price": \w+ has no price/],
    [security(B, { "Margin rate": "" }), /has no margin rate/],
    [security(B, { "Margin rate": 2 }), /a fraction from 0 to 1/],
    [security("ES0SAMPLE019"), /check digit/],
    [security(A, { Price: 99 }), /row 2/],
  ])("security %#", (row, reason) => {
    expect(withSecurity(row)).toThrow(/^securities, row 3/);
    expect(withSecurity(row)).toThrow(reason);
  });

  test("but a bond that is not held needs no price", () => {
    expect(margin([position(A, 1e6)], [security(A), security(B, { Price: null })]).total).toBe(20_000);
  });
});

test("likely slips are shown with the result", () => {
  const said = margin([position(A, 1e6, { Cash: 0 })], [security(A, { Price: 1.0125, "Margin rate": 0 })]).remarks;
  expect(said).toMatch(/cash is zero: positions row 2/);
  expect(said).toMatch(/Margin rate is zero/);
  expect(said).toMatch(/Very low price/);
});

describe("the tables as a user types them", () => {
  const header = ["ISIN", "Side", "Nominal", "Cash", "Settlement date"];
  const bought = [A, "BUY", 1e6, 1e6, "2026-07-17"];
  const spilled = (positions: unknown[][], marginHeader: string, rate: number) =>
    FI_MARGIN(
      positions,
      [
        ["ISIN", "Precio", marginHeader],
        [A, 100, 0.02],
      ],
      "2026-06-16",
      [[rate]],
    );
  const warningsOf = (rows: unknown[][]) => rows.filter(([label]) => label === "Warning").join();

  test.each(["Margen", "Tipo de margen", "Intervalo de garantías"])("%s is the margin rate", (marginHeader) => {
    // 1,000,000 x 100% x 2%, and no variation margin.
    expect(lastCell(spilled([header, bought], marginHeader, 0))).toBe(20_000);
  });

  test.each([
    ["Stauts", "Status"],
    ["Estado BME", "Status"],
    ["Kynd", "Kind"],
    ["Desk", undefined],
    ["Trade date", undefined],
  ])("an unread column %s is pointed out if it may be %s", (written, meant) => {
    const warnings = warningsOf(
      spilled(
        [
          [...header, written],
          [...bought, "X"],
        ],
        "Margin rate",
        0.03,
      ),
    );
    expect(/is not read. If it is "(.*)"/.exec(warnings)?.[1]).toBe(meant);
  });

  test("a rate of zero, which may be an empty cell, is pointed out", () => {
    expect(warningsOf(spilled([header, bought], "Margin rate", 0))).toContain("The rate is zero");
  });
});

describe("a long table", () => {
  test.each([
    [50_000, 500, 1500],
    [4000, 4000, 4000],
    [6000, 6000, 0],
  ])("%d positions in %d ISINs spill %d lines of working and the same total", (count, bonds, lines) => {
    const isins = Array.from({ length: bonds }, (_, number) => madeUpIsin(number));
    const result = margin(
      Array.from({ length: count }, (_, row) => position(isins[row % bonds], 1000)),
      isins.map((isin) => security(isin)),
    );
    expect(result.total).toBe(count * 1000 * 0.02);
    expect(records(result.spill).filter((row) => row.Block === "Trades")).toHaveLength(lines);
    expect(result.spill.flat().length).toBeLessThan(100_000);
    expect(result.remarks.includes("Too many ISINs")).toBe(lines < 3 * bonds);
  });

  test("a list that cannot be shortened is refused rather than cut", () => {
    const trade = { ISIN: A, Side: "BUY", Quantity: 1, Price: 1, "Trade date": 46189, "Settlement date": 46191 };
    const trades = range(Array.from({ length: 12_500 }, () => trade));
    expect(records(NETTING(trades))[0]).toMatchObject({
      Securities: 12_500,
      Trades: expect.stringMatching(/row 13, and 12488 more$/),
    });
    expect(() => NETTING(trades, undefined, undefined, "TRADES")).toThrow(/too many for Excel/);
  });
});
