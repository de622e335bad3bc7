interface OffsetLeg {
  readonly array: string;
  readonly deltasPerSpread: number;
  readonly discount: number;
}

/** CINTERSPR. A discount is a percentage of the loss on one delta, or an amount for each delta. */
export interface OffsetRule {
  readonly priority: number;
  readonly legs: readonly [OffsetLeg, OffsetLeg];
  readonly discountIn: "percent" | "currency";
}

export interface Offset {
  credit: number;
  /** What no other array took. */
  finalDelta: number;
}

/** Opposite deltas of related arrays form spreads, in order of priority, and each leg earns a credit. */
export function offsetArrays(
  arrays: ReadonlyMap<string, { readonly deltaToOffset: number; readonly lossPerDelta: number }>,
  rules: readonly OffsetRule[],
): Map<string, Offset> {
  const offsets = new Map(
    [...arrays].map(([code, array]) => [code, { ...array, credit: 0, finalDelta: array.deltaToOffset }]),
  );
  for (const rule of rules.toSorted((left, right) => left.priority - right.priority)) {
    const legs = rule.legs.flatMap((leg) => {
      const offset = offsets.get(leg.array);
      return offset && leg.deltasPerSpread > 0 ? [{ ...leg, offset }] : [];
    });
    if (legs.length < 2 || legs[0].offset.finalDelta * legs[1].offset.finalDelta >= 0) continue;
    const spreads = Math.min(...legs.map((leg) => Math.abs(leg.offset.finalDelta) / leg.deltasPerSpread));
    for (const { offset, deltasPerSpread, discount } of legs) {
      const used = Math.min(spreads * deltasPerSpread, Math.abs(offset.finalDelta));
      offset.finalDelta -= Math.sign(offset.finalDelta) * used;
      offset.credit += used * (rule.discountIn === "percent" ? (discount / 100) * offset.lossPerDelta : discount);
    }
  }
  return offsets;
}
