// C-VRF-02/2024 on Tuesday 16 June 2026, at par, a margin rate of 2% and no discounting unless stated.
import { VM_REPO } from "../../../src/functions/fixed-income";
import { A, B, madeUpIsin, margin, position, range, security, TODAY } from "../../support/bond-tables";

const ITALIAN = madeUpIsin(9, "IT");

describe("§II.3, a part hold", () => {
  test.each(["PENDING", "HELD"])("of a %s sale leaves the rest to cover a purchase", (Status) => {
    const result = margin([position(A, 1e6), position(A, -1e6, { Status, "Held quantity": 400_000 })], [security(A)]);
    // Net 1,000,000 - 600,000 pending, and 400,000 held, each x 2%.
    expect([result.column("Trades block", "Margin"), result.column("Held block", "Margin")]).toEqual([[8000], [8000]]);
  });

  test("takes its share of the cash, and cannot pass the nominal", () => {
    const held = (quantity: number) =>
      margin([position(A, -1e6, { Cash: 990_000, "Held quantity": quantity })], [security(A)]);
    expect(held(400_000).column("Held", "Present cash")).toEqual([396_000]);
    expect(() => held(1_000_001)).toThrow("more than the nominal");
  });
});

describe("§III.1, listed coupons", () => {
  test("one due on Saturday is paid on Monday, the second business day", () => {
    const coupons = [["2026-10-31", 3.55]];
    const expected = 1_035_400 - 1e6 / (1 + (0.02 * 17) / 360) - 35_500 / (1 + (0.02 * 3) / 360);
    expect(VM_REPO("BUY", 1e6, 103.54, 1e6, [[0.02]], "2026-10-29", "2026-11-16", "SIMULTANEA", coupons)).toBeCloseTo(
      expected,
      6,
    );
    const account = margin(
      [position(A, 1e6, { Kind: "SIMULTANEA", "Settlement date": "2026-11-16" })],
      [security(A, { Price: 103.54 })],
      { date: "2026-10-29", rate: 0.02, coupons: [{ ISIN: A, Date: "2026-10-31", Coupon: 3.55 }] },
    );
    expect(account.column("Trades", "VM")[0]).toBeCloseTo(expected, 6);
  });

  test("VM_REPO takes the account's table only if it is of one bond", () => {
    const of = (...isins: string[]) =>
      VM_REPO(
        "SELL",
        1e6,
        100,
        1e6,
        [[0]],
        TODAY,
        "2026-07-17",
        "REPO",
        range(isins.map((ISIN, day) => ({ ISIN, Date: `2026-07-0${day + 7}`, Coupon: 2 }))),
      );
    expect(of(A)).toBe(20_000);
    expect(() => of(A, B)).toThrow("several bonds");
  });
});

test("§III.2: offsets within a country come before those across countries, whatever their priority", () => {
  const rule = (Priority: number, other: string, Credit: number) => ({
    Priority,
    "Leg A": A,
    "Leg B": other,
    "Deltas A": 1,
    "Deltas B": 1,
    Credit,
  });
  const of = (...offsets: ReturnType<typeof rule>[]) =>
    margin(
      [position(A, 1e6), position(B, -1e6), position(ITALIAN, -1e6)],
      [A, B, ITALIAN].map((isin) => security(isin)),
      { offsets },
    );
  // 60,000 less 2 x 20,000 x 70%. By priority alone the credit would be 30%, and the margin 16,000 higher.
  const result = of(rule(2, B, 0.7), rule(1, ITALIAN, 0.3));
  expect(result.total).toBe(32_000);
  expect(result.remarks).toMatch(/across countries.*16,000/);
  expect(of(rule(1, B, 0.7), rule(2, ITALIAN, 0.3)).remarks).not.toMatch(/across countries/);
});

describe("§III.2, the tranche by residual life", () => {
  const parameters = [
    { Tranche: "SHORT", "From years": 0, "To years": 0.5, "Margin rate": 0.01 },
    { Tranche: "MEDIUM", "From years": 0.5, "To years": 5, "Margin rate": 0.03 },
    { Tranche: "LONG", "From years": 5, "Margin rate": 0.07 },
    { Tranche: "IT", Country: "IT", "To years": 10, "Margin rate": 0.09 },
  ];
  const of = (ISIN: string, more: object, options = {}) =>
    margin([position(ISIN, 1e6)], [{ ISIN, Price: 100, ...more }], { parameters, ...options });

  test.each([
    [A, "2026-12-16", 10_000],
    [A, "2026-12-17", 30_000],
    [A, "2031-06-16", 30_000],
    [A, "2031-06-17", 70_000],
    [ITALIAN, "2031-06-17", 90_000],
  ])("%s maturing on %s", (isin, Maturity, expected) => expect(of(isin, { Maturity }).total).toBe(expected));

  test("the tranche found serves for large positions", () => {
    const tranches = [{ Tranche: "LONG", "Daily volume": 500_000, Increase: 0.5 }];
    expect(of(A, { Maturity: "2040-01-31" }, { tranches }).total).toBe(70_000 * 1.5);
  });

  test("what the bond states comes first", () => {
    const named = of(A, { Tranche: "SHORT", Maturity: "2040-01-31" });
    expect([named.total, named.remarks]).toEqual([10_000, expect.stringContaining("not that of its residual life")]);
    const own = of(A, { "Margin rate": 0.02, Maturity: "2040-01-31" });
    expect([own.total, own.remarks]).toEqual([20_000, expect.stringContaining("not its tranche's")]);
  });

  test("a country named in one table and coded in the other does not fall to the general rate", () => {
    const named = { parameters: [parameters[1], { ...parameters[3], Country: "Italia" }] };
    const Maturity = "2030-01-31";
    expect(() => of(ITALIAN, { Maturity }, named)).toThrow("two-letter codes");
    expect(() => of(ITALIAN, { Maturity, Country: "Italia" })).toThrow("two-letter codes");
    expect(of(ITALIAN, { Maturity, Country: "Italia" }, named).total).toBe(90_000);
  });

  test("no maturity, a gap and an overlap are refused", () => {
    expect(() => of(A, {})).toThrow("needs a maturity");
    expect(() => of(ITALIAN, { Maturity: "2040-01-31" })).toThrow("no line of the parameters covers IT, 2040-01-31");
    const overlapping = [...parameters, { Tranche: "X", "From years": 4, "Margin rate": 0.5 }];
    expect(() => of(A, { Maturity: "2040-01-31" }, { parameters: overlapping })).toThrow("both LONG and X");
  });
});

describe("§II.4, cash positions", () => {
  const failed = (nominal: number, more = {}) =>
    position(A, nominal, { Status: "FAILED", "Settlement date": "2026-06-12", ...more });
  const coupon = { ISIN: A, Date: "2026-06-15", Coupon: 3 };

  test("a failed seller owes the coupon, and a pending sale does not", () => {
    const result = margin([failed(-1e6), failed(200_000), position(A, -5e6)], [security(A)], {
      corporateActions: [coupon],
    });
    // (1,000,000 - 200,000) x 3%, beside 1,200,000 failed and 5,000,000 pending at 2%.
    expect(result.column("Cash block", "Margin")).toEqual([24_000]);
    expect(result.total).toBe(24_000 + 24_000 + 100_000);
  });

  test("a redemption below par closes the whole position, with a warning", () => {
    const corporateActions = [{ ISIN: A, Date: "2026-06-15", Redemption: 25 }];
    // The buyer pays 1,000,000 and receives 250,000.
    expect(margin([failed(1e6)], [security(A)], { corporateActions })).toMatchObject({
      total: 750_000,
      remarks: expect.stringContaining("partial redemptions are not covered"),
    });
  });

  test("nothing is owed on a trade due on the payment date, nor for an event still to come", () => {
    const of = (row: Record<string, unknown>, Date: string) =>
      margin([row], [security(A)], { corporateActions: [{ ...coupon, Date }] });
    expect(of(failed(-1e6, { "Settlement date": "2026-06-15" }), "2026-06-15").total).toBe(20_000);
    expect(of(failed(-1e6), "2026-06-17").total).toBe(50_000);
    expect(of(failed(-1e6), "2026-06-18")).toMatchObject({
      total: 20_000,
      remarks: expect.stringContaining("still to come"),
    });
  });

  test("a redemption leaves only cash, so the bond needs no price", () => {
    const result = margin([failed(-1e6, { Cash: 1_025_000 })], [security(B)], {
      corporateActions: [{ ...coupon, Redemption: 100 }],
    });
    // It owes 30,000 and 1,000,000, and is paid 1,025,000.
    expect(result.column("Cash", "Present cash")).toEqual([-30_000, 25_000]);
    expect(result.total).toBe(5000);
  });

  test("a fail that spans a coupon is pointed out if no event is given", () => {
    expect(margin([failed(-1e6)], [security(A, { "Annual coupon": 3, Maturity: "2030-06-15" })]).remarks).toMatch(
      /fell due while unsettled/,
    );
    expect(margin([failed(-1e6)], [security(A, { "Annual coupon": 3, Maturity: "2030-06-12" })]).remarks).not.toMatch(
      /fell due/,
    );
  });
});
