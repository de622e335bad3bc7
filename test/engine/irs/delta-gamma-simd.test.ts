import fc from "fast-check";
import { compiledKernel } from "../../../scripts/compile-kernel";
import { scalarPnl } from "../../../src/engine/irs/delta-gamma";
import { simdPnl } from "../../../src/engine/irs/delta-gamma-simd";
import { DELTA_GAMMA_WASM } from "../../../src/engine/irs/delta-gamma-wasm";

const termsOf = (count: number, scenarioCount: number, seed: number) =>
  Array.from({ length: count }, (_, term) => ({
    shiftsBp: new Float64Array(scenarioCount).map((_, scenario) => 40 * Math.sin(seed + term * 7 + scenario)),
    delta: 1e5 * Math.cos(seed * term),
    halfGamma: Math.sin(seed - term),
  }));

test("the kept WebAssembly is what its source compiles to", async () => {
  expect(DELTA_GAMMA_WASM).toBe(await compiledKernel());
});

test("an odd number of scenarios, by hand", () => {
  const term = { shiftsBp: Float64Array.of(1, -2, 10), delta: 100, halfGamma: 0.5 };
  expect([...simdPnl([term, term, term, term], 3)!]).toEqual([4 * 100.5, 4 * (-200 + 2), 4 * (1000 + 50)]);
});

test("WebAssembly and plain code give the same bits", () => {
  const sizes = [fc.nat(6), fc.integer({ min: 1, max: 70 }), fc.nat(1000)] as const;
  const agrees = fc.property(...sizes, (groups, scenarioCount, seed) => {
    const terms = termsOf(4 * groups, scenarioCount, seed);
    expect(simdPnl(terms, scenarioCount)).toEqual(scalarPnl(terms, scenarioCount));
  });
  fc.assert(agrees, { seed: 5 });
});

test("shifts pushed out of a full memory are copied in again", () => {
  // Three sets of 24 MiB, in a memory of 64.
  const sets = [1, 2, 3].map((seed) => termsOf(48, 65_536, seed));
  for (const terms of [...sets, sets[0]]) {
    const [simd, scalar] = [simdPnl(terms, 65_536)!, scalarPnl(terms, 65_536)];
    expect(simd.findIndex((pnl, scenario) => pnl !== scalar[scenario])).toBe(-1);
  }
});

test("more scenarios than the memory has room for are left to plain code", () => {
  expect(simdPnl(termsOf(4, 131_073, 1), 131_073)).toBeUndefined();
});
