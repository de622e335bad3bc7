import { type RiskFactor, riskFactorKey } from "./risk-factor";

/** Curve moves, one column a risk factor. Historical sets run from the oldest scenario to the latest. */
export interface ScenarioSet {
  readonly ids: readonly string[];
  readonly factors: readonly RiskFactor[];
  /** `shiftsBp[factor][scenario]`. */
  readonly shiftsBp: readonly Float64Array[];
}

const positionsBySet = new WeakMap<readonly RiskFactor[], Map<string, number>>();

/** Where a factor stands in the set, or undefined if the set lacks it. */
export function factorPosition({ factors }: ScenarioSet, factor: RiskFactor): number | undefined {
  let positions = positionsBySet.get(factors);
  if (!positions) {
    positions = new Map(factors.map((name, position) => [riskFactorKey(name), position]));
    for (const [position, name] of factors.entries()) positions.set(name, position);
    positionsBySet.set(factors, positions);
  }
  return positions.get(factor) ?? positions.get(riskFactorKey(factor));
}
