import type { Chart } from "../../report/report";

/** Where a bar starts and ends, and where zero lies, as shares of the axis from 0 to 1. */
export interface Spans {
  readonly zero: number;
  readonly bars: readonly { readonly from: number; readonly to: number }[];
}

/** A waterfall's steps start where the bar before ended; every other bar starts at zero. */
export function spansOf({ kind, bars }: Pick<Chart, "kind" | "bars">): Spans {
  let level = 0;
  const ends = bars.map(({ value, marked }) => {
    const from = kind === "waterfall" && !marked ? level : 0;
    level = from + value;
    return { from, to: level };
  });
  const low = ends.reduce((least, { to }) => Math.min(least, to), 0);
  const high = ends.reduce((most, { to }) => Math.max(most, to), 0);
  const share = (value: number): number => (value - low) / (high - low || 1);
  return { zero: share(0), bars: ends.map(({ from, to }) => ({ from: share(from), to: share(to) })) };
}
