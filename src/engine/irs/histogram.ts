export interface Bin {
  /** The bin holds P&L above `from`, up to and including `to`. */
  readonly from: number;
  readonly to: number;
  readonly count: number;
  readonly inTail: boolean;
}

/** Counts P&L in equal bins. One edge lies on `tailEdge`, so that no bin is partly in the tail. */
export function pnlHistogram(pnl: Float64Array, tailEdge: number, binCount: number): Bin[] {
  const lowest = pnl.reduce((least, amount) => Math.min(least, amount), tailEdge);
  const highest = pnl.reduce((most, amount) => Math.max(most, amount), tailEdge);
  // Half a bin to spare, so that rounding at either end never needs one more.
  const width = (highest - lowest) / (binCount - 1.5) || 1;
  const stepOf = (amount: number): number => Math.ceil((amount - tailEdge) / width);
  const first = stepOf(lowest);
  const counts = new Array<number>(binCount).fill(0);
  for (const amount of pnl) counts[stepOf(amount) - first]++;
  return counts.map((count, bin) => {
    const step = first + bin;
    return { from: tailEdge + (step - 1) * width, to: tailEdge + step * width, count, inTail: step <= 0 };
  });
}
