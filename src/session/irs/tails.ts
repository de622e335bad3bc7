import { MissingInputError } from "../../engine/input-error";
import { canRevalue, type Exposure } from "../../engine/irs/exposure";
import { tailSize } from "../../engine/irs/tail";
import {
  measureTail,
  PRINTED_WORST_COUNT,
  type Revaluation,
  type TailMeasure,
  type TailRule,
} from "../../engine/irs/tail-measure";
import type { ClearingDay } from "../clearing-day";
import type { Settings } from "../settings";
import { parametersOf } from "./parameters";
import { type DayScenarios, requireScenarios, scenariosOf } from "./scenarios";

export type Measure = TailRule["measure"];

export function revaluationOf(exposures: readonly Exposure[], settings: Settings): Revaluation {
  return canRevalue(exposures) ? (settings.revalue ?? "worst") : "none";
}

/** The user's rank or confidence level comes before the day's parameters. */
export function tailRuleOf(
  day: ClearingDay | null,
  measure: Measure,
  scenarioCount: number,
  settings: Settings,
): Omit<TailRule, "revaluation"> {
  const parameters = day && parametersOf(day);
  const [givenSize, confidence, worstCount] =
    measure === "hvar"
      ? [settings.hvarRank, settings.hvarConfidence ?? parameters?.hvarConfidence, parameters?.plainRevaluedCount]
      : [settings.esCount, settings.esConfidence ?? parameters?.esConfidence, parameters?.scaledRevaluedCount];
  const size = givenSize ?? (typeof confidence === "number" ? tailSize(scenarioCount, confidence) : undefined);
  if (size !== undefined) return { measure, size, worstCount: worstCount ?? PRINTED_WORST_COUNT };
  const [name, sizeName] = measure === "hvar" ? ["HVaR", "rank"] : ["ES", "count"];
  throw new MissingInputError(
    `${name} needs a confidence level or a ${sizeName}: give one, or load CMARGINPARAMETERS`,
    ["CMARGINPARAMETERS"],
  );
}

/** HVaR over the day's plain shifts, or ES over its scaled ones. */
export function tailOf(
  day: ClearingDay,
  exposures: readonly Exposure[],
  measure: Measure,
  settings: Settings,
  scenarios: DayScenarios = scenariosOf(day),
): TailMeasure {
  const set = requireScenarios(scenarios, measure === "hvar" ? "plain" : "scaled");
  const rule = tailRuleOf(day, measure, set.ids.length, settings);
  return measureTail(exposures, set, { ...rule, revaluation: revaluationOf(exposures, settings) });
}
