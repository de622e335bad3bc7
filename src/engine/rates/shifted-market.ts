import { sum } from "../collections";
import { bucketWeights } from "../irs/position-size/buckets";
import { riskFactor } from "../irs/risk-factor";
import { factorPosition, type ScenarioSet } from "../irs/scenario-set";
import type { Market } from "./market";

const BP_PER_UNIT = 10_000;

/**
 * C-IRS-05/2023 §1.1.4: the day's curves with one scenario's shifts added to their zero rates.
 * A knot with no shift of its own takes one that is linear in days between its neighbours'.
 */
export function shiftedMarket(market: Market, scenarios: ScenarioSet, scenario: number): Market {
  const curves = market.curves.map((curve) => {
    const given = curve.knots.flatMap(({ tenor, maturity }) => {
      const factor = factorPosition(scenarios, riskFactor(curve.index, tenor));
      return factor === undefined ? [] : [{ maturity, shiftBp: scenarios.shiftsBp[factor][scenario] }];
    });
    const dates = given.map(({ maturity }) => maturity);
    const knots = curve.knots.map((knot) => {
      const shiftBp = sum(bucketWeights(knot.maturity, dates).map((share, at) => share * given[at].shiftBp));
      return { ...knot, zeroRate: knot.zeroRate + shiftBp / BP_PER_UNIT };
    });
    return { ...curve, knots };
  });
  return { ...market, curves };
}
