import { scaleLinear, type ScaleLinear } from "d3-scale";
import type { Chart } from "../../report/report";

export type Axis = ScaleLinear<number, number>;

/** An axis over these values that starts and ends on round numbers. */
export function roundAxis(values: readonly number[], range: readonly [number, number], tickCount: number): Axis {
  const low = values.reduce((least, value) => Math.min(least, value), Infinity);
  const high = values.reduce((most, value) => Math.max(most, value), -Infinity);
  return scaleLinear(low < high ? [low, high] : [Math.min(low, 0), Math.max(high, 0) || 1], range).nice(tickCount);
}

/**
 * Where each bar starts and ends, on an axis from 0 to 100. A waterfall's steps start where the bar before ended.
 * Its axis leaves out zero if the levels dwarf the steps, which would otherwise be slivers.
 */
export function spansOf(
  { kind, bars, marks = [] }: Pick<Chart, "kind" | "bars" | "marks">,
  tickCount: number,
): { axis: Axis; spans: { from: number; to: number }[] } {
  let level = 0;
  const ends = bars.map(({ value, marked }) => {
    const from = kind === "waterfall" && !marked ? level : 0;
    level = from + value;
    return { from, to: level };
  });
  const reached = [...ends.map(({ to }) => to), ...marks.map(({ value }) => value)];
  const [low, high] = roundAxis(reached, [0, 1], tickCount).domain();
  const isCut = kind === "waterfall" && bars[0]?.marked === true && low > high - low;
  const axis = roundAxis([isCut ? low - (high - low) / 4 : 0, ...reached], [0, 100], tickCount).clamp(true);
  return { axis, spans: ends.map(({ from, to }) => ({ from: axis(from), to: axis(to) })) };
}

/** Counts from the series 1, 2, 5, 10..., as many as stand `gapPx` apart on a scale that is not linear. */
export function countTicks(most: number, placePx: (count: number) => number, gapPx: number): number[] {
  const ticks = [0];
  for (let power = 1; power <= most; power *= 10) {
    for (const count of [power, 2 * power, 5 * power])
      if (count <= most && Math.abs(placePx(count) - placePx(ticks[ticks.length - 1])) >= gapPx) ticks.push(count);
  }
  return ticks;
}
