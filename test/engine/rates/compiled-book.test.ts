import fc from "fast-check";
import { sum } from "../../../src/engine/collections";
import { compileBook } from "../../../src/engine/rates/compiled-book";
import { condense } from "../../../src/engine/rates/condense";
import { netFlows } from "../../../src/engine/rates/net-flows";
import { buildSwap, type SwapTerms } from "../../../src/engine/rates/swap";
import type { Trade } from "../../../src/engine/rates/trade";
import { valueTrade } from "../../../src/engine/rates/trade-value";
import { EURO_CURVES, marketWith, TODAY } from "./made-up-market";

const RUNS = { seed: 3, numRuns: 12 };
const market = marketWith(EURO_CURVES);
const factors = EURO_CURVES.flatMap(({ index, knots }) => knots.map(({ tenor }) => `${index} ${tenor}`));

function scenariosOfSize(count: number, sizeBp: number) {
  const shiftBp = (factor: number, scenario: number) =>
    sizeBp * (Math.sin(scenario + 1) + 0.3 * Math.sin(factor * scenario));
  return {
    ids: Array.from({ length: count }, (_, scenario) => `${scenario}`),
    factors,
    shiftsBp: factors.map((_, factor) =>
      Float64Array.from({ length: count }, (_, scenario) => shiftBp(factor, scenario)),
    ),
  };
}
const scenarios = scenariosOfSize(4, 50);

const books = fc.array(
  fc.record<SwapTerms>({
    contractCode: fc.constantFrom("CSW10YE6M", "CSW35YE3M", "OIS07YEST", "BSW05YE1ME6M", "ZCS04YE3M", "FRA04ME6M"),
    side: fc.constantFrom("pay", "receive"),
    notional: fc.integer({ min: 1, max: 100 }).map((millions) => millions * 1e6),
    rate: fc.integer({ min: -100, max: 500 }).map((bp) => bp / 1e4),
    start: fc.integer({ min: TODAY + 7, max: TODAY + 400 }),
  }),
  { minLength: 1, maxLength: 5 },
);
const build = (terms: readonly SwapTerms[]) => terms.map((each) => buildSwap(each, market));

function figures(trades: readonly Trade[]) {
  const book = compileBook(trades, market);
  const byFactor = new Map(book.sensitivities().map((each) => [each.factor, [each.deltaPerBp, each.gammaPerBp2]]));
  return [book.npv, ...book.revalue(scenarios), ...factors.flatMap((factor) => byFactor.get(factor) ?? [0, 0])];
}

function expectSame(actual: ArrayLike<number>, expected: ArrayLike<number>, allowed = 0.001) {
  expect(actual.length).toBe(expected.length);
  expect(Math.max(...Array.from(actual, (value, position) => Math.abs(value - expected[position])))).toBeLessThan(
    allowed,
  );
}

test("scaling a book scales its value, P&L and sensitivities", () => {
  fc.assert(
    fc.property(books, fc.integer({ min: 2, max: 9 }), (terms, times) => {
      const scaled = terms.map((each) => ({ ...each, notional: times * each.notional }));
      expectSame(
        figures(build(scaled)),
        figures(build(terms)).map((figure) => times * figure),
      );
    }),
    RUNS,
  );
});

test("trades and their opposites add nothing to a book", () => {
  fc.assert(
    fc.property(books, books, (kept, netted) => {
      const opposites = netted.map((each): SwapTerms => ({ ...each, side: each.side === "pay" ? "receive" : "pay" }));
      expectSame(figures(build([...netted, ...kept, ...opposites])), figures(build(kept)));
    }),
    RUNS,
  );
});

test("a book is the sum of its trades, in any order", () => {
  fc.assert(
    fc.property(books, (terms) => {
      const alone = build(terms).map((trade) => figures([trade]));
      expectSame(
        figures(build(terms).reverse()),
        alone[0].map((_, figure) => sum(alone.map((each) => each[figure]))),
      );
    }),
    RUNS,
  );
});

test("a scenario's P&L is that of valuing each flow on the shifted curves", () => {
  const curves = EURO_CURVES.map((curve) => ({
    ...curve,
    knots: curve.knots.map((knot) => {
      const shiftBp = scenarios.shiftsBp[factors.indexOf(`${curve.index} ${knot.tenor}`)][2];
      return { ...knot, zeroRate: knot.zeroRate + shiftBp / 1e4 };
    }),
  }));
  fc.assert(
    fc.property(books, (terms) => {
      const trades = build(terms);
      const pnl = sum(
        trades.map((trade) => valueTrade(trade, { ...market, curves }).npv - valueTrade(trade, market).npv),
      );
      expectSame(compileBook(trades, market).revalue(scenarios, [2]), [pnl]);
    }),
    RUNS,
  );
});

describe("many scenarios of a large book", () => {
  const trades = Array.from({ length: 30 }, (_, number) =>
    buildSwap(
      { contractCode: "CSW35YE1M", side: "pay", notional: 1e8, rate: 0.03, start: TODAY + 10 + number },
      market,
    ),
  );

  test("are worked out on far fewer flows", () => {
    const { flows, discountCurve } = netFlows(trades, market);
    expect(condense(flows, discountCurve!).length).toBeLessThan(flows.length / 3);
  });

  test.each([
    ["linear-zero", 30],
    ["linear-zero", 120],
    ["linear-zero", 1500],
    ["log-linear-discount", 120],
  ] as const)("agree with one at a time to a cent on 3 billion: %s, shifts of %d bp", (interpolation, sizeBp) => {
    const book = compileBook(trades, { ...market, interpolation });
    const many = scenariosOfSize(100, sizeBp);
    expectSame(
      book.revalue(many),
      many.ids.map((_, scenario) => book.revalue(many, [scenario])[0]),
      0.01,
    );
  });
});

describe("scenario factors", () => {
  const book = compileBook(build([{ contractCode: "CSW03YE6M", side: "pay", notional: 1e6 }]), market);
  const renamed = (rename: (factor: string) => string) => ({ ...scenarios, factors: factors.map(rename) });

  test("match by meaning, not by spelling or position", () => {
    const { ids, factors: names, shiftsBp } = renamed((factor) => factor.replace(" 1Y", " 12M").toLowerCase());
    const reversed = { ids, factors: [...names].reverse(), shiftsBp: [...shiftsBp].reverse() };
    expect(book.revalue(reversed)).toEqual(book.revalue(scenarios));
  });

  test("may be missing only if the book does not depend on them", () => {
    const without = (lost: string) => renamed((factor) => (factor === lost ? "OTHER 1Y" : factor));
    expect(() => book.revalue(without("EURIBOR_6M 2Y"))).toThrow("no shifts for EURIBOR_6M 2Y");
    expect(book.revalue(without("EURIBOR_6M 20Y"))).toEqual(book.revalue(scenarios));
  });
});

test("an empty book is worth nothing in every scenario", () => {
  const book = compileBook([], market);
  expect([book.npv, book.sensitivities(), Math.max(...book.revalue(scenariosOfSize(100, 50)))]).toEqual([0, [], 0]);
});

test("a book holds one currency", () => {
  const [trade] = build([{ contractCode: "OIS02YEST", side: "pay", notional: 1e6 }]);
  expect(() => compileBook([trade, { ...trade, currency: "GBP" }], market)).toThrow("not EUR and GBP");
});
