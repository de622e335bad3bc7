import { riskFactor } from "../irs/risk-factor";
import { factorPosition, type ScenarioSet } from "../irs/scenario-set";
import type { Market } from "./market";

const BP_PER_UNIT = 10_000;

/** C-IRS-05/2023 §1.1.4: the day's curves with one scenario's shifts added to their zero rates. */
export function shiftedMarket(market: Market, scenarios: ScenarioSet, scenario: number): Market {
  const curves = market.curves.map((curve) => ({
    ...curve,
    knots: curve.knots.map((knot) => {
      const factor = factorPosition(scenarios, riskFactor(curve.index, knot.tenor));
      const shiftBp = factor === undefined ? 0 : scenarios.shiftsBp[factor][scenario];
      return { ...knot, zeroRate: knot.zeroRate + shiftBp / BP_PER_UNIT };
    }),
  }));
  return { ...market, curves };
}
