// ISO Interface v1.17, §5.2: the cash that a trade's terms come to.
import type { Decimal } from "../decimal";

/** Field 12: a price is an amount for each share, or a percentage of a bond's nominal. */
export function cashAtPrice(quantity: Decimal, price: Decimal, isPercentage: boolean): Decimal {
  return quantity.times(price).div(isPercentage ? 100 : 1);
}

/** A repo's closing leg returns the opening cash with simple interest over 360 days. */
export function repurchaseCash(openingCash: Decimal, ratePercent: Decimal, days: number): Decimal {
  return openingCash.plus(openingCash.times(ratePercent).div(100).times(days).div(360));
}
