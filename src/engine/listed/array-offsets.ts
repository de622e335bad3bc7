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

/** One array's side of one spread with another. */
interface OffsetTaken {
  readonly priority: number;
  readonly against: string;
  readonly deltas: number;
  readonly credit: number;
}

export interface Offset {
  readonly taken: OffsetTaken[];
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
    [...arrays].map(([code, array]) => [
      code,
      { ...array, taken: [] as OffsetTaken[], credit: 0, finalDelta: array.deltaToOffset },
    ]),
  );
  for (const rule of rules.toSorted((left, right) => left.priority - right.priority)) {
    const legs = rule.legs.flatMap((leg) => {
      const offset = offsets.get(leg.array);
      return offset && leg.deltasPerSpread > 0 ? [{ ...leg, offset }] : [];
    });
    if (legs.length < 2 || legs[0].offset.finalDelta * legs[1].offset.finalDelta >= 0) continue;
    const spreads = Math.min(...legs.map((leg) => Math.abs(leg.offset.finalDelta) / leg.deltasPerSpread));
    for (const [side, { offset, deltasPerSpread, discount }] of legs.entries()) {
      const used = Math.min(spreads * deltasPerSpread, Math.abs(offset.finalDelta));
      offset.finalDelta -= Math.sign(offset.finalDelta) * used;
      const credit = used * (rule.discountIn === "percent" ? (discount / 100) * offset.lossPerDelta : discount);
      offset.credit += credit;
      if (used > 0) offset.taken.push({ priority: rule.priority, against: legs[1 - side].array, deltas: used, credit });
    }
  }
  return offsets;
}
