import { type StressOutcome, stressTest } from "../../engine/irs/stress-test";
import type { ClearingDay } from "../clearing-day";
import type { Settings } from "../settings";
import { revaluationOf } from "./account-margin";
import { exposuresOf } from "./exposures";
import { stressScenariosOf } from "./scenarios";

/** An account's P&L in each stress scenario, in euros, with losses negative. */
export interface AccountStress {
  readonly account: string;
  /** False if the P&L is by delta-gamma, which is rough for shocks of this size. */
  readonly revalued: boolean;
  /** Worst first; never empty. */
  readonly outcomes: readonly StressOutcome[];
}

/**
 * An account's P&L in euros in each historical and hypothetical scenario, revalued where the trades allow it. Throws
 * as `marginOf` does, and `MissingInputError` without scenarios.
 */
export function stressOf(day: ClearingDay, account: string, settings: Settings = {}): AccountStress {
  const exposures = exposuresOf(day, account, settings);
  const revalued = revaluationOf(exposures, settings) !== "none";
  return { account, revalued, outcomes: stressTest(exposures, stressScenariosOf(day), revalued) };
}
