import { type Decimal, sumDecimals } from "../decimal";

/** Contracts at the price from which they are valued. Bought is positive and sold negative. */
export interface Lot {
  readonly quantity: Decimal;
  readonly price: Decimal;
}

/** MEFFStation §12.2: final less initial value. A gain is positive. */
export function variationMargin(lots: readonly Lot[], settlementPrice: Decimal, multiplier: Decimal): Decimal {
  return sumDecimals(lots.map((lot) => settlementPrice.minus(lot.price).times(lot.quantity))).times(multiplier);
}

/** The files give the position at the close. Undoing the day's trades gives what was carried overnight. */
export function openingPosition(closingPosition: Decimal, trades: readonly Lot[]): Decimal {
  return closingPosition.minus(sumDecimals(trades.map((trade) => trade.quantity)));
}

/** MEFFStation §12.2: price x volume x multiplier, positive when bought. */
export function contractValue(lot: Lot, multiplier: Decimal): Decimal {
  return lot.quantity.times(lot.price).times(multiplier);
}

/** MEFFStation §12.1. The buyer pays, which is negative as in every cash movement. */
export function optionPremium(trade: Lot, multiplier: Decimal): Decimal {
  return contractValue(trade, multiplier).negated();
}
