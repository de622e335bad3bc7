import { Decimal, sumDecimals } from "../decimal";

/** The book of one margin period ago, in one currency, valued then and now. */
export interface BackTestHolding {
  readonly npvNow: Decimal;
  readonly npvThen: Decimal;
  /** Coupons and considerations paid in between: cash that has left the NPV but was not lost. */
  readonly cashPaid: Decimal;
}

/** CBACKTESTING field 3.2 for one currency: what the book made or lost over the margin period. */
export function holdingPnl({ npvNow, npvThen, cashPaid }: BackTestHolding): Decimal {
  return npvNow.plus(cashPaid).minus(npvThen);
}

/** Field 3.2 for the account: the currencies' P&L in euros at today's rates. A gain counts as zero. */
export function maximumRisk(currencies: readonly { readonly pnl: Decimal; readonly euroRate: Decimal }[]): Decimal {
  return Decimal.min(0, sumDecimals(currencies.map(({ pnl, euroRate }) => pnl.times(euroRate))));
}

/** Field 3.3: the part of that loss, negative, that the base margin of the time did not cover. */
export function uncoveredRisk(baseIm: Decimal, risk: Decimal): Decimal {
  return Decimal.min(0, baseIm.plus(risk));
}
