import type { Day } from "../calendar/day";
import { type CurvePosition, readersOf } from "./curve";
import type { NetFlow } from "./flow-ledger";
import type { Curve, Market } from "./market";

const PER_BP = 1e-4;
/** A flow reads the curves on its payment day, its start and its end, each between two knots. */
const POINTS = 3;
const WEIGHTS = 2 * POINTS;

interface NumberedCurve {
  readonly reader: CurvePosition;
  /** The number of its first knot. */
  readonly first: number;
}

/** The knots of all a market's curves, numbered one curve after another. */
export interface KnotNumbering {
  readonly count: number;
  readonly curves: ReadonlyMap<Curve | null, NumberedCurve>;
}

export function numberKnots(market: Market): KnotNumbering {
  const curves = new Map<Curve, NumberedCurve>();
  let count = 0;
  for (const curve of market.curves) {
    curves.set(curve, { reader: readersOf(market)(curve), first: count });
    count += curve.knots.length;
  }
  return { count, curves };
}

/** Flows as arrays. When knots shift, a flow's value is multiplied by exp(the sum of weight x shift in bp). */
export interface FlowArrays {
  readonly values: Float64Array;
  /** Each point's earlier knot. The later one is the next, so an array of shifts needs one spare place at its end. */
  readonly knots: Int32Array;
  readonly weights: Float64Array;
  /** For each flow, the first one after it that lies between other knots. */
  readonly runEnds: Int32Array;
}

/** Records where a day falls on a curve, and returns the logarithm of its discount factor to the given power. */
function placePoint(
  { knots, weights }: FlowArrays,
  point: number,
  { reader, first }: NumberedCurve,
  day: Day,
  power: 1 | -1,
): number {
  const logarithm = -power * reader.read(day);
  knots[point] = first + reader.knot;
  weights[2 * point] = -power * reader.earlierYears * PER_BP;
  weights[2 * point + 1] = -power * reader.laterYears * PER_BP;
  return logarithm;
}

function markRuns({ knots, runEnds }: FlowArrays): void {
  for (let flow = runEnds.length - 1; flow >= 0; flow--) {
    const point = POINTS * flow;
    const next = point + POINTS;
    const goesOn =
      flow + 1 < runEnds.length &&
      knots[point] === knots[next] &&
      knots[point + 1] === knots[next + 1] &&
      knots[point + 2] === knots[next + 2];
    runEnds[flow] = goesOn ? runEnds[flow + 1] : flow + 1;
  }
}

/** With no curve to discount on, the flows are left undiscounted. */
export function flowArrays(
  flows: readonly NetFlow[],
  discounting: Curve | null,
  { curves }: KnotNumbering,
): FlowArrays {
  const arrays = {
    values: new Float64Array(flows.length),
    knots: new Int32Array(POINTS * flows.length),
    weights: new Float64Array(WEIGHTS * flows.length),
    runEnds: new Int32Array(flows.length),
  };
  const discount = curves.get(discounting);
  flows.forEach((flow, position) => {
    const point = POINTS * position;
    const growth = curves.get(flow.curve);
    let logarithm = discount ? placePoint(arrays, point, discount, flow.paymentDay, 1) : 0;
    if (growth)
      logarithm +=
        placePoint(arrays, point + 1, growth, flow.start, 1) + placePoint(arrays, point + 2, growth, flow.end, -1);
    arrays.values[position] = flow.amount * Math.exp(logarithm);
  });
  markRuns(arrays);
  return arrays;
}

/** Visits each knot that a flow depends on, once, with the derivative of the logarithm of its value per bp. */
export function forKnotsOf(
  { knots, weights }: FlowArrays,
  flow: number,
  visit: (knot: number, weight: number) => void,
): void {
  const first = WEIGHTS * flow;
  const last = first + WEIGHTS;
  for (let place = first; place < last; place++) {
    if (weights[place] === 0) continue;
    const knot = knots[place >> 1] + (place & 1);
    let weight = 0;
    let isFirstUse = true;
    for (let other = first; other < last && isFirstUse; other++) {
      if (weights[other] === 0 || knots[other >> 1] + (other & 1) !== knot) continue;
      isFirstUse = other >= place;
      weight += weights[other];
    }
    if (isFirstUse) visit(knot, weight);
  }
}

/** exp(x) - 1. The series is exact to the last digit in its range, and several times quicker than Math.expm1. */
function expMinusOne(x: number): number {
  if (Math.abs(x) > 0.125) return Math.expm1(x);
  const square = x * x;
  const low = 1 / 2 + x * (1 / 6) + square * (1 / 24 + x * (1 / 120));
  const high = 1 / 720 + x * (1 / 5040) + square * (1 / 40320 + x * (1 / 362880));
  return x + square * (low + square * square * high);
}

/** The change in value of the flows from `first` up to `last`. */
export function valueChange(
  { values, knots, weights, runEnds }: FlowArrays,
  shiftsBp: Float64Array,
  first: number = 0,
  last: number = values.length,
): number {
  let change = 0;
  for (let flow = first; flow < last;) {
    const point = POINTS * flow;
    const beforePayment = shiftsBp[knots[point]];
    const afterPayment = shiftsBp[knots[point] + 1];
    const beforeStart = shiftsBp[knots[point + 1]];
    const afterStart = shiftsBp[knots[point + 1] + 1];
    const beforeEnd = shiftsBp[knots[point + 2]];
    const afterEnd = shiftsBp[knots[point + 2] + 1];
    const runEnd = Math.min(runEnds[flow], last);
    for (let at = 2 * point; flow < runEnd; flow++) {
      const exponent =
        weights[at++] * beforePayment +
        weights[at++] * afterPayment +
        (weights[at++] * beforeStart + weights[at++] * afterStart) +
        (weights[at++] * beforeEnd + weights[at++] * afterEnd);
      change += values[flow] * expMinusOne(exponent);
    }
  }
  return change;
}
