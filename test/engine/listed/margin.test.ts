import fc from "fast-check";
import { sum } from "../../../src/engine/collections";
import { arrayMargin, type ArrayPosition } from "../../../src/engine/listed/array-margin";
import { offsetArrays, type OffsetRule } from "../../../src/engine/listed/array-offsets";
import {
  baseMargin,
  illiquiditySurcharge,
  scenarioRisk,
  totalMargin,
} from "../../../src/engine/listed/scenario-margin";
import { chargePerDelta, timeSpreads } from "../../../src/engine/listed/time-spread";

const SEEDED = { seed: 11, numRuns: 200 };

const timeSpreadMargin = (...given: Parameters<typeof timeSpreads>) =>
  timeSpreads(...given).reduce((total, spread) => total + spread.margin, 0);

describe("time spread", () => {
  test("offsets the farthest expiry first, against the nearer ones in turn", () => {
    const deltas = new Map([
      [1, 4],
      [4, -10],
      [3, 3],
      [2, 5],
    ]);
    // 3 deltas one period apart, 5 two apart, and the last 2 three apart.
    expect(timeSpreadMargin(deltas, (near, far) => far - near)).toBe(3 * 1 + 5 * 2 + 2 * 3);
  });

  test("charges the fixed spread, or else the price difference with its minimum", () => {
    expect(chargePerDelta({ spread: 7, minimumValue: 20, factor: 2 }, () => 100)).toBe(7);
    expect(chargePerDelta({ spread: 0, minimumValue: 20, factor: 2 }, () => -30)).toBe(60);
    expect(chargePerDelta({ spread: 0, minimumValue: 20, factor: 2 }, () => 5)).toBe(40);
  });

  test("offsets all of the smaller side, and no more", () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -50, max: 50 })), (deltas) => {
        const [long, short] = [1, -1].map((sign) => sum(deltas.map((delta) => Math.max(0, delta * sign))));
        expect(timeSpreadMargin(new Map(deltas.entries()), () => 1)).toBe(Math.min(long, short));
      }),
      SEEDED,
    );
  });
});

describe("array margin", () => {
  // Three columns a side, then one large-position column a side.
  const future = (units: number): ArrayPosition => ({
    units,
    expiry: 1,
    prices: Float64Array.of(10, 0, -10, 10, 0, -10, 15, -15),
    deltas: new Float64Array(8).fill(1),
  });
  const array = (...positions: ArrayPosition[]) => ({
    positions,
    columnsPerSide: 3,
    largePositionDelta: 100,
    lossPerDelta: 10,
    timeSpreadCharge: () => 1,
  });

  test("takes the large-position columns only above the threshold", () => {
    expect(arrayMargin(array(future(100))).worst).toMatchObject({ scenario: 3, margin: 1000 });
    expect(arrayMargin(array(future(101)))).toMatchObject({
      worst: { scenario: 8, margin: 1515 },
      worstOrdinary: { scenario: 3, margin: 1010 },
    });
  });

  test("prefers a scenario only among those that tie", () => {
    expect(arrayMargin(array(future(5)), { worst: 6, worstOrdinary: 1 })).toMatchObject({
      worst: { scenario: 6 },
      worstOrdinary: { scenario: 3 },
    });
  });

  test("caps the delta that a short option offers", () => {
    const call = {
      units: -10,
      expiry: 1,
      prices: Float64Array.of(11, 3, 1, 12, 5, 2, 0, 0),
      deltas: new Float64Array(8).fill(0.9),
    };
    // The worst costs 120 against 40 today: 80 of risk is 8 deltas, though the delta is 9.
    expect(arrayMargin(array(call))).toMatchObject({
      worst: { margin: 120, netDelta: -9 },
      centralValue: 40,
      deltaToOffset: -8,
    });
  });
});

describe("offsets between arrays", () => {
  const rule = (priority: number, other: string, discountIn: OffsetRule["discountIn"], discount = 50): OffsetRule => ({
    priority,
    discountIn,
    legs: [
      { array: "A", deltasPerSpread: 1, discount },
      { array: other, deltasPerSpread: 4, discount },
    ],
  });
  const arrays = (...deltas: number[]) =>
    new Map(deltas.map((deltaToOffset, at) => ["ABC"[at], { deltaToOffset, lossPerDelta: 10 }]));

  test("go in order of priority, in percent or in currency", () => {
    const offsets = offsetArrays(arrays(10, -32, -24), [rule(10, "B", "currency", 3), rule(2, "C", "percent")]);
    // C takes 6 of A's 10 deltas at 50% of 10; B takes the other 4 at 3 each.
    expect(offsets.get("A")).toMatchObject({ credit: 6 * 5 + 4 * 3, finalDelta: 0 });
    expect(offsets.get("B")).toMatchObject({ credit: 16 * 3, finalDelta: -16 });
    expect(offsets.get("C")).toMatchObject({ credit: 24 * 5, finalDelta: 0 });
  });

  test("never turn a delta round, and credit exactly what was given up", () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 3, maxLength: 3 }), (deltas) => {
        const offsets = [
          ...offsetArrays(arrays(...deltas), [rule(1, "B", "percent"), rule(2, "C", "percent")]).values(),
        ];
        offsets.forEach(({ credit, finalDelta }, at) => {
          expect(finalDelta * deltas[at] >= 0).toBe(true);
          expect(credit).toBeCloseTo((Math.abs(deltas[at]) - Math.abs(finalDelta)) * 5, 9);
        });
        if (deltas.every((delta) => delta > 0)) expect(offsets.map(({ credit }) => credit)).toEqual([0, 0, 0]);
      }),
      SEEDED,
    );
  });
});

describe("scenario margin", () => {
  const parameters = {
    hvarConfidence: 0.99,
    esConfidence: 0.993,
    baseBuffer: 1.25,
    floorFactor: 0.2,
    houseMporDays: 2,
  };
  // A position worth 1,000,000 loses 100 more in each of 2,520 scenarios, and twice that when scaled.
  const returns = Float64Array.from({ length: 2520 }, (_, scenario) => -(scenario + 1) / 1e4);
  const long = {
    underlying: "A",
    contracts: 10,
    pointValue: 1000,
    price: 100,
    returns,
    scaledReturns: returns.map((move) => 2 * move),
  };

  test("HVaR is the 25th worst of 2,520 and ES the mean of the worst 18, as the specification says", () => {
    const risk = scenarioRisk([long], parameters);
    expect(risk.hvar).toBeCloseTo(100 * 2496, 6);
    expect(risk.es).toBeCloseTo((200 * (2520 + 2503)) / 2, 6);
    expect(baseMargin(risk, "HVAR", 8, parameters)).toBeCloseTo(249600 * 1.25 * 2, 6);
    expect(baseMargin(risk, "ES", 2, parameters)).toBeCloseTo(502300 * 1.25, 6);
  });

  test("a perfect hedge in another underlying pays the floor", () => {
    const risk = scenarioRisk([long, { ...long, underlying: "B", contracts: -10 }], parameters);
    expect([risk.hvar, risk.es]).toEqual([0, 0]);
    expect(totalMargin(0, risk.floor, 1.5, 7)).toBeCloseTo(0.2 * 502300 * 1.5 + 7, 6);
  });

  test.each([
    [10, 0.01],
    [-11, 0.02],
    [500, 0.02],
  ])("%d contracts pay %d a unit", (contracts, surcharge) => {
    const tranches = [
      { upToContracts: 20, surcharge: 0.02 },
      { upToContracts: 10, surcharge: 0.01 },
    ];
    expect(illiquiditySurcharge([{ ...long, contracts }], tranches)).toBeCloseTo(
      Math.abs(contracts) * 1000 * surcharge,
      9,
    );
  });
});
