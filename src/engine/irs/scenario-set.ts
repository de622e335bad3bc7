import type { RiskFactor } from "./risk-factor";

/** Curve moves, one column a risk factor. Historical sets run from the oldest scenario to the latest. */
export interface ScenarioSet {
  readonly ids: readonly string[];
  readonly factors: readonly RiskFactor[];
  /** `shiftsBp[factor][scenario]`. */
  readonly shiftsBp: readonly Float64Array[];
}
