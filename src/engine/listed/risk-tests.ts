// MEFFStation §6.4, §13.3, §13.4 and §13.10: whether the margin would have covered a loss.
import { sum } from "../collections";
import { tailSize, worstScenarioIndexes } from "../irs/tail";

export function uncoveredLoss(loss: number, margin: number): number {
  return Math.max(0, loss - margin);
}

/** MEFFStation §6.4: a confidence of 1 takes the worst scenario. A lower one takes the last of the tail, or its mean. */
export function stressedPnl(pnl: Float64Array, confidence: number, isAveraged: boolean): number {
  const count = confidence >= 1 ? 1 : tailSize(pnl.length, confidence);
  const tail = worstScenarioIndexes(pnl, count).map((scenario) => pnl[scenario]);
  return isAveraged ? sum(tail) / count : tail[count - 1];
}
