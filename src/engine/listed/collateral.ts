import { Decimal, ZERO } from "../decimal";

/** A bond's price is a percentage of its nominal, and a share's is not. */
export function marketValue(nominal: Decimal, price: Decimal, kind: "bond" | "share"): Decimal {
  return nominal.times(price).div(kind === "bond" ? 100 : 1);
}

/** MEFFStation §14.2: nominal x price x haircut / exchange rate. The haircut is the percentage that counts. */
export function collateralValue(worth: Decimal, haircutPercent: Decimal, exchangeRate: Decimal): Decimal {
  return worth.times(haircutPercent).div(100).div(exchangeRate);
}

/** MEFFStation §11.5: the rate on cash collateral is the reference rate plus both spreads. */
export function cashRatePercent(referencePercent: Decimal, spreadBp: Decimal, addOnBp: Decimal): Decimal {
  return referencePercent.plus(spreadBp.plus(addOnBp).div(100));
}

/** Simple interest: what cash collateral earns, and what securities are charged. */
export function accrual(amount: Decimal, yearlyPercent: Decimal, days: Decimal, daysInYear: number): Decimal {
  return amount.times(yearlyPercent).div(100).times(days).div(daysInYear);
}

/**
 * MEFFStation §4.3: a shortfall is called in cash, which is negative. An excess comes back only as far as
 * `returnableCash` goes, since securities are not paid out.
 */
export function marginCall(required: Decimal, posted: Decimal, returnableCash: Decimal = ZERO): Decimal {
  return Decimal.min(posted.minus(required), returnableCash);
}
