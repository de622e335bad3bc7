// C-VRF-02/2024 §III.1. At 3.6%, 1 + rate x t / 360 is 1 + t / 10,000.
import { VM_REPO } from "../../../src/functions/fixed-income";
import cases from "../../fixtures/function-cases.json";
import { A, margin, position, security } from "../../support/bond-tables";

function vm({
  side = "BUY",
  cash = 1_000_000,
  rate = 0.036 as any,
  today = "2026-06-16",
  settles = "2026-07-17",
  kind = "REPO",
  coupons = undefined as any,
}) {
  return VM_REPO(side, 1_000_000, 101, cash, rate, today, settles, kind, coupons);
}

const couponEffect = (terms: Parameters<typeof vm>[0]) => vm(terms) - vm({ ...terms, coupons: undefined });

test.each(cases.filter((entry) => entry.function === "VM_REPO"))("$args.0: $why", ({ args, expect: expected }) => {
  expect((VM_REPO as any)(...args)).toBeCloseTo(expected as number, 6);
});

describe("present value of the cash", () => {
  test("the buyer has market value less present cash, and the seller the opposite", () => {
    // t = 31 - 1 = 30, so 1,003,000 / 1.003 = 1,000,000 against 1,010,000.
    expect(vm({ cash: 1_003_000 })).toBe(10_000);
    expect(vm({ cash: 1_003_000, side: "SELL" })).toBe(-10_000);
  });

  test.each(["2026-06-10", "2026-06-16", "2026-06-17"])("nothing due by tomorrow is discounted: %s", (settles) => {
    expect(vm({ settles })).toBe(10_000);
  });

  test("interest is simple up to t = 364 and compound from 365", () => {
    expect(vm({ settles: "2027-06-16" })).toBeCloseTo(1_010_000 - 1_000_000 / 1.0364, 6);
    expect(vm({ settles: "2027-06-17" })).toBeCloseTo(1_010_000 - 1_000_000 / 1.036 ** (365 / 360), 6);
  });

  test("a negative rate raises it", () => {
    expect(vm({ cash: 997_000, rate: -0.036 })).toBe(10_000);
  });

  test("before a weekend, the formula counts from Saturday and the prose from Monday", () => {
    const bought = [position(A, 1_000_000, { "Settlement date": "2026-06-30" })];
    const on = (dayCount?: string) => margin(bought, [security(A)], { date: "2026-06-19", rate: 0.036, dayCount });
    expect(on().column("Trades", "Present cash")[0]).toBeCloseTo(-1_000_000 / 1.001, 6);
    expect(on().remarks).toMatch(/t counts from tomorrow/);
    expect(on("prose").column("Trades", "Present cash")[0]).toBeCloseTo(-1_000_000 / 1.0008, 6);
    expect(on("prose").remarks).toMatch(/t counts from the next business day/);
    expect(margin(bought, [security(A)], { rate: 0.036 }).remarks).not.toMatch(/t counts/);
  });
});

describe("a curve", () => {
  // Each gives 3.6% at t = 30.
  test.each<[string, unknown[][]]>([
    [
      "between points",
      [
        [20, 0.03],
        [40, 0.042],
      ],
    ],
    [
      "in any order, with a header",
      [
        ["Tipo", "Plazo"],
        [0.042, 40],
        [0.03, 20],
      ],
    ],
    [
      "flat before the first",
      [
        [90, 0.036],
        [180, 0.05],
      ],
    ],
    [
      "flat after the last",
      [
        [1, 0.01],
        [7, 0.036],
      ],
    ],
    [
      "tenors",
      [
        ["1W", 0.01],
        ["1M", 0.036],
        ["1Y", 0.05],
      ],
    ],
    [
      "dates",
      [
        ["2026-07-06", 0.03],
        [46229, 0.042],
      ],
    ],
    [
      "from a term of 0, with padding",
      [
        [0, 0.03],
        [60, 0.042],
        [0, 0],
        [null, ""],
      ],
    ],
  ])("%s", (_, rate) => {
    expect(vm({ cash: 1_003_000, rate })).toBeCloseTo(10_000, 6);
  });

  test("refuses two rates for one term, and a rate in percent", () => {
    expect(() =>
      vm({
        rate: [
          ["12M", 0.03],
          ["1Y", 0.04],
        ],
      }),
    ).toThrow(/rate, row 2.*already given.*row 1/);
    expect(() => vm({ rate: 3.6 })).toThrow(/rate: expected a rate as a fraction/);
  });
});

describe("coupons", () => {
  // t = 20: 3.006% of 1,000,000 is 30,060, and 30,060 / 1.002 = 30,000.
  const coupons = [["2026-07-07", 3.006]];

  test.each([
    ["SIMULTANEA", "BUY", -30_000],
    ["Simultánea", "Venta", 30_000],
    ["REPO", "BUY", 0],
    ["REPO", "SELL", 30_000],
    ["OUTRIGHT", "SELL", 0],
  ])("%s %s moves by %d", (kind, side, expected) => {
    expect(couponEffect({ kind, side, coupons })).toBeCloseTo(expected, 6);
  });

  // From Thursday 2 April 2026, Easter makes the next business day the 7th and the second the 8th.
  test.each([
    ["REPO", "2026-04-02", 0],
    // Easter Monday: it is paid on Tuesday, the next business day.
    ["REPO", "2026-04-06", 10_000],
    ["REPO", "2026-04-07", 10_000],
    ["SIMULTANEA", "2026-04-07", 0],
    ["SIMULTANEA", "2026-04-08", 10_000],
    ["SIMULTANEA", "2026-07-17", 10_000],
    ["REPO", "2026-07-18", 0],
  ])("%s, coupon on %s", (kind, date, expected) => {
    expect(couponEffect({ kind, side: "SELL", rate: 0, today: "2026-04-02", coupons: [[date, 1]] })).toBe(expected);
  });

  test("a repo reads the curve at the coupon's term, a simultánea at the trade's, and a coupon's own rate comes first", () => {
    // 17 June to 7 July is 20 days; 18 June to 17 July is 29.
    const rate = [
      [20, 0.036],
      [29, 0.072],
      [30, 0.4],
    ];
    expect(couponEffect({ side: "SELL", rate, coupons })).toBeCloseTo(30_060 / 1.002, 6);
    expect(couponEffect({ side: "SELL", rate, coupons, kind: "SIMULTANEA" })).toBeCloseTo(30_060 / 1.004, 6);
    expect(couponEffect({ side: "SELL", rate, coupons: [["2026-07-07", 3.006, 0.018]] })).toBeCloseTo(
      30_060 / 1.001,
      6,
    );
  });

  test("several add up, at simple interest however far off", () => {
    const two = [...coupons, ["2027-07-07", 3]];
    expect(couponEffect({ side: "SELL", settles: "2027-08-02", coupons: two })).toBeCloseTo(
      30_000 + 30_000 / 1.0385,
      6,
    );
  });

  test.each([0, null, ""])("a header and blanks passed as %p change nothing", (blank) => {
    const padded = [
      ["Fecha", "Cupón", "Tipo"],
      ["2026-07-07", 3.006, blank],
      [blank, blank, blank],
    ];
    expect(couponEffect({ side: "SELL", coupons: padded })).toBeCloseTo(30_000, 6);
    expect(couponEffect({ side: "SELL", coupons: [[blank, blank]] })).toBe(0);
  });

  test("the prose's debit is an option of the account, and either reading is shown", () => {
    const paid = [{ ISIN: A, Date: "2026-07-07", Coupon: 1 }];
    const on = (repoCoupon?: string) => margin([position(A, -1_000_000)], [security(A)], { coupons: paid, repoCoupon });
    expect([on().total, on("PROSE").total]).toEqual([20_000 - 10_000, 20_000 + 10_000]);
    expect(on().remarks).toMatch(/credited to the seller/);
    expect(on("PROSE").remarks).toMatch(/debited to the seller/);
  });
});

test("bad arguments are named", () => {
  expect(() => vm({ side: "LEND" })).toThrow('side: expected BUY or SELL, not "LEND"');
  expect(() => vm({ cash: -1 })).toThrow(/^cash: expected an amount with no sign/);
  expect(() => vm({ kind: "SWAP" })).toThrow(/^kind: /);
  expect(() => vm({ settles: "2026-02-30" })).toThrow(/^settlementDate: /);
  expect(() =>
    vm({
      coupons: [
        ["2026-07-07", 1],
        ["soon", 1],
      ],
    }),
  ).toThrow(/^coupons, row 2, field "Date"/);
});
