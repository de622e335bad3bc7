// C-VRF-02/2024 §III.1: the reference price includes the coupon accrued to the next business day.
import { A, margin, position, security } from "../../support/bond-tables";

function accrued(date: string, terms: Record<string, unknown>): number {
  const bond = security(A, { Price: null, "Clean price": 100, ...terms });
  return margin([position(A, 100, { "Settlement date": date })], [bond], { date }).column("Trades", "Price")[0] - 100;
}

const YEARLY = { "Annual coupon": 3.65, Maturity: "2032-07-07" };

test.each<[string, string, Record<string, unknown>, number]>([
  ["to Wednesday", "2026-06-16", YEARLY, (3.65 * 345) / 365],
  ["over a weekend", "2026-06-19", YEARLY, (3.65 * 350) / 365],
  ["over Easter", "2026-04-02", YEARLY, (3.65 * 274) / 365],
  ["nothing on the coupon date", "2026-07-06", YEARLY, 0],
  ["a leap year", "2028-02-29", { "Annual coupon": 4, Maturity: "2032-07-30" }, (4 * 215) / 366],
  [
    "half-yearly at month end",
    "2026-06-16",
    { "Annual coupon": 3, Maturity: "2031-02-28", "Coupons a year": 2 },
    (1.5 * 109) / 184,
  ],
  [
    "a short first coupon",
    "2026-06-16",
    { "Annual coupon": 3.15, Maturity: "2036-10-31", "Accrual start": "2026-02-10" },
    (3.15 * 127) / 365,
  ],
  [
    "a long first coupon",
    "2026-06-16",
    { "Annual coupon": 3.3, Maturity: "2036-04-30", "Accrual start": "2026-01-14", "First coupon": "2027-04-30" },
    (3.3 * (106 + 48)) / 365,
  ],
  ["a bill", "2026-06-16", { "Annual coupon": 0 }, 0],
])("accrued interest: %s", (_, date, terms, expected) => {
  expect(accrued(date, terms)).toBeCloseTo(expected, 10);
});

test("a dirty price is taken as it stands", () => {
  expect(margin([position(A, 100)], [security(A, { Price: 103, ...YEARLY })]).column("Trades", "Price")[0]).toBe(103);
});

test("a clean price never passes for a dirty one", () => {
  expect(() => accrued("2026-06-16", {})).toThrow(/securities, row 2, field "Annual coupon"/);
  expect(() => accrued("2026-06-16", { "Annual coupon": 3 })).toThrow(/field "Maturity"/);
  expect(() => accrued("2026-06-16", { "Annual coupon": 3, Maturity: "2026-01-31" })).toThrow(/matured on 2026-01-31/);
  expect(() => accrued("2026-06-16", { ...YEARLY, "First coupon": "2027-07-07" })).toThrow(/field "Accrual start"/);
  expect(() =>
    accrued("2026-06-16", { ...YEARLY, "Accrual start": "2026-01-05", "First coupon": "2027-07-08" }),
  ).toThrow(/field "First coupon"/);
});

describe("coupons that follow from the bond's terms", () => {
  const coupon = (terms: Record<string, unknown>, options = {}, settles = "2026-07-17") =>
    margin([position(A, -1_000_000, { "Settlement date": settles })], [security(A, terms)], options).column(
      "Trades",
      "Coupons",
    )[0];

  test("count unless the coupons table lists the bond", () => {
    expect(coupon(YEARLY)).toBe(36_500);
    expect(coupon(YEARLY, { coupons: [{ ISIN: A, Date: "2026-07-07", Coupon: 2 }] })).toBe(20_000);
  });

  test("a short first one is for its days only", () => {
    expect(coupon({ ...YEARLY, "Accrual start": "2026-03-29" })).toBe((36_500 * 100) / 365);
  });

  test("one due on a Saturday is paid on Monday", () => {
    const terms = { ...YEARLY, Maturity: "2032-07-04" };
    expect(coupon(terms, { date: "2026-07-03" }, "2026-07-06")).toBe(36_500);
    expect(coupon(terms, { date: "2026-07-06" })).toBe(0);
  });

  test("their absence is noted", () => {
    expect(margin([position(A, -1)], [security(A)]).remarks).toContain(`No coupon given, so none is counted: ${A}`);
  });
});
