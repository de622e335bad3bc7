import { SCENARIO_HORIZON_DAYS } from "../engine/irs/initial-margin";
import type { Text } from "../engine/text";
import { numberArgument, optionalNumber } from "../formats/arguments";
import { COUNT, DECAY, oddity } from "../formats/values/rules";
import { spill } from "../report/report";
import { type FactorGrid, factorGridOf } from "../session/irs/factor-grid";
import { returnsOfHistory, scaledReturnsOf } from "../session/irs/rate-history";
import { answer } from "./errors";

function spillGrid({ labels, factors, columns, warnings }: FactorGrid, more: readonly Text[] = []): unknown[][] {
  const header = ["Scenario", ...factors].map((label) => ({ label, format: "bp" as const }));
  const rows = labels.map((label, row) => [label, ...columns.map((column) => column[row])]);
  return spill({ title: "", columns: header, rows }, [...warnings, ...more]);
}

/**
 * Scenario shifts in bp from a history of zero rates, oldest first (C-IRS-05/2023 §1.1.1).
 * @customfunction RETURNS
 * @param history A header of risk factors, then a row for each date, in any order: the date, then zero rates as fractions.
 * @param [mpor] The sessions that each return spans. If omitted, 5, the horizon that the circular scales from.
 * @returns A scenario range, as HVAR takes it.
 */
export function RETURNS(history: unknown[][], mpor?: unknown): unknown[][] {
  return answer(() => {
    const sessions = optionalNumber(mpor, "mpor", COUNT) ?? SCENARIO_HORIZON_DAYS;
    return spillGrid(returnsOfHistory(factorGridOf(history, "history", "history"), sessions));
  });
}

/**
 * Returns moved halfway to today's EWMA volatility (C-IRS-05/2023 §1.2.2 and §1.2.3).
 * @customfunction SCALED_RETURNS
 * @param returns A header of risk factors, then a row for each date: the date, then returns in bp, as RETURNS gives them.
 * @param decay The decay factor lambda, such as 0.97.
 * @returns A scenario range, as ES takes it.
 */
export function SCALED_RETURNS(returns: unknown[][], decay: unknown): unknown[][] {
  return answer(() => {
    const [grid, lambda] = [factorGridOf(returns, "returns", "shifts"), numberArgument(decay, "decay", DECAY)];
    return spillGrid(scaledReturnsOf(grid, lambda), oddity(lambda, DECAY, { argument: "decay" }));
  });
}
