// C-VRF-02/2024 §II.4: the cash-only positions that coupons and redemptions make of trades still unsettled.
import type { Day } from "../calendar/day";
import { groupBy, sortedGroups } from "../collections";
import { type Decimal, sumDecimals } from "../decimal";
import { signOf } from "../settlement/side";
import type { CorporateAction, Position } from "./account";
import { marketValueOf, paymentDay } from "./variation-margin";

export interface CashPosition {
  readonly action: CorporateAction;
  readonly origin: "coupon" | "redemption";
  /** Positive if the member receives it. */
  readonly amount: Decimal;
}

/** Prices accrue to the next business day, so what is paid on that day has already left them. */
export function hasTakenEffect(action: CorporateAction, nextBusinessDay: Day): boolean {
  return paymentDay(action.date) <= nextBusinessDay;
}

/** The buyer should have had the securities by the payment, so the seller owes it the coupon. */
export function missesCoupon(position: Position, paidOn: Day, calculationDate: Day): boolean {
  const isStuck = position.status !== "PENDING" || position.settlementDate < calculationDate;
  return isStuck && position.settlementDate < paidOn;
}

function cashPositionsOf(action: CorporateAction, positions: readonly Position[], today: Day): CashPosition[] {
  const { couponPercent, redemptionPercent } = action;
  const made = (
    origin: CashPosition["origin"],
    from: readonly Position[],
    toBuyer: (position: Position) => Decimal,
  ): CashPosition[] => {
    const amounts = from.map((position) => toBuyer(position).times(signOf(position.side)));
    return from.length === 0 ? [] : [{ action, origin, amount: sumDecimals(amounts) }];
  };
  const owed = positions.filter((position) => missesCoupon(position, paymentDay(action.date), today));
  return [
    ...(couponPercent ? made("coupon", owed, ({ nominal }) => marketValueOf(nominal, couponPercent)) : []),
    // No securities are left to deliver: the buyer gets what they were redeemed for, and still pays the trade's cash.
    ...(redemptionPercent
      ? made("redemption", positions, ({ nominal, cash }) => marketValueOf(nominal, redemptionPercent).minus(cash))
      : []),
  ];
}

/** The cash positions, and the positions that are still in securities. */
export function applyCorporateActions(
  positions: readonly Position[],
  actions: readonly CorporateAction[],
  calculationDate: Day,
  nextBusinessDay: Day,
): { cashPositions: CashPosition[]; inSecurities: Position[] } {
  const effective = actions.filter((action) => hasTakenEffect(action, nextBusinessDay));
  const redeemed = new Set(effective.filter((action) => action.redemptionPercent).map((action) => action.isin));
  const byIsin = groupBy(positions, (position) => position.isin);
  return {
    cashPositions: sortedGroups(effective, ({ isin, date }) => `${isin} ${date}`)
      .flat()
      .flatMap((action) => cashPositionsOf(action, byIsin.get(action.isin) ?? [], calculationDate)),
    inSecurities: positions.filter((position) => !redeemed.has(position.isin)),
  };
}
