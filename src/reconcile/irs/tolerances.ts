import type { Settings } from "../../session/settings";
import { amountTolerance, MODEL_TOLERANCE, type Tolerance } from "../compare";

/** One for each kind of figure. The user's two settings move them all. */
export interface Tolerances {
  readonly amount: Tolerance;
  /** For BME's totals against BME's own parts. No model stands between them, so there is no relative part. */
  readonly ownSum: Tolerance;
  /** Deltas, gammas and PV01s. */
  readonly perBp: Tolerance;
  readonly hedgeRatio: Tolerance;
  readonly surchargeBp: Tolerance;
  /** Discount factors, fixings and OIS multipliers. BME prints rates to eight decimals. */
  readonly rate: Tolerance;
}

export function tolerancesOf(settings: Settings): Tolerances {
  const amount = amountTolerance(settings, MODEL_TOLERANCE);
  const scaled = (share: number): Tolerance => ({ ...amount, absolute: amount.absolute * share });
  const relative = settings.toleranceRelative ?? 0;
  return {
    amount,
    ownSum: { absolute: amount.absolute, relative },
    // What would move an amount by its tolerance in a shift of 100 bp.
    perBp: scaled(1e-2),
    hedgeRatio: scaled(1e-4),
    surchargeBp: scaled(1e-4),
    rate: { absolute: 1e-8, relative },
  };
}
