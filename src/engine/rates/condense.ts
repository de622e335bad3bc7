import type { Day } from "../calendar/day";
import { compareText, groupBy } from "../collections";
import type { NetFlow } from "./flow-ledger";
import type { Curve, Market } from "./market";

/*
 * Between two knots, flows of one shape differ only by a slide along the calendar, and their value is a very smooth
 * function of that slide. Polynomial interpolation therefore lets a few flows on Chebyshev dates stand for hundreds,
 * under any shifts that are not wild.
 */
const NODE_COUNT = 10;
const NODES = Array.from({ length: NODE_COUNT }, (_, node) => Math.cos((Math.PI * (node + 0.5)) / NODE_COUNT));
const BARYCENTRIC_WEIGHTS = NODES.map((x, node) => (node % 2 === 0 ? 1 : -1) * Math.sqrt(1 - x * x));
/** How far a shift may move the logarithm of a discount factor across one knot interval. */
const LARGEST_SWING = 0.25;
const BP_DAYS = 1e-4 / 360;

/** Outside the knots a curve has no interval to bound the error over. */
function intervalOf(curve: Curve, day: Day): number {
  const { knots } = curve;
  return day < knots[0].maturity || day >= knots[knots.length - 1].maturity
    ? NaN
    : knots.findLastIndex(({ maturity }) => maturity <= day);
}

function shapeOf({ paymentDay, curve, start, end }: NetFlow, discounting: Curve): string | null {
  const payment = intervalOf(discounting, paymentDay);
  const [first, last] = curve ? [intervalOf(curve, start), intervalOf(curve, end)] : [0, 0];
  if (Number.isNaN(payment + first + last)) return null;
  return `${curve?.index} ${payment} ${first} ${last} ${end - start} ${paymentDay - end}`;
}

/** The flows come in order of payment day. */
function onChebyshevDates(flows: readonly NetFlow[]): NetFlow[] {
  const { paymentDay, curve, start, end } = flows[0];
  const halfWidth = (flows[flows.length - 1].paymentDay - paymentDay) / 2;
  const amounts = new Float64Array(NODE_COUNT);
  for (const flow of flows) {
    const x = (flow.paymentDay - paymentDay) / halfWidth - 1;
    let total = 0;
    for (let node = 0; node < NODE_COUNT; node++) total += BARYCENTRIC_WEIGHTS[node] / (x - NODES[node]);
    for (let node = 0; node < NODE_COUNT; node++)
      amounts[node] += (flow.amount * BARYCENTRIC_WEIGHTS[node]) / (x - NODES[node]) / total;
  }
  return NODES.map((x, node) => {
    const slide = (x + 1) * halfWidth;
    return { amount: amounts[node], paymentDay: paymentDay + slide, curve, start: start + slide, end: end + slide };
  });
}

/** Fewer flows that give the same P&L in any scenario that `isSmooth`. */
export function condense(flows: readonly NetFlow[], discounting: Curve): NetFlow[] {
  const byShape = [...groupBy(flows, (flow) => shapeOf(flow, discounting))];
  // Shapes between the same knots come together, since a run of them shares its shifts.
  byShape.sort(([left], [right]) => compareText(left ?? "", right ?? ""));
  return byShape.flatMap(([shape, alike]) =>
    shape === null || alike.length <= NODE_COUNT ? alike : onChebyshevDates(alike),
  );
}

/** The shifts are those of all the market's knots, one curve after another. */
export function isSmooth(shiftsBp: Float64Array, { valuationDay, curves }: Market): boolean {
  let first = 0;
  for (const { knots } of curves) {
    for (let knot = 1; knot < knots.length; knot++) {
      const earlier = shiftsBp[first + knot - 1];
      const later = shiftsBp[first + knot];
      const twist = Math.abs(later - earlier) * (knots[knot].maturity - valuationDay);
      const level = Math.max(Math.abs(earlier), Math.abs(later)) * (knots[knot].maturity - knots[knot - 1].maturity);
      if ((twist + level) * BP_DAYS > LARGEST_SWING) return false;
    }
    first += knots.length;
  }
  return true;
}
