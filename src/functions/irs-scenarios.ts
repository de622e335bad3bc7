import { SCENARIO_HORIZON_DAYS } from "../engine/irs/initial-margin";
import { numberArgument, optionalNumber } from "../formats/arguments";
import { COUNT, FRACTION } from "../formats/values/rules";
import { type FactorGrid, factorGridOf } from "../session/irs/factor-grid";
import { returnsOfHistory, scaledReturnsOf } from "../session/irs/rate-history";
import { answer } from "./errors";

function spillGrid({ labels, factors, columns }: FactorGrid): (string | number)[][] {
  return [["Scenario", ...factors], ...labels.map((label, row) => [label, ...columns.map((column) => column[row])])];
}

/**
 * Scenario shifts in bp from a history of zero rates, oldest first (C-IRS-05/2023 §1.1.1).
 * @customfunction RETURNS
 * @param history A header of risk factors, then a row for each date, in any order: the date, then zero rates as fractions.
 * @param [mpor] The sessions that each return spans. If omitted, 5, the horizon that the circular scales from.
 * @returns A scenario range, as HVAR takes it.
 */
export function RETURNS(history: unknown[][], mpor?: number): unknown[][] {
  return answer(() => {
    const sessions = optionalNumber(mpor, "mpor", COUNT) ?? SCENARIO_HORIZON_DAYS;
    return spillGrid(returnsOfHistory(factorGridOf(history, "history"), sessions));
  });
}

/**
 * Returns moved halfway to today's EWMA volatility (C-IRS-05/2023 §1.2.2 and §1.2.3).
 * @customfunction SCALED_RETURNS
 * @param returns A header of risk factors, then a row for each date: the date, then returns in bp, as RETURNS gives them.
 * @param decay The decay factor lambda, such as 0.97.
 * @returns A scenario range, as ES takes it.
 */
export function SCALED_RETURNS(returns: unknown[][], decay: number): unknown[][] {
  return answer(() =>
    spillGrid(scaledReturnsOf(factorGridOf(returns, "returns"), numberArgument(decay, "decay", FRACTION))),
  );
}
