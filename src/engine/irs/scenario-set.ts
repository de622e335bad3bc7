import { cached } from "../cache";
import { type RiskFactor, riskFactorKey } from "./risk-factor";

/** Curve moves, one column a risk factor. Historical sets run from the oldest scenario to the latest. */
export interface ScenarioSet {
  readonly ids: readonly string[];
  readonly factors: readonly RiskFactor[];
  /** `shiftsBp[factor][scenario]`. */
  readonly shiftsBp: readonly Float64Array[];
}

const positionsOf = cached((factors: readonly RiskFactor[]) => {
  const named = factors.map((name, position) => [name, position] as const);
  return new Map([...named.map(([name, position]) => [riskFactorKey(name), position] as const), ...named]);
});

/** Where a factor stands in the set, or undefined if the set lacks it. */
export function factorPosition({ factors }: ScenarioSet, factor: RiskFactor): number | undefined {
  const positions = positionsOf(factors);
  return positions.get(factor) ?? positions.get(riskFactorKey(factor));
}
