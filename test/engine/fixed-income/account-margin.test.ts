// C-VRF-02/2024 §I, §II, §III.2, §III.3 and §IV. Prices are 100, margin rates 2% and the cash rate 0 unless stated.
import { A, B, margin, position, security, TODAY } from "../../support/bond-tables";

const both = [security(A), security(B)];
const on = (date: string) => ({ "Settlement date": date });
const FAILED = { Status: "FAILED", ...on("2026-06-12") };

describe("the trades block", () => {
  test("is price x net nominal x margin rate, less the variation margin", () => {
    // IM = 1.02 x 6,000,000 x 2% = 122,400. VM = 6,120,000 - 10,150,000 + 4,090,000 = 60,000.
    const positions = [position(A, 10e6, { Cash: 10_150_000 }), position(A, -4e6, { Cash: 4_090_000 })];
    expect(margin(positions, [security(A, { Price: 102 })]).total).toBe(62_400);
  });

  test("a gross account is margined on the larger side, with the variation margin of both", () => {
    const positions = [position(A, 4e6, { Cash: 4_001_000 }), position(A, -10e6, { Cash: 10_003_000 })];
    expect(margin(positions, both, { type: "Bruto" }).total).toBe(10e6 * 0.02 - (3000 - 1000));
  });

  test("has three scenarios: everything, without today, without today and tomorrow", () => {
    const positions = [
      position(A, 10e6),
      position(A, -7e6, on(TODAY)),
      position(A, 2e6, on("2026-06-17")),
      position(A, -1e6, on("2026-06-18")),
    ];
    const result = margin(positions, both);
    // Net 4, 11 and 9 million.
    expect(result.column("Trades", "IM")).toEqual([80_000, 220_000, 180_000]);
    expect(result.total).toBe(220_000);
  });

  test("tomorrow is the next business day", () => {
    const result = margin([position(A, 10e6), position(A, -10e6, on("2026-06-22"))], both, { date: "2026-06-19" });
    expect(result.column("Trades", "IM")).toEqual([0, 0, 200_000]);
    expect(result.remarks).toMatch(/Tomorrow \(inferred\)/);
  });

  test("the worst scenario is by IM less VM, not by IM", () => {
    // With today's sale: IM 180,000 and a loss of 50,000. Without it: IM 200,000.
    expect(margin([position(A, 10e6), position(A, -1e6, { Cash: 950_000, ...on(TODAY) })], both).total).toBe(230_000);
  });

  test("each ISIN has its own worst scenario", () => {
    const positions = [position(A, 1e6, on(TODAY)), position(B, 5e6), position(B, -5e6, on("2026-06-17"))];
    expect(margin(positions, both).total).toBe(20_000 + 100_000);
  });

  test("one ISIN's gain lowers another's margin, but not below zero", () => {
    const gaining = (gain: number) => margin([position(A, 1e6, { Cash: 1e6 - gain }), position(B, 1e6)], both);
    expect(gaining(25_000).total).toBe(20_000 - 25_000 + 20_000);
    expect(gaining(90_000).total).toBe(0);
    expect(gaining(25_000).remarks).toMatch(/Gains \(inferred\)/);
  });

  test("a gain that settles today covers nothing", () => {
    expect(margin([position(A, 1e6, { Cash: 900_000, ...on(TODAY) }), position(B, 1e6)], both).total).toBe(20_000);
  });
});

describe.each([
  ["FAILED", "Failed block"],
  ["Retenida", "Held block"],
])("%s positions", (Status, block) => {
  test("add purchases to sales, and take their variation margin", () => {
    const result = margin(
      [position(A, 3e6, { ...FAILED, Status, Cash: 3_005_000 }), position(A, -1e6, { ...FAILED, Status })],
      both,
    );
    expect(result.column(block, "Margin")).toEqual([4e6 * 0.02 + 5000]);
  });

  test("do not net with pending trades", () => {
    expect(margin([position(A, 1e6), position(A, -1e6, { ...FAILED, Status })], both).total).toBe(40_000);
  });

  test("lend no gain to another ISIN or block", () => {
    const positions = [
      position(A, 1e6, { ...FAILED, Status, Cash: 500_000 }),
      position(B, 1e6, { ...FAILED, Status }),
      position(B, 2e6),
    ];
    expect(margin(positions, both).total).toBe(0 + 20_000 + 40_000);
  });
});

test("a gain on trades does not cover a fail", () => {
  expect(margin([position(A, 1e6, { Cash: 500_000 }), position(A, 1e6, FAILED)], both).total).toBe(20_000);
});

test("a pending position that is overdue has failed, and the user is told", () => {
  const result = margin([position(A, 1e6), position(A, -1e6, on("2026-06-15"))], both);
  expect(result.total).toBe(40_000);
  expect(result.remarks).toMatch(/margined as failed: positions row 3/);
});

test("only a negative net cash balance adds to the margin", () => {
  const withCash = (...amounts: number[]) =>
    margin([position(A, 1e6)], both, { cashItems: amounts.map((Amount) => ({ Amount })) }).total;
  expect(withCash(-30_000, 12_000)).toBe(20_000 + 18_000);
  expect(withCash(30_000, -12_000)).toBe(20_000);
});

describe("large positions", () => {
  const inTranche = [security(A, { Tranche: "T" }), security(B, { Tranche: "t", "Margin rate": 0.04 })];
  const tranches = [{ Tranche: "T", "Daily volume": 10e6, Increase: 0.25 }];
  const total = (...positions: Record<string, unknown>[]) => margin(positions, inTranche, { tranches }).total;

  test("start strictly above the daily volume, bought or sold", () => {
    expect(total(position(A, 10e6))).toBe(10e6 * 0.02);
    expect(total(position(A, 12e6))).toBe(12e6 * 0.025);
    expect(total(position(A, -12e6))).toBe(12e6 * 0.025);
  });

  test("are the net of the whole tranche, and raise every ISIN in it", () => {
    expect(total(position(A, 6e6), position(B, 6e6))).toBe(6e6 * 0.025 + 6e6 * 0.05);
    expect(total(position(A, 12e6), position(B, -6e6))).toBe(12e6 * 0.02 + 6e6 * 0.04);
  });

  test("are found in each scenario and each block apart", () => {
    const result = margin(
      [
        position(A, 12e6),
        position(A, -3e6, on(TODAY)),
        position(A, 4e6, FAILED),
        position(A, -11e6, { Status: "HELD" }),
      ],
      inTranche,
      { tranches },
    );
    expect(result.column("Trades", "Margin rate")).toEqual([0.02, 0.025, 0.025]);
    expect([...result.column("Failed", "Margin rate"), ...result.column("Held", "Margin rate")]).toEqual([0.02, 0.025]);
  });

  test("take the highest step passed, and stop at 100%", () => {
    const steps = [
      { ...tranches[0], Multiple: 2, Increase: 0.5 },
      { ...tranches[0], Multiple: 3, Increase: 99 },
      ...tranches,
    ];
    const rate = (nominal: number) =>
      margin([position(A, nominal)], inTranche, { tranches: steps }).column("Trades", "Margin rate")[0];
    expect([15e6, 25e6, 35e6].map(rate)).toEqual([0.025, 0.03, 1]);
  });

  test("a bond in no listed tranche is reported", () => {
    expect(margin([position(A, 12e6)], both, { tranches }).remarks).toContain(`not tested for large positions: ${A}`);
  });
});

describe("settlement beyond 365 days", () => {
  const rate = (date: string, Increase = 0, base = 0.02) =>
    margin([position(A, 2e6, on(date))], [security(A, { Tranche: "T", "Margin rate": base })], {
      tranches: [{ Tranche: "T", "Daily volume": 1e6, Increase }],
    }).column("Trades", "Margin rate")[0];

  test("doubles the rate from day 366", () => {
    expect([rate("2027-06-16"), rate("2027-06-17")]).toEqual([0.02, 0.04]);
  });

  test("or takes the large-position rate if that is higher, never both, and never above 100%", () => {
    expect([rate("2027-06-17", 0.5), rate("2027-06-17", 1.5), rate("2027-06-17", 0, 0.6)]).toEqual([0.04, 0.05, 1]);
  });

  test("doubles the whole ISIN, and says so", () => {
    const result = margin([position(A, 1e6, on("2027-06-17")), position(A, 3e6), position(B, 1e6)], both);
    expect(result.total).toBe(4e6 * 0.04 + 1e6 * 0.02);
    expect(result.remarks).toMatch(/Beyond 365 days \(assumed\)/);
  });
});
