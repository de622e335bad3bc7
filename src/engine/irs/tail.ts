import { Decimal } from "../decimal";
import { InputError } from "../input-error";

/**
 * How many scenarios lie in the tail: N x (1 - confidence), rounded half up, at least one.
 * In decimal, because in binary 10 x (1 - 0.9) falls just short of 1.
 */
export function tailSize(scenarioCount: number, confidence: number): number {
  if (!(confidence > 0 && confidence < 1)) {
    throw new InputError(`a confidence level is a fraction between 0 and 1, such as 0.99, not ${confidence}`);
  }
  return Math.max(1, new Decimal(1).minus(confidence).times(scenarioCount).round().toNumber());
}

/** A tail is a small part of the whole, so most scenarios are dismissed by one comparison. */
function fewWorst(pnl: Float64Array, count: number): number[] {
  const worst: number[] = [];
  let mildest = Infinity;
  for (let position = 0; position < pnl.length; position++) {
    const amount = pnl[position];
    if (amount >= mildest) continue;
    let slot = Math.min(worst.length, count - 1);
    for (; slot > 0 && pnl[worst[slot - 1]] > amount; slot--) worst[slot] = worst[slot - 1];
    worst[slot] = position;
    if (worst.length === count) mildest = pnl[worst[count - 1]];
  }
  return worst;
}

/** Positions of the `count` lowest P&Ls, worst first. Of equal ones, the earlier comes first. */
export function worstPositions(pnl: ArrayLike<number>, count: number): number[] {
  if (count > pnl.length) {
    throw new InputError(`a tail of ${count} scenarios needs at least that many, and there are ${pnl.length}`);
  }
  if (count * 8 > pnl.length) {
    const all = Array.from({ length: pnl.length }, (_, position) => position);
    return all.sort((left, right) => pnl[left] - pnl[right]).slice(0, count);
  }
  return fewWorst(pnl instanceof Float64Array ? pnl : Float64Array.from(pnl), count);
}

/** C-IRS-05/2023 §1.1.4: the loss in the scenario of this rank. A gain there asks for no margin. */
export function valueAtRisk(pnl: ArrayLike<number>, rank: number): number {
  return Math.max(0, -pnl[worstPositions(pnl, rank)[rank - 1]]);
}

/** C-IRS-05/2023 §1.2.6: the mean loss of the worst scenarios. */
export function expectedShortfall(pnl: ArrayLike<number>, count: number): number {
  const total = worstPositions(pnl, count).reduce((running, position) => running + pnl[position], 0);
  return Math.max(0, -total / count);
}
