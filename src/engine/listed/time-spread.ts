import type { Day } from "../calendar/day";

/** CINTRASPR. */
export interface TimeSpreadRule {
  /** A fixed charge for each delta offset, or zero where the charge follows prices. */
  readonly spread: number;
  readonly minimumValue: number;
  readonly factor: number;
}

/** The price difference is asked for only where the charge depends on it. */
export function chargePerDelta(rule: TimeSpreadRule, priceDifference: () => number): number {
  if (rule.spread !== 0) return rule.spread;
  return Math.max(Math.abs(priceDifference()), rule.minimumValue) * rule.factor;
}

export interface TimeSpread {
  readonly near: Day;
  readonly far: Day;
  readonly deltas: number;
  readonly margin: number;
}

/**
 * Valuing an array's expiries together treats them as moving in step. This charges for the chance that they do not:
 * opposite deltas are offset, from the farthest expiry back, each against the nearer ones in turn.
 */
export function timeSpreads(
  deltasByExpiry: ReadonlyMap<Day, number>,
  charge: (near: Day, far: Day) => number,
): TimeSpread[] {
  const open = [...deltasByExpiry].map(([expiry, delta]) => ({ expiry, delta }));
  open.sort((left, right) => right.expiry - left.expiry);
  const spreads: TimeSpread[] = [];
  for (const [position, far] of open.entries()) {
    for (const near of open.slice(position + 1)) {
      if (far.delta * near.delta >= 0) continue;
      const offset = Math.min(Math.abs(far.delta), Math.abs(near.delta));
      far.delta -= Math.sign(far.delta) * offset;
      near.delta -= Math.sign(near.delta) * offset;
      spreads.push({
        near: near.expiry,
        far: far.expiry,
        deltas: offset,
        margin: offset * charge(near.expiry, far.expiry),
      });
    }
  }
  return spreads;
}
