import fc from "fast-check";
import { pnlHistogram } from "../../../src/engine/irs/histogram";
import {
  expectedShortfall,
  measureTail,
  tailSize,
  valueAtRisk,
  worstScenarioIndexes,
} from "../../../src/engine/irs/tail";
import { scaledReturnsBp } from "../../../src/engine/irs/volatility-scaling";

test.each([
  [2520, 0.99, 25],
  [2520, 0.993, 18],
  [2520, 0.9956, 11],
  [250, 0.99, 3], // 2.5 rounds up; in binary it is 2.5000000000000022
  [50, 0.95, 3],
  [15, 0.9, 2], // 1.5 rounds up; in binary it is 1.4999999999999996
  [10, 0.999, 1],
])("%d scenarios at %d leave a tail of %d", (count, confidence, size) => {
  expect(tailSize(count, confidence)).toBe(size);
});

test("a tail of gains asks for no margin", () => {
  expect(valueAtRisk([5, -1, 3], 2)).toBe(0);
  expect(expectedShortfall([5, -1, 3], 2)).toBe(0);
  expect(expectedShortfall([5, -7, 3], 2)).toBe(2);
});

test("the worst positions are those of a stable sort", () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 6, maxLength: 200, size: "max" }),
      fc.integer({ min: 1, max: 6 }),
      (pnl, count) => {
        const sorted = pnl.map((_, position) => position).sort((left, right) => pnl[left] - pnl[right]);
        expect(worstScenarioIndexes(pnl, count)).toEqual(sorted.slice(0, count));
      },
    ),
    { seed: 1 },
  );
});

describe("revaluation", () => {
  // Delta-gamma P&L is -4, -3, -2, -1. In full the order differs, and the mildest estimate is the worst loss.
  const full = [-5, -6, -1, -9];
  const scenarios = { ids: ["A", "B", "C", "D"], factors: ["ESTR 1Y"], shiftsBp: [Float64Array.of(4, 3, 2, 1)] };
  const exposure = {
    currency: "EUR",
    npv: 0,
    sensitivities: [{ factor: "ESTR 12M", deltaPerBp: -1, gammaPerBp2: 0 }],
    revalue: (_: unknown, chosen?: ArrayLike<number>) => Float64Array.from(chosen!, (scenario) => full[scenario]),
  };

  test.each([
    ["none", 1, 4],
    ["worst", 1, 6],
    ["all", 1, 9],
    ["worst", 3, 1], // never fewer revalued than the rank
  ] as const)("%s, rank %d", (revaluation, size, loss) => {
    expect(measureTail([exposure], scenarios, { measure: "hvar", size, worstCount: 2, revaluation }).value).toBe(loss);
  });
});

test("a return from a time of no volatility is left unscaled", () => {
  // Volatility is 0, then root(0.25 x 16) = 2, then root(0.75 x 4 + 0.25 x 4) = 2.
  expect([...scaledReturnsBp(Float64Array.of(0, 4, 2), 0.75)]).toEqual([0, 4, 2]);
});

test("a histogram counts every scenario once, and its tail holds exactly those at or past the edge", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -1e7, max: 1e7 }), { minLength: 1 }), fc.nat(), (pnl, pick) => {
      const edge = pnl[pick % pnl.length];
      const bins = pnlHistogram(Float64Array.from(pnl), edge, 30);
      const count = (chosen: typeof bins) => chosen.reduce((total, bin) => total + bin.count, 0);
      expect(bins).toHaveLength(30);
      expect(count(bins)).toBe(pnl.length);
      expect(count(bins.filter((bin) => bin.inTail))).toBe(pnl.filter((amount) => amount <= edge).length);
    }),
    { seed: 2, numRuns: 2000 },
  );
});
