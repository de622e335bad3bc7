import { cached } from "../cache";
import { InputError } from "../input-error";
import { en, es, firstFew } from "../text";
import { type RiskFactor, riskFactorKey, splitRiskFactor } from "./risk-factor";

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

/** Two files may name one curve differently, so the scenarios' own names are listed. */
export function unshifted(factors: readonly RiskFactor[], scenarios: ScenarioSet): InputError {
  const curves = firstFew([...new Set(scenarios.factors.map((factor) => splitRiskFactor(factor).index))]);
  return new InputError({
    en: en`the scenarios have no shifts for ${firstFew(factors)}, where the portfolio has risk. Their curves are named ${curves}`,
    es: es`los escenarios no desplazan ${firstFew(factors)}, donde la cartera tiene riesgo. Sus curvas se llaman ${curves}`,
  });
}
