// What a user says outright, in a unit or a label, is believed.
import { FI_MARGIN, HEDGE_RATIO, HVAR, VM_REPO } from "../../src/functions";

const scenarios = (corner: string, scale: number) => [
  [corner, "ESTR 2Y"],
  ...[-8, 2, -4, 6].map((bp, at) => [`S${at}`, bp * scale]),
];
const portfolio = (heading: string) => [
  ["Factor", heading],
  ["ESTR 2Y", 100],
];

test.each([
  ["DV01 '000", 1e3],
  ["DV01 in thousands", 1e3],
  ["DV01 en miles de euros", 1e3],
  ["DV01 kEUR", 1e3],
  ["Delta (€k/bp)", 1e3],
  ["DV01 M€", 1e6],
  ["DV01 EUR m", 1e6],
  ["Delta (EUR per bp)", 1],
  ["Delta 6M", 1],
])("the heading %s counts in %d", async (heading, unit) => {
  expect(await HVAR(portfolio(heading), scenarios("Scenario", 1), "75%")).toBe(800 * unit);
});

test("calm scenarios are used once a heading says bp, as the refusal advises", async () => {
  await expect(HVAR(portfolio("Delta"), scenarios("Scenario", 0.05), 0.75)).rejects.toThrow('"Scenario (bp)"');
  expect(await HVAR(portfolio("Delta"), scenarios("Scenario (bp)", 0.05), 0.75)).toBeCloseTo(40);
});

describe("VM_REPO", () => {
  const margin = (rate: any, coupons?: unknown[][]) =>
    VM_REPO("BUY", 1e6, 98.5, 980_000, rate, "2026-06-16", "2026-07-16", "SIMULTANEA", coupons);

  test("a curve of zeros may be empty cells, but one typed 0 is a rate, as in released workbooks", () => {
    expect(() =>
      margin([
        ["1W", 0],
        ["1M", 0],
      ]),
    ).toThrow("empty cell");
    expect([margin([["0%"]]), margin([[0]])]).toEqual([5000, 5000]);
  });

  test("a small coupon is believed with its own % sign, and not with the rate's", () => {
    expect(margin(0, [["2026-07-01", "0,05%"]])).toBe(5000 - 500);
    expect(() => margin(0, [["2026-07-01", 0.05, "2%"]])).toThrow("as text");
  });
});

test.each([
  ["Propia", 600_000 * 0.05],
  ["Terceros", 1_000_000 * 0.05],
])("FI_MARGIN of an account %s", (type, margin) => {
  const positions = [
    ["ISIN", "Side", "Nominal", "Cash", "Settlement date"],
    ["ES0SAMPLE018", "BUY", 1e6, 1e6, "2026-07-17"],
    ["ES0SAMPLE018", "SELL", 4e5, 4e5, "2026-07-17"],
  ];
  const securities = [
    ["ISIN", "Price", "Margin rate"],
    ["ES0SAMPLE018", 100, 0.05],
  ];
  expect(
    FI_MARGIN(positions, securities, "2026-06-16", [[0]], type)
      .at(-1)
      ?.at(-1),
  ).toBe(margin);
});

describe("labelled PV01s go by tenor", () => {
  const pv01 = [
    ["Bucket", "PV01 (k)"],
    ["2Y", 4],
    ["5Y", 9],
  ];

  test("whatever the order of rows and columns", () => {
    const generic = [
      ["Bucket", "5Y swap", "2Y swap"],
      ["5Y", 450, ""],
      ["2Y", 50, 200],
    ];
    // 9,000 / 450 = 20, and (4,000 - 20 x 50) / 200 = 15.
    expect(HEDGE_RATIO(pv01, generic)).toEqual([[-15], [-20]]);
  });

  test("the ratios keep the portfolio's order, which the sweep needs to rise", () => {
    const falling = [pv01[0], pv01[2], pv01[1]];
    expect(HEDGE_RATIO(falling, [[450, 100]])).toEqual([[-20], [-40]]);
    expect(() =>
      HEDGE_RATIO(falling, [
        [450, 50],
        [0, 200],
      ]),
    ).toThrow("shortest to the longest");
  });

  test("and other buckets are refused", () => {
    const generic = [
      ["Bucket", "PV01"],
      ["2Y", 200],
      ["10Y", 900],
    ];
    expect(() => HEDGE_RATIO(pv01, generic)).toThrow("expected the buckets 2Y, 5Y, each once, not 2Y, 10Y");
  });
});
