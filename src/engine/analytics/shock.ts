// The day after a shock to the zero rates. The date, the fixings and exchange rates stay.
import type { MarginScenarios } from "../irs/exposure";
import { riskFactor, type RiskFactor } from "../irs/risk-factor";
import { factorPosition, type ScenarioSet } from "../irs/scenario-set";
import type { Market } from "../rates/market";

const BASIS_POINT = 1e-4;

export interface Shock {
  readonly id: string;
  shiftBp(factor: RiskFactor): number;
}

/** One scenario of a set. A factor that the set lacks stays still. */
export function shockOf(set: ScenarioSet, scenario: number): Shock {
  return {
    id: set.ids[scenario],
    shiftBp: (factor) => set.shiftsBp[factorPosition(set, factor) ?? -1]?.[scenario] ?? 0,
  };
}

export function shockedMarket(market: Market, shock: Shock): Market {
  const curves = market.curves.map((curve) => ({
    ...curve,
    knots: curve.knots.map((knot) => ({
      ...knot,
      zeroRate: knot.zeroRate + shock.shiftBp(riskFactor(curve.index, knot.tenor)) * BASIS_POINT,
    })),
  }));
  return { ...market, curves };
}

/** The window one scenario on. `shiftsAfterBp` gives a factor's shifts with the shock's own as the last. */
export function rolledScenarios(
  set: MarginScenarios,
  shock: Shock,
  shiftsAfterBp: (factor: RiskFactor, column: number) => Float64Array,
  spotEuroRate: (currency: string) => number,
): MarginScenarios {
  const count = set.ids.length;
  const euroRates = [...(set.euroRates ?? [])].map(
    ([currency, rates]) => [currency, Float64Array.of(...rates.subarray(1), spotEuroRate(currency))] as const,
  );
  return {
    ids: [...set.ids.slice(1), shock.id],
    factors: set.factors,
    shiftsBp: set.factors.map((factor, column) => shiftsAfterBp(factor, column).subarray(-count)),
    euroRates: new Map(euroRates),
  };
}

/** What a shock makes the member pay: the rise in initial margin, less the variation margin that it receives. */
export function marginCall(totalImBefore: number, totalImAfter: number, variationMargin: number): number {
  return totalImAfter - totalImBefore - variationMargin;
}
