import fc from "fast-check";
import { sum } from "../../../src/engine/collections";
import { positionSizeAdjustment } from "../../../src/engine/irs/position-size/adjustment";
import { bucketGrid, bucketWeights } from "../../../src/engine/irs/position-size/buckets";
import { diagonalGenericPv01, sweepRatios } from "../../../src/engine/irs/position-size/hedge-ratio";
import { bucketSurvey, surchargeBp } from "../../../src/engine/irs/position-size/surcharge";

const SEEDED = { seed: 20231205, numRuns: 200 };

function survey(marketSize: number, steps: [number, number][]) {
  return bucketSurvey(steps.map(([multiple, bp]) => ({ marketSize, multiple, surchargeBp: bp, placeOf: () => ({}) })));
}

describe("§3.1 bucket weights", () => {
  const buckets = [730, 1826, 3652];

  test.each([
    [365, [1, 0, 0]],
    [730, [1, 0, 0]],
    [730 + 274, [0.75, 0.25, 0]],
    [1826, [0, 1, 0]],
    [1826 + 913, [0, 0.5, 0.5]],
    [18262, [0, 0, 1]],
  ])("day %d", (maturity, expected) => expect(bucketWeights(maturity, buckets)).toEqual(expected));

  test("every tenor's weights add up to one", () => {
    const addsUp = (day: number) => Math.abs(sum(bucketWeights(day, buckets)) - 1) < 1e-12;
    fc.assert(fc.property(fc.integer({ min: 0, max: 20_000 }), addsUp), SEEDED);
  });

  test("curves are summed, and a factor with no knot is refused, not dropped", () => {
    const grid = bucketGrid(
      new Map([
        ["ESTR 1Y", 365],
        ["EURIBOR_6M 1Y", 365],
      ]),
      buckets,
    );
    const delta = (factor: string, deltaPerBp: number) => ({ factor, deltaPerBp, gammaPerBp2: 0 });
    expect(grid.bucketPv01([delta("ESTR 12M", 10), delta("EURIBOR_6M 1Y", -4)])).toEqual([6, 0, 0]);
    expect(() => grid.bucketPv01([delta("ESTR 7Y", 1)])).toThrow("no curve has the knot ESTR 7Y");
  });
});

test("§3.2 the sweep leaves no PV01 in any bucket", () => {
  const generics = [
    [150, -35, -33],
    [0, 460, 57],
    [0, 0, 808],
  ];
  const pv01s = fc.array(fc.integer({ min: -1e6, max: 1e6 }), { minLength: 3, maxLength: 3 });
  const hedgesAll = (pv01: number[]) => {
    const ratios = sweepRatios(pv01, generics);
    return generics.every(
      (row, bucket) => Math.abs(pv01[bucket] + sum(row.map((own, swap) => own * ratios[swap]))) < 1e-6,
    );
  };
  fc.assert(fc.property(pv01s, hedgesAll), SEEDED);
});

describe("§3.3.2 surcharge", () => {
  test("the circular's case of 3.4 times the market size", () => {
    const steps = survey(100, [
      [5, 8],
      [1, 1],
      [2, 5],
    ]);
    expect(surchargeBp(340, steps)).toBeCloseTo(5 + (1.4 * 3) / 3, 12);
  });

  test("a survey of one step is flat", () => expect(surchargeBp(1e9, survey(100, [[1, 2]]))).toBe(2));

  test("one multiple with two surcharges is refused", () => {
    expect(() =>
      survey(100, [
        [2, 5],
        [2, 6],
      ]),
    ).toThrow("the multiple 2 is given twice");
  });
});

describe("§3.4 adjustment", () => {
  const flat = survey(1e9, [[1, 2]]);
  const market = {
    buckets: ["2Y", "5Y", "10Y", "20Y", "30Y"].map((tenor) => ({ tenor, survey: flat })),
    genericPv01: diagonalGenericPv01([100, 400, 800, 1300, 1500]),
  };
  const adjustments = (pv01: number[], circular: "2023" | "2018") =>
    positionSizeAdjustment(pv01, market, circular).buckets.map((bucket) => Math.round(bucket.adjustment));

  test("2018 drops the smaller of a pair that runs opposite ways, and never offsets 30Y or across pairs", () => {
    expect(adjustments([100, -300, 500, -200, 50], "2018")).toEqual([0, 600, 1000, 0, 100]);
    expect(adjustments([100, 300, -500, -200, 50], "2018")).toEqual([200, 600, 1000, 400, 100]);
  });

  test("2023 offsets nothing", () => {
    expect(adjustments([100, -300, 500, -200, 50], "2023")).toEqual([200, 600, 1000, 400, 100]);
  });

  test("a hedge costs its swap's PV01 over all buckets", () => {
    // 5Y: ratio -10, PV01 50 + 400. 2Y: the 5Y hedge leaves -500 there, ratio 5, PV01 100. Both at 2 bp.
    const two = {
      buckets: market.buckets.slice(0, 2),
      genericPv01: [
        [100, 50],
        [0, 400],
      ],
    };
    expect(positionSizeAdjustment([0, 4000], two, "2023").total).toBe(10 * 450 * 2 + 5 * 100 * 2);
  });

  test("a hedge past the survey is warned of", () => {
    expect(positionSizeAdjustment([100, 0, 0, 0, 0], market, "2023").warnings).toEqual([]);
    expect(positionSizeAdjustment([200_000, 0, 0, 0, 0], market, "2023").warnings).toEqual([
      expect.objectContaining({
        en: expect.stringContaining("The 2Y hedge is larger than the survey's last multiple"),
      }),
    ]);
  });
});
