import { InputError } from "../input-error";
import { estimatedPnl, type Exposure, type MarginScenarios, revaluedPnl } from "./exposure";
import { expectedShortfall, valueAtRisk, worstPositions } from "./tail";

export type Revaluation = "worst" | "all" | "none";

/** C-IRS-05/2023 §1.2.6 names twenty. It applies only where the parameters give no number. */
export const PRINTED_WORST_COUNT = 20;

export interface TailRule {
  /** HVaR is the loss of rank `size`; ES is the mean of the `size` worst. */
  readonly measure: "hvar" | "es";
  readonly size: number;
  /** How many of the worst by delta-gamma are revalued and listed. Never fewer than `size` are. */
  readonly worstCount: number;
  readonly revaluation: Revaluation;
}

export interface WorstScenario {
  /** Its position in the scenario set. */
  readonly position: number;
  readonly id: string;
  readonly deltaGammaPnl: number;
  /** What it is ranked by: the revalued P&L, or the delta-gamma one if nothing is revalued. */
  readonly pnl: number;
  readonly setsMargin: boolean;
}

export interface TailMeasure {
  /** A loss, so positive, in euros. */
  readonly value: number;
  readonly rule: TailRule;
  readonly scenarios: MarginScenarios;
  /** Worst first. */
  readonly worst: readonly WorstScenario[];
  /** For every scenario. */
  readonly deltaGammaPnl: Float64Array;
}

/** C-IRS-05/2023 §1.1.3-1.1.4 and §1.2.5-1.2.6: rank by delta-gamma, revalue the worst, and rank those again. */
export function measureTail(exposures: readonly Exposure[], scenarios: MarginScenarios, rule: TailRule): TailMeasure {
  const scenarioCount = scenarios.ids.length;
  if (rule.size > scenarioCount) {
    const name = rule.measure === "hvar" ? "rank" : "count";
    throw new InputError(
      `a ${name} of ${rule.size} needs at least that many scenarios, and there are ${scenarioCount}`,
    );
  }
  const deltaGammaPnl = estimatedPnl(exposures, scenarios);
  const listed = Math.min(scenarioCount, Math.max(rule.size, rule.worstCount));
  const candidates = worstPositions(
    rule.revaluation === "all" ? revaluedPnl(exposures, scenarios) : deltaGammaPnl,
    listed,
  );
  const pnl =
    rule.revaluation === "none"
      ? candidates.map((position) => deltaGammaPnl[position])
      : revaluedPnl(exposures, scenarios, candidates);
  const worst = worstPositions(pnl, listed).map((slot, index): WorstScenario => {
    const position = candidates[slot];
    const setsMargin = rule.measure === "hvar" ? index + 1 === rule.size : index < rule.size;
    return {
      position,
      id: scenarios.ids[position],
      deltaGammaPnl: deltaGammaPnl[position],
      pnl: pnl[slot],
      setsMargin,
    };
  });
  const value = rule.measure === "hvar" ? valueAtRisk(pnl, rule.size) : expectedShortfall(pnl, rule.size);
  return { value, rule, scenarios, worst, deltaGammaPnl };
}
