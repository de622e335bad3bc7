import type { Curve, Knot, Market } from "../../engine/rates/market";
import type { Text } from "../../engine/text";
import { agrees, type Tolerance } from "../compare";
import { describeKnot } from "./curves";

/** One of BME's figures that we can work out again on another market. */
export interface Observation {
  readonly reported: number;
  on(market: Market): number;
}

const TRIAL_SHIFT = 1e-4;
const SECANT_STEPS = 5;
/** A knot 1,000 bp away is no longer a plausible account of anything. */
const LARGEST_SHIFT = 0.1;

function withKnotMoved(market: Market, curve: Curve, knot: Knot, shift: number): Market {
  const knots = curve.knots.map((other) => (other === knot ? { ...knot, zeroRate: knot.zeroRate + shift } : other));
  return { ...market, curves: market.curves.map((other) => (other === curve ? { ...curve, knots } : other)) };
}

/** The shift that brings the gap to zero, or NaN if the knot does not move it. */
function solveShift(gapAt: (shift: number) => number): number {
  let [previous, shift] = [0, TRIAL_SHIFT];
  let previousGap = gapAt(previous);
  for (let step = 0; step < SECANT_STEPS; step++) {
    const gap = gapAt(shift);
    if (gap === previousGap) return step === 0 ? NaN : shift;
    [previous, shift, previousGap] = [shift, shift - (gap * (shift - previous)) / (gap - previousGap), gap];
  }
  return shift;
}

export function allFit(observations: readonly Observation[], market: Market, tolerance: Tolerance): boolean {
  return observations.every(({ on, reported }) => Number.isNaN(reported) || agrees(on(market), reported, tolerance));
}

/**
 * The one knot whose move gives BME's figures. Each knot is fitted to the worst difference and then has to bring every
 * other figure into line, those that already matched included. Undefined if none does, or if several do.
 */
export function findMovedKnot(
  market: Market,
  differing: readonly Observation[],
  all: readonly Observation[],
  tolerance: Tolerance,
): Text | undefined {
  // Any knot can be bent to fit one figure.
  if (differing.length < 2) return undefined;
  const [worst] = differing;
  const fitting = market.curves.flatMap((curve) =>
    curve.knots.flatMap((knot) => {
      const shift = solveShift((trial) => worst.on(withKnotMoved(market, curve, knot, trial)) - worst.reported);
      if (!(Math.abs(shift) < LARGEST_SHIFT)) return [];
      const moved = withKnotMoved(market, curve, knot, shift);
      const fits = allFit(differing, moved, tolerance) && allFit(all, moved, tolerance);
      return fits ? [describeKnot(curve, knot, shift)] : [];
    }),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}
