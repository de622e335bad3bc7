import { remember } from "../cache";
import { sum } from "../collections";

/** Whole lots of each candidate swap. Positive pays fixed. */
export type Lots = readonly number[];

export interface HedgeProblem {
  marginAt(lots: Lots): number;
  /** One lot's PV01, for each candidate. It puts a 2Y and a 30Y swap on one scale. */
  readonly lotPv01: readonly number[];
  /** The lots that would close every bucket. They give a starting point and the size of the first stride. */
  readonly closingLots: Lots;
  readonly mostSwaps: number;
  /** Of any one swap. May be Infinity. */
  readonly mostLots: number;
}

interface Point {
  readonly lots: Lots;
  readonly margin: number;
}

interface Choice extends Point {
  readonly swaps: readonly number[];
}

/** Sets of swaps that are taken on to the next size. Five buckets have ten sets of a size at most, so none is lost. */
const KEPT_CHOICES = 10;
/** Of each size, how many of the best are nudged, and how many times over at most. */
const NUDGED = { choices: 3, rounds: 5 };
/** In euros. A smaller gain is rounding, and no reason to trade. */
const LEAST_GAIN = 0.01;

/** Each swap alone, and each pair in equal PV01, both ways: the best hedges lie along valleys that one swap cannot follow. */
function moves(swaps: readonly number[], strides: readonly number[]): Lots[] {
  const none = strides.map(() => 0);
  const alone = swaps.flatMap((swap) => [1, -1].map((sign) => none.with(swap, sign * strides[swap])));
  const pairs = swaps.flatMap((first, at) =>
    swaps
      .slice(at + 1)
      .flatMap((second) =>
        [1, -1].flatMap((sign) =>
          [1, -1].map((other) => none.with(first, sign * strides[first]).with(second, other * strides[second])),
        ),
      ),
  );
  return [...alone, ...pairs];
}

/** Pattern search: take any move that lowers the margin, and halve the strides when none does. */
function descend(problem: HedgeProblem, swaps: readonly number[], start: Lots, firstPv01: number): Point {
  const { lotPv01, mostLots } = problem;
  const seen = new Map<string, number>();
  const pointAt = (wanted: Lots): Point => {
    const lots = wanted.map((count) => Math.max(-mostLots, Math.min(mostLots, count)));
    return { lots, margin: remember(seen, lots.join(), () => problem.marginAt(lots)) };
  };
  let best = pointAt(start);
  for (let stridePv01 = firstPv01; ; stridePv01 /= 2) {
    const strides = lotPv01.map((pv01) => Math.max(1, Math.min(mostLots, Math.round(stridePv01 / Math.abs(pv01)))));
    const tried = moves(swaps, strides);
    for (let before: Point | undefined; before !== best;) {
      before = best;
      for (const move of tried) {
        const next = pointAt(best.lots.map((count, swap) => count + move[swap]));
        if (next.margin < best.margin - LEAST_GAIN) best = next;
      }
    }
    if (swaps.every((swap) => strides[swap] === 1)) return best;
  }
}

/** One lot of a long swap is worth many of a short one, so it may pay only once the others have made up for it. */
function nudged(problem: HedgeProblem, choice: Choice): Choice {
  const { swaps } = choice;
  let best: Point = choice;
  for (let round = 0, before: Point | undefined; round < NUDGED.rounds && before !== best; round++) {
    before = best;
    for (const swap of swaps)
      for (const sign of [1, -1]) {
        const others = swaps.filter((other) => other !== swap);
        const start = best.lots.with(swap, best.lots[swap] + sign);
        best = lowest([best, descend(problem, others, start, Math.abs(problem.lotPv01[swap]))]);
      }
  }
  return { ...best, swaps };
}

function lowest<Candidate extends Point>(points: readonly Candidate[]): Candidate {
  return points.reduce((best, point) => (point.margin < best.margin - LEAST_GAIN ? point : best));
}

/**
 * The best hedge found on each set of swaps, lowest margin first. A quantile is not convex in the notionals, so each
 * set is searched from two places: the best hedge with one swap fewer, and the lots that close its buckets.
 */
export function searchHedges(problem: HedgeProblem): Lots[] {
  const { lotPv01, closingLots } = problem;
  const none = lotPv01.map(() => 0);
  const firstPv01 = sum(closingLots.map((count, swap) => Math.abs(count * lotPv01[swap]))) / 2;
  const found: Choice[] = [];
  let kept: Choice[] = [{ swaps: [], lots: none, margin: problem.marginAt(none) }];
  for (let size = 1; size <= Math.min(problem.mostSwaps, none.length); size++) {
    const ofSize = new Map<string, Choice>();
    for (const smaller of kept)
      for (const added of none.keys()) {
        if (smaller.swaps.includes(added)) continue;
        const swaps = [...smaller.swaps, added].sort((left, right) => left - right);
        const closing = closingLots.map((count, swap) => (swaps.includes(swap) ? Math.round(count) : 0));
        const known = ofSize.get(swaps.join()) ?? descend(problem, swaps, closing, firstPv01);
        ofSize.set(swaps.join(), { ...lowest([known, descend(problem, swaps, smaller.lots, firstPv01)]), swaps });
      }
    kept = [...ofSize.values()]
      .sort((left, right) => left.margin - right.margin)
      .slice(0, KEPT_CHOICES)
      .map((choice, rank) => (rank < NUDGED.choices ? nudged(problem, choice) : choice));
    found.push(...kept);
  }
  return found.sort((left, right) => left.margin - right.margin).map(({ lots }) => lots);
}

/** The best of some hedges, each moved a lot at a time while that helps. No hedge at all, unless one does better. */
export function bestHedge(problem: HedgeProblem, hedges: readonly Lots[]): Lots {
  const none = problem.lotPv01.map(() => 0);
  const swapsOf = (lots: Lots): number[] => [...lots.keys()].filter((swap) => lots[swap] !== 0);
  const fewestFirst = [none, ...hedges].sort((left, right) => swapsOf(left).length - swapsOf(right).length);
  const best = lowest(fewestFirst.map((lots) => ({ lots, margin: problem.marginAt(lots) })));
  return descend(problem, swapsOf(best.lots), best.lots, 0).lots;
}
