import { Decimal } from "../decimal";
import { InputError } from "../input-error";
import { asWritten, es } from "../text";
import { estimatedPnl, type Exposure, type MarginScenarios, revaluedPnl } from "./exposure";

/**
 * How many scenarios lie in the tail: N x (1 - confidence), rounded half up, at least one.
 * In decimal, because in binary 10 x (1 - 0.9) falls just short of 1.
 */
export function tailSize(scenarioCount: number, confidence: number): number {
  if (!(confidence > 0 && confidence < 1)) {
    throw new InputError({
      en: `a confidence level is a fraction between 0 and 1, such as 0.99, not ${confidence}`,
      es: es`un nivel de confianza es un tanto por uno entre 0 y 1, como 0,99, no ${asWritten(confidence)}`,
    });
  }
  return Math.max(1, new Decimal(1).minus(confidence).times(scenarioCount).round().toNumber());
}

/** The two ranks that an interpolated percentile lies between, as spreadsheets and numpy count them. */
export function percentileRank(scenarioCount: number, confidence: number): Pick<TailRule, "size" | "worseShare"> {
  const rank = new Decimal(1)
    .minus(confidence)
    .times(scenarioCount - 1)
    .plus(1);
  return { size: rank.ceil().toNumber(), worseShare: rank.ceil().minus(rank).toNumber() };
}

/** A tail is a small part of the whole, so most scenarios are dismissed by one comparison. */
function fewWorst(pnl: Float64Array, count: number): number[] {
  const worst: number[] = [];
  let mildest = Infinity;
  for (let position = 0; position < pnl.length; position++) {
    const amount = pnl[position];
    if (amount >= mildest) continue;
    let slot = Math.min(worst.length, count - 1);
    for (; slot > 0 && pnl[worst[slot - 1]] > amount; slot--) worst[slot] = worst[slot - 1];
    worst[slot] = position;
    if (worst.length === count) mildest = pnl[worst[count - 1]];
  }
  return worst;
}

/** Positions of the `count` lowest P&Ls, worst first. Of equal ones, the earlier comes first. */
export function worstScenarioIndexes(pnl: ArrayLike<number>, count: number): number[] {
  if (count > pnl.length) {
    throw new InputError({
      en: `a tail of ${count} scenarios needs at least that many, and there are ${pnl.length}`,
      es: `una cola de ${count} escenarios necesita al menos otros tantos, y hay ${pnl.length}`,
    });
  }
  if (count * 8 > pnl.length) {
    const all = Array.from({ length: pnl.length }, (_, position) => position);
    return all.sort((left, right) => pnl[left] - pnl[right]).slice(0, count);
  }
  return fewWorst(pnl instanceof Float64Array ? pnl : Float64Array.from(pnl), count);
}

/** C-IRS-05/2023 §1.1.4: the loss in the scenario of this rank. A gain there asks for no margin. */
export function valueAtRisk(pnl: ArrayLike<number>, rank: number): number {
  return Math.max(0, -pnl[worstScenarioIndexes(pnl, rank)[rank - 1]]);
}

/** C-IRS-05/2023 §1.2.6: the mean loss of the worst scenarios. */
export function expectedShortfall(pnl: ArrayLike<number>, count: number): number {
  const total = worstScenarioIndexes(pnl, count).reduce((running, position) => running + pnl[position], 0);
  return Math.max(0, -total / count);
}

type TailShape = Pick<TailRule, "measure" | "size" | "worseShare">;

/** What the scenario of this rank counts for in the measure. */
export function tailWeight({ measure, size, worseShare = 0 }: TailShape, rank: number): number {
  if (measure === "es") return rank <= size ? 1 / size : 0;
  return rank === size ? 1 - worseShare : rank === size - 1 ? worseShare : 0;
}

export function tailValue(pnl: ArrayLike<number>, { measure, size, worseShare }: TailShape): number {
  if (measure === "es") return expectedShortfall(pnl, size);
  if (!worseShare) return valueAtRisk(pnl, size);
  const [worse, milder] = worstScenarioIndexes(pnl, size).slice(-2);
  return Math.max(0, -(worseShare * pnl[worse] + (1 - worseShare) * pnl[milder]));
}

export type Revaluation = "worst" | "all" | "none";

export function pnlBy(revaluation: Revaluation): typeof revaluedPnl {
  return revaluation === "none" ? estimatedPnl : revaluedPnl;
}

/** C-IRS-05/2023 §1.2.6 names twenty. It applies only where the parameters give no number. */
export const PRINTED_WORST_COUNT = 20;

export interface TailRule {
  /** HVaR is the loss of rank `size`; ES is the mean of the `size` worst. */
  readonly measure: "hvar" | "es";
  readonly size: number;
  /** For a percentile: how far the HVaR lies from that loss towards the next worse one. */
  readonly worseShare?: number;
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
    throw new InputError({
      en: `a ${name} of ${rule.size} needs at least that many scenarios, and there are ${scenarioCount}`,
      es: `un ${rule.measure === "hvar" ? "orden" : "número"} de ${rule.size} necesita al menos otros tantos escenarios, y hay ${scenarioCount}`,
    });
  }
  const deltaGammaPnl = estimatedPnl(exposures, scenarios);
  const listed = Math.min(scenarioCount, Math.max(rule.size, rule.worstCount));
  const ranked = rule.revaluation === "all" ? revaluedPnl(exposures, scenarios) : deltaGammaPnl;
  const candidates = worstScenarioIndexes(ranked, listed);
  const pnl = pnlBy(rule.revaluation)(exposures, scenarios, candidates);
  const worst = worstScenarioIndexes(pnl, listed).map((slot, index): WorstScenario => {
    const position = candidates[slot];
    const setsMargin = tailWeight(rule, index + 1) > 0;
    return {
      position,
      id: scenarios.ids[position],
      deltaGammaPnl: deltaGammaPnl[position],
      pnl: pnl[slot],
      setsMargin,
    };
  });
  const value = tailValue(pnl, rule);
  return { value, rule, scenarios, worst, deltaGammaPnl };
}
