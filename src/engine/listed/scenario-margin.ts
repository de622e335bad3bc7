import { groupBy, sum } from "../collections";
import { expectedShortfall, tailSize, valueAtRisk, worstScenarioIndexes } from "../irs/tail";

export type ScenarioMethod = "HVAR" | "ES" | "MAX_HVAR_ES";

export interface ScenarioPosition {
  /** The contract subgroup, such as a currency pair. */
  readonly underlying: string;
  /** Net contracts. Long is positive. */
  readonly contracts: number;
  /** What one point of one contract's price is worth, in the margin currency. */
  readonly pointValue: number;
  readonly price: number;
  /** Fractions, in the same order of scenarios for every position. */
  readonly returns: Float64Array;
  readonly scaledReturns: Float64Array;
}

/** CMARGINPARAMETERS. */
export interface ScenarioParameters {
  readonly hvarConfidence: number;
  readonly esConfidence: number;
  readonly baseBuffer: number;
  readonly floorFactor: number;
  /** The horizon that the returns are taken to span. */
  readonly houseMporDays: number;
}

export interface UnderlyingRisk {
  readonly underlying: string;
  /** Of this underlying alone, with no offset from the others. */
  readonly hvar: number;
  readonly es: number;
  readonly floor: number;
  /** Its signed share of the scenarios that set the account's HVaR and ES. */
  readonly hvarPnl: number;
  readonly esPnl: number;
}

export interface ScenarioRisk {
  readonly hvar: number;
  /** Position of the scenario that sets HVaR. */
  readonly hvarScenario: number;
  readonly es: number;
  readonly floor: number;
  readonly underlyings: readonly UnderlyingRisk[];
}

function pnlOf(positions: readonly ScenarioPosition[], returns: "returns" | "scaledReturns"): Float64Array {
  const pnl = new Float64Array(positions[0].returns.length);
  for (const position of positions) {
    const value = position.contracts * position.pointValue * position.price;
    position[returns].forEach((move, scenario) => (pnl[scenario] += value * move));
  }
  return pnl;
}

/** MEFFStation §13.7 to §13.9. As for swaps, HVaR takes the unscaled returns and ES the scaled ones. */
export function scenarioRisk(positions: readonly ScenarioPosition[], parameters: ScenarioParameters): ScenarioRisk {
  const [unscaled, scaled] = [pnlOf(positions, "returns"), pnlOf(positions, "scaledReturns")];
  const rank = tailSize(unscaled.length, parameters.hvarConfidence);
  const count = tailSize(unscaled.length, parameters.esConfidence);
  const hvarScenario = worstScenarioIndexes(unscaled, rank)[rank - 1];
  const esScenarios = worstScenarioIndexes(scaled, count);

  const underlyings = [...groupBy(positions, (position) => position.underlying)].map(([underlying, own]) => {
    const [ownUnscaled, ownScaled] = [pnlOf(own, "returns"), pnlOf(own, "scaledReturns")];
    const [hvar, es] = [valueAtRisk(ownUnscaled, rank), expectedShortfall(ownScaled, count)];
    const esPnl = sum(esScenarios.map((scenario) => ownScaled[scenario])) / count;
    // The floor limits how much margin the offsets between underlyings can save.
    const floor = parameters.floorFactor * Math.max(hvar, es);
    return { underlying, hvar, es, floor, hvarPnl: ownUnscaled[hvarScenario], esPnl };
  });
  const floor = sum(underlyings.map((underlying) => underlying.floor));
  return { hvar: valueAtRisk(unscaled, rank), hvarScenario, es: expectedShortfall(scaled, count), floor, underlyings };
}

export function baseMargin(
  risk: ScenarioRisk,
  method: ScenarioMethod,
  mporDays: number,
  parameters: ScenarioParameters,
): number {
  const loss = { HVAR: risk.hvar, ES: risk.es, MAX_HVAR_ES: Math.max(risk.hvar, risk.es) }[method];
  return loss * parameters.baseBuffer * Math.sqrt(mporDays / parameters.houseMporDays);
}

export function totalMargin(base: number, floor: number, solvencyMultiplier: number, surcharge: number): number {
  return Math.max(base, floor) * solvencyMultiplier + surcharge;
}

/** MEFFStation §6.1 gives the weight, 2 / (N + 1), but not when BME applies it. */
export function smoothedMargin(today: number, yesterday: number, smoothingDays: number): number {
  return yesterday + (2 / (smoothingDays + 1)) * (today - yesterday);
}

/** MEFFStation §6.2: a tranche ends at its multiple of the market's volume. */
export interface SurchargeTranche {
  readonly upToContracts: number;
  /** In points of price. */
  readonly surcharge: number;
}

/** One underlying's net position pays the surcharge of the tranche that it reaches. The last tranche has no end. */
export function illiquiditySurcharge(
  positions: readonly ScenarioPosition[],
  tranches: readonly SurchargeTranche[],
): number {
  const contracts = Math.abs(sum(positions.map((position) => position.contracts)));
  const rising = tranches.toSorted((left, right) => left.upToContracts - right.upToContracts);
  const tranche = rising.find(({ upToContracts }) => contracts <= upToContracts) ?? rising[rising.length - 1];
  return Math.abs(sum(positions.map((position) => position.contracts * position.pointValue))) * tranche.surcharge;
}
