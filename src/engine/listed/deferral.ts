// MEFFStation §2.14, §11.3 and §12.6: the cost of keeping a rolling contract open, and the dividends that it passes on.
import type { Decimal } from "../decimal";
import { accrual } from "./collateral";

/** MEFFStation §11.3: a mark-up on the position's cash value, or else the cap or the floor, apportioned by the days. */
export function deferralFee(
  charge: { cashValue: Decimal; markUpPercent: Decimal } | { yearlyAmount: Decimal },
  days: Decimal,
  daysInYear: number,
): Decimal {
  return "yearlyAmount" in charge
    ? charge.yearlyAmount.times(days).div(daysInYear)
    : accrual(charge.cashValue, charge.markUpPercent, days, daysInYear);
}

/** MEFFStation §12.6: the seller pays the buyer the agreed part of the dividend. */
export function compensatoryPayment(sharesBought: Decimal, grossDividend: Decimal, percentApplied: Decimal): Decimal {
  return sharesBought.times(grossDividend).times(percentApplied).div(100);
}
