import { sum } from "../collections";
import { euroRatesOf, type Exposure } from "../irs/exposure";
import type { RiskFactor } from "../irs/risk-factor";
import { factorPosition } from "../irs/scenario-set";
import { pnlBy, type TailMeasure, tailWeight } from "../irs/tail";

/**
 * Once the scenarios that set a margin are known, it is a multiple of the mean loss in them. Losses add up over
 * trades, so each trade's own mean loss there is its share (Euler allocation).
 */
export interface MarginSource {
  readonly tail: TailMeasure;
  /** The MPOR factor, times the floor factor where the floor sets the margin. */
  readonly multiple: number;
}

/** C-IRS-05/2023 §1.3: the larger of HVaR and ES sets the margin. */
export function largerTail(hvar: TailMeasure, es: TailMeasure): TailMeasure {
  return es.value > hvar.value ? es : hvar;
}

/** None where the tail is a gain, which asks for no margin. */
function settingPositions({ value, worst }: TailMeasure): number[] {
  return value > 0 ? worst.filter(({ setsMargin }) => setsMargin).map(({ position }) => position) : [];
}

/** `pnl` is that of the setting positions. */
function meanLoss(pnl: ArrayLike<number>, { tail: { rule, worst }, multiple }: MarginSource): number {
  const weights = worst.map((_, index) => tailWeight(rule, index + 1)).filter((weight) => weight > 0);
  return 0 - multiple * sum(Array.from(pnl, (amount, slot) => amount * weights[slot]));
}

/** In euros, valued as the margin itself was. Negative for positions that gain in those scenarios. */
export function contributionOf(exposures: readonly Exposure[], source: MarginSource): number {
  const { tail } = source;
  return meanLoss(pnlBy(tail.rule.revaluation)(exposures, tail.scenarios, settingPositions(tail)), source);
}

/** Each risk factor's own delta-gamma term (C-IRS-05/2023 §1.1.3). Cross gammas and higher orders belong to no single factor. */
export function factorContributions(
  { currency, sensitivities }: Exposure,
  source: MarginSource,
): { factor: RiskFactor; contribution: number }[] {
  const { tail } = source;
  const { scenarios } = tail;
  const [positions, euroRates] = [settingPositions(tail), euroRatesOf(scenarios, currency)];
  return sensitivities.flatMap(({ factor, deltaPerBp, gammaPerBp2 }) => {
    const column = factorPosition(scenarios, factor);
    if (column === undefined) return [];
    const pnl = positions.map((position) => {
      const shiftBp = scenarios.shiftsBp[column][position];
      return shiftBp * (deltaPerBp + (gammaPerBp2 * shiftBp) / 2) * (euroRates?.[position] ?? 1);
    });
    return [{ factor, contribution: meanLoss(pnl, source) }];
  });
}

/** What full revaluation adds to the delta-gamma loss in the same scenarios. */
export function beyondDeltaGammaOf(exposure: Exposure, source: MarginSource): number {
  const tail: TailMeasure = { ...source.tail, rule: { ...source.tail.rule, revaluation: "none" } };
  return contributionOf([exposure], source) - contributionOf([exposure], { ...source, tail });
}

/** A book merges its trades' flows, so its last binary digits differ from their sum's. Over a cent is a fault of ours. */
export function roundingResidue(total: number, parts: readonly number[]): number {
  const residue = total - sum(parts);
  if (Math.abs(residue) <= 0.01) return residue;
  throw new Error(`the contributions add up to ${sum(parts)}, not to the margin of ${total}`);
}
