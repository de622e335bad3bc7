import { groupBy } from "../collections";
import { needsFiles } from "../missing-files";
import { estimatedPnl, euroRatesOf, type Exposure, type MarginScenarios, revaluedPnl } from "./exposure";

export interface StressScenarios {
  readonly kind: "historical" | "hypothetical";
  /** A hypothetical scenario may shock a currency both ways: one variant for each, over the same curve moves. */
  readonly variants: readonly MarginScenarios[];
}

export interface StressOutcome {
  readonly id: string;
  readonly kind: StressScenarios["kind"];
  /** In euros. */
  readonly pnl: number;
}

/** Each currency takes whichever of its exchange-rate shocks hurts more. */
function stressedPnl(exposures: readonly Exposure[], { variants }: StressScenarios, revalue: boolean): Float64Array {
  const total = new Float64Array(variants[0].ids.length);
  for (const [currency, held] of groupBy(exposures, (exposure) => exposure.currency)) {
    const relevant = euroRatesOf(variants[0], currency) ? variants : [variants[0]];
    const outcomes = relevant.map((variant) => (revalue ? revaluedPnl(held, variant) : estimatedPnl(held, variant)));
    total.forEach((_, scenario) => (total[scenario] += Math.min(...outcomes.map((pnl) => pnl[scenario]))));
  }
  return total;
}

/** P&L in every historical and hypothetical scenario, worst first. */
export function stressTest(
  exposures: readonly Exposure[],
  sets: readonly StressScenarios[],
  revalue: boolean,
): StressOutcome[] {
  const outcomes = sets.flatMap((set) => {
    const pnl = stressedPnl(exposures, set, revalue);
    return set.variants[0].ids.map((id, scenario) => ({ id, kind: set.kind, pnl: pnl[scenario] }));
  });
  if (outcomes.length === 0) throw needsFiles({ en: "a stress test", es: "la prueba de estrés" }, "CSCENARIOS");
  return outcomes.sort((left, right) => left.pnl - right.pnl);
}

/** CSTRESSTESTING field 3.6: positive when the margin does not cover the stress loss. */
export function stressLossOverMargin(worstPnl: number, totalIm: number): number {
  return -worstPnl - totalIm;
}
