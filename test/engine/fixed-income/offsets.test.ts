// C-VRF-02/2024 §III.2: offsets. Prices are 100, margin rates 2% and the cash rate 0 unless stated.
import { A, B, C, D, madeUpIsin, margin, position, security, TODAY } from "../../support/bond-tables";

function rule(first: string, second: string, more = {}) {
  return { Priority: 1, "Leg A": first, "Leg B": second, "Deltas A": 1, "Deltas B": 1, Credit: 0.5, ...more };
}

const bond = (isin: string, Maturity: string) => security(isin, { Tranche: "T", Maturity });
const three = [security(A), security(B), security(C)];

test("each leg gives up spreads x its deltas, and earns that x the credit x its own rate", () => {
  const securities = [security(A, { Price: 102 }), security(B, { Price: 98, "Margin rate": 0.03 })];
  const positions = [position(A, 10e6, { Cash: 10.2e6 }), position(B, -5e6, { Cash: 4.9e6 })];
  const result = margin(positions, securities, {
    offsets: [rule(A, B, { "Deltas A": 3, "Deltas B": 2, Credit: 0.6 })],
  });
  // Spreads = min(10,200,000 / 3, 4,900,000 / 2) = 2,450,000. A: 7,350,000 x 0.6 x 2%. B: 4,900,000 x 0.6 x 3%.
  expect(result.column("Offset", "Margin")).toEqual([-88_200, -88_200]);
  expect(result.total).toBe(204_000 + 147_000 - 176_400);
});

test("needs opposite positions, a net account and the trades block", () => {
  const offsets = [rule(A, B)];
  expect(margin([position(A, -1e6), position(B, 1e6)], three, { offsets }).total).toBe(20_000);
  expect(margin([position(A, 1e6), position(B, 1e6)], three, { offsets }).total).toBe(40_000);
  expect(margin([position(A, 1e6), position(B, -1e6, { Status: "HELD" })], three, { offsets }).total).toBe(40_000);
  const gross = margin([position(A, -1e6), position(B, 1e6)], three, { offsets, type: "GROSS" });
  expect(gross.total).toBe(40_000);
  expect(gross.remarks).toMatch(/gross account has no offsets/);
});

test("starts from each ISIN's worst scenario", () => {
  // A is short 1,000,000 with today's sale, and long 3,000,000 without it.
  const positions = [position(A, 3e6), position(A, -4e6, { "Settlement date": TODAY }), position(B, -3e6)];
  expect(margin(positions, three, { offsets: [rule(A, B)] }).total).toBe(120_000 * 0.5);
});

test("goes by priority, and passes on what is left", () => {
  const offsets = [rule(A, B, { Priority: 10, Credit: 0.9 }), rule(C, A, { Priority: 2, Credit: 0.5 })];
  const result = margin([position(A, 5e6), position(B, -4e6), position(C, -3e6)], three, { offsets });
  // 3,000,000 x 0.5 x 2% on each leg, then A's other 2,000,000 x 0.9 x 2%.
  expect(result.column("Offset", "Margin")).toEqual([-30_000, -30_000, -36_000, -36_000]);
});

describe("within a priority", () => {
  const partners = (securities: Record<string, unknown>[], ...shorts: string[]) =>
    margin([position(A, 1e6), ...shorts.map((isin) => position(isin, -1e6))], securities, {
      offsets: [rule("T", "T")],
    }).column("Offset", "ISIN");

  test("the closest maturities go first", () => {
    expect(partners([bond(A, "2030-06-15"), bond(B, "2030-06-26"), bond(C, "2030-06-05")], B, C)).toEqual([A, C]);
  });

  test("at equal distance, the pair with the latest maturity", () => {
    expect(partners([bond(A, "2030-06-15"), bond(B, "2030-06-05"), bond(C, "2030-06-25")], B, C)).toEqual([A, C]);
    expect(partners([bond(A, "2030-06-15"), bond(B, "2030-06-25"), bond(C, "2030-06-05")], B, C)).toEqual([A, B]);
  });

  test("two countries come last", () => {
    const german = madeUpIsin(9, "DE");
    const securities = [bond(A, "2030-06-15"), bond(german, "2030-06-15"), bond(D, "2031-06-15")];
    expect(partners(securities, german, D)).toEqual([A, D]);
    expect(partners(securities, german)).toEqual([A, german]);
  });

  test("a missing maturity is refused where it would decide", () => {
    expect(() => partners([bond(A, "2030-06-15"), bond(B, ""), bond(C, "2030-06-05")], B, C)).toThrow(
      /securities, row 3, field "Maturity"/,
    );
  });
});

test("a third of a position leaves no remainder to offset again", () => {
  const offsets = [rule(A, B, { "Deltas A": 3, "Deltas B": 3 }), rule(A, C, { Priority: 2 })];
  expect(
    margin([position(A, 1e6), position(B, -2e6), position(C, -1e6)], three, { offsets }).column("Offset", "ISIN"),
  ).toEqual([A, B]);
});

test("unusable rules are refused, and a bond that no rule names is reported", () => {
  const using = (...offsets: Record<string, unknown>[]) => margin([position(A, 1e6)], three, { offsets });
  expect(() => using(rule(A, B, { Credit: 60 }))).toThrow(/offsets, row 2, field "Credit"/);
  expect(() => using(rule("T", "T", { "Deltas B": 2 }))).toThrow(/must be equal/);
  expect(() => using(rule(A, B), rule(B, A))).toThrow(/row 3.*already given/);
  expect(using(rule(B, C)).remarks).toContain(`In no row of the offsets: ${A}`);
});

test("too many pairs are refused, not ground through", () => {
  const isins = Array.from({ length: 2002 }, (_, number) => madeUpIsin(number));
  const positions = isins.map((isin, number) => position(isin, number % 2 ? 1 : -1));
  expect(() =>
    margin(
      positions,
      isins.map((isin) => bond(isin, "2030-06-15")),
      { offsets: [rule("T", "T")] },
    ),
  ).toThrow(/1002001 pairs/);
});
