// MEFFStation §10 and §13.5: what changes hands when a contract is delivered.
import type { Decimal } from "../decimal";

/** MEFFStation §10.2: contracts x (settlement price x nominal of one contract x conversion factor + accrued interest). */
export function bondDeliveryCash(
  contracts: Decimal,
  bond: { pricePercent: Decimal; contractNominal: Decimal; conversionFactor: Decimal; accruedInterest: Decimal },
): Decimal {
  const principal = bond.pricePercent.div(100).times(bond.contractNominal).times(bond.conversionFactor);
  return contracts.times(principal.plus(bond.accruedInterest));
}

/** MEFFStation §13.5: the account that takes gas pays for it, which is negative. */
export function gasDeliveryCash(quantityBought: Decimal, settlementPrice: Decimal): Decimal {
  return quantityBought.times(settlementPrice).negated();
}

export function deliveryTax(amount: Decimal, taxPercent: Decimal): Decimal {
  return amount.times(taxPercent).div(100);
}
