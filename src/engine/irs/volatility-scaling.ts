import { sum } from "../collections";

/** C-IRS-05/2023 §1.2.2: EWMA volatility, oldest first. With no past to draw on, it starts at the first return's size. */
function ewmaVolatilitiesBp(returnsBp: Float64Array, decay: number): Float64Array {
  let variance = returnsBp[0] ** 2;
  return returnsBp.map((returnBp) => Math.sqrt((variance = decay * variance + (1 - decay) * returnBp ** 2)));
}

/** C-IRS-05/2023 §1.2.3: each return moves halfway to what it would be at today's volatility. */
export function scaledReturnsBp(returnsBp: Float64Array, decay: number): Float64Array {
  const volatilitiesBp = ewmaVolatilitiesBp(returnsBp, decay);
  const todayBp = volatilitiesBp[volatilitiesBp.length - 1];
  return returnsBp.map((returnBp, scenario) => {
    const thenBp = volatilitiesBp[scenario];
    return thenBp === 0 ? returnBp : (returnBp * (todayBp / thenBp + 1)) / 2;
  });
}

/** One risk factor's two columns of CSCENARIOS, oldest first and of one length. */
export interface ShiftHistory {
  readonly returnsBp: Float64Array;
  readonly scaledBp: Float64Array;
}

/** The scenarios that a decay factor is fitted to. The EWMA has forgotten its start by then. */
const LATEST_FITTED = 100;
const FACTORS_FITTED = 3;
/** The steps in which a file may print its shifts. */
const PRINTED_STEPS_BP = [0.1, 0.01];
const FINEST_STEP_BP = 0.001;

/** How far a scaled shift may be from ours through the rounding of both columns. */
export function scalingToleranceBp({ scaledBp }: ShiftHistory): (shiftBp: number) => number {
  const isMultiple = (value: number, step: number): boolean => Math.abs(value / step - Math.round(value / step)) < 1e-6;
  const stepBp = PRINTED_STEPS_BP.find((step) => scaledBp.every((shift) => isMultiple(shift, step))) ?? FINEST_STEP_BP;
  return (shiftBp) => stepBp * (2 + Math.abs(shiftBp) / 10);
}

/** Of the latest scenarios, how far each scaled shift is from ours, in tolerances. */
function latestErrors(history: ShiftHistory): (decay: number) => number[] {
  const [tolerance, printed] = [scalingToleranceBp(history), [...history.scaledBp.slice(-LATEST_FITTED)]];
  return (decay) => {
    const ours = scaledReturnsBp(history.returnsBp, decay).slice(-LATEST_FITTED);
    return printed.map((shiftBp, scenario) => Math.abs(ours[scenario] - shiftBp) / tolerance(shiftBp));
  };
}

/** No file states the decay factor. This is the one, to four decimals, that gives most of the latest scaled shifts. */
export function fittingDecay(histories: readonly ShiftHistory[]): number | null {
  const movement = ({ returnsBp }: ShiftHistory): number => sum(returnsBp.slice(-LATEST_FITTED).map(Math.abs));
  const liveliest = histories.toSorted((left, right) => movement(right) - movement(left)).slice(0, FACTORS_FITTED);
  const probes = liveliest.filter((history) => movement(history) > 0).map(latestErrors);
  const errors = (decay: number): number[] => probes.flatMap((errorsAt) => errorsAt(decay));
  let best = 0.75;
  for (const [parts, reach] of [
    [100, 24],
    [1_000, 9],
    [10_000, 9],
  ]) {
    const nearby = Array.from(
      { length: 2 * reach + 1 },
      (_, step) => (Math.round(best * parts) + step - reach) / parts,
    );
    const totals = nearby.map((decay) => sum(errors(decay)));
    best = nearby[totals.indexOf(Math.min(...totals))];
    const left = errors(best);
    if (left.filter((error) => error <= 1).length > 0.9 * left.length) return best;
  }
  return null;
}

/**
 * The scaled shifts once a shock has become the newest return, and that return last. Earlier volatilities stay, and
 * today's advances one step. Where we do not reproduce BME's scaled shift, the volatility that it implies is kept.
 */
export function rescaledAfterBp(history: ShiftHistory, shockBp: number, decay: number): Float64Array {
  const { returnsBp, scaledBp } = history;
  const [ours, tolerance] = [scaledReturnsBp(returnsBp, decay), scalingToleranceBp(history)];
  const todayBp = ewmaVolatilitiesBp(returnsBp, decay)[returnsBp.length - 1];
  const growth = todayBp === 0 ? 1 : Math.sqrt(decay + (1 - decay) * (shockBp / todayBp) ** 2);
  const rescaled = scaledBp.map((printedBp, scenario) => {
    const shiftBp = Math.abs(ours[scenario] - printedBp) <= tolerance(printedBp) ? ours[scenario] : printedBp;
    const fixedBp = returnsBp[scenario] / 2;
    return fixedBp + growth * (shiftBp - fixedBp);
  });
  return Float64Array.of(...rescaled, shockBp);
}
