// C-VRF-02/2024 §III.2, "Grandes posiciones" and "Garantía adicional por FTL superior a 365 días".
import { Decimal, ZERO } from "../decimal";
import type { LargePositionStep } from "./account";

export const DOUBLE_BEYOND_DAYS = 365;

/** A tranche's net nominal of either sign must be strictly above a step to pass it. */
export function largePositionIncrease(steps: readonly LargePositionStep[], netNominal: Decimal): Decimal {
  const passed = steps.filter((step) => netNominal.abs().gt(step.aboveNominal));
  return passed.sort((left, right) => right.aboveNominal.cmp(left.aboveNominal)).at(0)?.increase ?? ZERO;
}

/** max(base x (1 + increase), 2 x base if it settles beyond 365 days), and never above 100%. */
export function marginRate(baseRate: Decimal, increase: Decimal, settlesBeyondYear: boolean): Decimal {
  return Decimal.min(1, baseRate.times(Decimal.max(increase.plus(1), settlesBeyondYear ? 2 : 1)));
}
