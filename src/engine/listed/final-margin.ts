// MEFFStation §13.1 and §13.2: from an array's worst scenario to what the account posts.
import { Decimal } from "../decimal";

/** The worst scenario's margin, less the credit from other arrays, plus what forwards and swaps have lost so far. */
export function finalMargin(worstMargin: number, credit: number, pendingLoss: number): number {
  return worstMargin - credit + pendingLoss;
}

export function withBuffer(margin: number, bufferPercent: number): number {
  return margin * (1 + bufferPercent / 100);
}

/** Options held can be worth more than the arrays' risk, but BME pays no margin out, nor sets it against another model's. */
export function accountMargin(ofArrays: Decimal, ofScenarios: Decimal): Decimal {
  return Decimal.max(0, ofArrays).plus(ofScenarios);
}
