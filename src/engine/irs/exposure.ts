import { cached } from "../cache";
import { missing, needsFiles } from "../missing-files";
import { deltaGammaPnl } from "./delta-gamma";
import type { ScenarioSet } from "./scenario-set";
import type { Sensitivity } from "./sensitivity";

/** Margins are called in euros. */
export const MARGIN_CURRENCY = "EUR";

/** Positions in one currency. Exposures add up, so a what-if is the account's own plus one more. */
export interface Exposure {
  readonly currency: string;
  /** Null when only the sensitivities are known. */
  readonly npv: number | null;
  readonly sensitivities: readonly Sensitivity[];
  /** Full-revaluation P&L in the chosen scenarios, by default all. Absent when only the sensitivities are known. */
  revalue?(scenarios: ScenarioSet, chosen?: ArrayLike<number>): Float64Array;
}

/** Curve moves, with the euro value of one unit of each other currency in each scenario. */
export interface MarginScenarios extends ScenarioSet {
  readonly euroRates?: ReadonlyMap<string, Float64Array>;
}

export function canRevalue(exposures: readonly Exposure[]): boolean {
  return exposures.every((exposure) => exposure.revalue !== undefined);
}

/** Undefined for the euro itself. */
export function euroRatesOf(scenarios: MarginScenarios, currency: string): Float64Array | undefined {
  if (currency === MARGIN_CURRENCY) return undefined;
  const rates = scenarios.euroRates?.get(currency);
  if (!rates)
    throw missing(["CSCENARIOS"], {
      en: `the scenarios give no exchange rate and return for ${currency}`,
      es: `los escenarios no dan el tipo de cambio de ${currency} ni su variación`,
    });
  return rates;
}

function totalInEuros(
  exposures: readonly Exposure[],
  scenarios: MarginScenarios,
  chosen: readonly number[] | undefined,
  pnlOf: (exposure: Exposure) => Float64Array,
): Float64Array {
  if (exposures.length === 1 && exposures[0].currency === MARGIN_CURRENCY) return pnlOf(exposures[0]).slice();
  const total = new Float64Array((chosen ?? scenarios.ids).length);
  for (const exposure of exposures) {
    const rates = euroRatesOf(scenarios, exposure.currency);
    const pnl = pnlOf(exposure);
    for (let slot = 0; slot < total.length; slot++)
      total[slot] += rates ? pnl[slot] * rates[chosen?.[slot] ?? slot] : pnl[slot];
  }
  return total;
}

/** A what-if or a hedge search meets the same book and scenarios many times, so each P&L is worked out once. */
const knownPnl = cached((scenarios: ScenarioSet) => ({
  estimated: cached((exposure: Exposure) => deltaGammaPnl(exposure.sensitivities, scenarios)),
  /** NaN in the scenarios that are not yet revalued. */
  revalued: cached<Exposure, Float64Array>(() => new Float64Array(scenarios.ids.length).fill(NaN)),
}));

/** Delta-gamma P&L in euros, for the chosen scenarios or for all. */
export function estimatedPnl(
  exposures: readonly Exposure[],
  scenarios: MarginScenarios,
  chosen?: readonly number[],
): Float64Array {
  const pnl = totalInEuros(exposures, scenarios, undefined, knownPnl(scenarios).estimated);
  return chosen ? Float64Array.from(chosen, (scenario) => pnl[scenario]) : pnl;
}

/** C-IRS-05/2023 §1.1.4: full-revaluation P&L in euros, for the chosen scenarios or for all. */
export function revaluedPnl(
  exposures: readonly Exposure[],
  scenarios: MarginScenarios,
  chosen?: readonly number[],
): Float64Array {
  const wanted = chosen ?? scenarios.ids.map((_, scenario) => scenario);
  return totalInEuros(exposures, scenarios, chosen, (exposure) => {
    if (!exposure.revalue)
      throw needsFiles({ en: "full revaluation", es: "la revaluación completa" }, "CCOUPONS", "CCURVES");
    const revalued = knownPnl(scenarios).revalued(exposure);
    const fresh = wanted.filter((scenario) => Number.isNaN(revalued[scenario]));
    if (fresh.length > 0) exposure.revalue(scenarios, fresh).forEach((pnl, slot) => (revalued[fresh[slot]] = pnl));
    return new Float64Array(wanted.map((scenario) => revalued[scenario]));
  });
}
