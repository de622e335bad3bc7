// How much the breaks matter: one wrong fixing and one missing trade can break the same number of steps.
import { compareText, groupBy, sum } from "../engine/collections";
import { english } from "../engine/text";
import type { Check } from "./check";

export interface Money {
  readonly currency: string;
  readonly amount: number;
}

/** A rate or a parameter that differs is one cause, however many accounts use it. */
export function countCauses(breaks: readonly Check[]): number {
  const keyOf = ({ unit, measure, cause, sharedCause }: Check): string =>
    unit === "ratio" ? english(measure).replace(/ \(.*/, "") : english(sharedCause ?? cause ?? measure);
  return new Set(breaks.filter((check) => !check.consequence).map(keyOf)).size;
}

/** A figure that only one side has is at stake in full. */
function sizeOf({ difference, reported, ours }: Check): number {
  return Math.abs(difference ?? (Number(reported) || Number(ours) || 0));
}

/**
 * The largest difference of each account, added up by currency. One fault shows in many steps, and again in the
 * accounts above its own, so neither is added.
 */
export function moneyAtStake(breaks: readonly Check[]): Money[] {
  const atFault = new Set(breaks.filter((check) => !check.consequence).map((check) => check.account));
  const amounts = breaks.filter(({ account, unit = "amount" }) => unit === "amount" && atFault.has(account));
  const largest = (own: readonly Check[]): number => own.reduce((most, check) => Math.max(most, sizeOf(check)), 0);
  return [...groupBy(amounts, (check) => check.currency ?? "")]
    .map(([currency, own]) => ({
      currency,
      amount: sum([...groupBy(own, (check) => check.account).values()].map(largest)),
    }))
    .filter(({ currency, amount }) => currency !== "" && amount > 0)
    .sort((left, right) => compareText(left.currency, right.currency));
}
