import type { Day } from "../calendar/day";
import { sum } from "../collections";
import { type TimeSpread, timeSpreads } from "./time-spread";

export interface ArrayPosition {
  /** Net contracts x multiplier. Long is positive. */
  readonly units: number;
  readonly expiry: Day;
  /** By scenario: the ordinary columns of side 1, those of side 2, then both sides' large-position columns. */
  readonly prices: Float64Array;
  readonly deltas: Float64Array;
}

/** An account's positions in one margin array, with the array's parameters. */
export interface MarginArray {
  readonly positions: readonly ArrayPosition[];
  /** Ordinary columns on each side. The central one leaves the price unchanged. */
  readonly columnsPerSide: number;
  /** Infinity where the array has none. */
  readonly largePositionDelta: number;
  /** What one delta loses in the array's full price move. */
  readonly lossPerDelta: number;
  timeSpreadCharge(near: Day, far: Day): number;
}

export interface ScenarioMargin {
  /** Counts from 1. */
  readonly scenario: number;
  readonly netPositionMargin: number;
  readonly timeSpreads: readonly TimeSpread[];
  readonly timeSpreadMargin: number;
  readonly margin: number;
  readonly longDelta: number;
  /** Zero or negative. */
  readonly shortDelta: number;
  readonly netDelta: number;
}

export interface ArrayMargin {
  readonly worst: ScenarioMargin;
  /** The worst with the large-position columns left out. */
  readonly worstOrdinary: ScenarioMargin;
  readonly isLarge: boolean;
  /** What closing the options at today's prices would cost. */
  readonly centralValue: number;
  /** The delta on offer to other arrays. */
  readonly deltaToOffset: number;
}

/** MEFFStation §5.1: the mean of the rise and the fall, in points, or as a percentage of `price` where one is given. */
export function priceMove(rise: number, fall: number, price?: number): number {
  const move = (Math.abs(rise) + Math.abs(fall)) / 2;
  return price === undefined ? move : (move / 100) * Math.abs(price);
}

/** Margins this close are the same but for binary rounding. */
const TIE = 1e-6;

function scenarioMargin(array: MarginArray, column: number): ScenarioMargin {
  const deltas = new Map<Day, number>();
  let netPositionMargin = 0;
  for (const { units, expiry, prices, deltas: contractDeltas } of array.positions) {
    // What it would cost to close: a short position must be bought back.
    netPositionMargin -= units * prices[column];
    deltas.set(expiry, (deltas.get(expiry) ?? 0) + units * contractDeltas[column]);
  }
  const spreads = timeSpreads(deltas, array.timeSpreadCharge);
  const spread = sum(spreads.map(({ margin }) => margin));
  const longDelta = sum([...deltas.values()].filter((delta) => delta > 0));
  const shortDelta = sum([...deltas.values()].filter((delta) => delta < 0));
  return {
    scenario: column + 1,
    netPositionMargin,
    timeSpreads: spreads,
    timeSpreadMargin: spread,
    margin: netPositionMargin + spread,
    longDelta,
    shortDelta,
    netDelta: longDelta + shortDelta,
  };
}

function worstOf(scenarios: readonly ScenarioMargin[], preferred: number | null): ScenarioMargin {
  const largest = Math.max(...scenarios.map((scenario) => scenario.margin));
  const equallyBad = scenarios.filter((scenario) => scenario.margin >= largest - TIE);
  return equallyBad.find((scenario) => scenario.scenario === preferred) ?? equallyBad[0];
}

/**
 * MEFFCOM2 for one array, inferred from the MEFFStation layouts (§5 and §13.1). A future loses the same on both
 * sides, so scenarios often tie: `preferred` names the one to show among equals, and cannot change which are worst.
 */
export function arrayMargin(
  array: MarginArray,
  preferred: { worst: number | null; worstOrdinary: number | null } = { worst: null, worstOrdinary: null },
): ArrayMargin {
  const { columnsPerSide, positions, lossPerDelta } = array;
  const all = Array.from(positions[0].prices, (_, column) => scenarioMargin(array, column));
  const ordinary = all.slice(0, 2 * columnsPerSide);
  const worstOrdinary = worstOf(ordinary, preferred.worstOrdinary);
  const isLarge = all.length > ordinary.length && Math.abs(worstOrdinary.netDelta) > array.largePositionDelta;
  const worst = worstOf(isLarge ? all : ordinary, preferred.worst);

  const centre = Math.floor((columnsPerSide - 1) / 2);
  const centralValue = (all[centre].netPositionMargin + all[centre + columnsPerSide].netPositionMargin) / 2;
  // An option's delta overstates what it can lose, so an array offers no more delta than its own risk is worth.
  const cap = lossPerDelta > 0 ? Math.max(0, worst.margin - centralValue) / lossPerDelta : Infinity;
  const deltaToOffset = Math.sign(worst.netDelta) * Math.min(Math.abs(worst.netDelta), cap);
  return { worst, worstOrdinary, isLarge, centralValue, deltaToOffset };
}
