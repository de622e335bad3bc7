// C-VRF-02/2024 §III.1: variation margin. Positive is a gain for the member, and lowers the margin.
import { addBusinessDays } from "../calendar/business-calendar";
import type { Day } from "../calendar/day";
import { TARGET } from "../calendar/target";
import { type Decimal, sumDecimals, ZERO } from "../decimal";
import { type Side, signOf } from "../settlement/side";
import { type Discounting, rateAt, simpleGrowth, type Wording } from "./discounting";

/** A simultánea is a sell/buy-back. The circular adjusts no outright trade for coupons. */
export type Kind = "REPO" | "SIMULTANEA" | "OUTRIGHT";

/** One leg still to settle. Nominal and cash carry no sign: the side gives it. */
export interface Leg {
  readonly side: Side;
  readonly nominal: Decimal;
  readonly cash: Decimal;
  readonly settlementDate: Day;
  readonly kind: Kind;
}

export interface Coupon {
  readonly date: Day;
  readonly percentOfNominal: Decimal;
  /** Discounts this coupon in place of the curve. */
  readonly rate?: Decimal;
}

/** What falls due on a closing day is paid on the next open one. */
export function paymentDay(dueDate: Day): Day {
  return addBusinessDays(TARGET, dueDate - 1, 1);
}

export function asPaid(coupons: readonly Coupon[]): Coupon[] {
  return coupons.map((coupon) => ({ ...coupon, date: paymentDay(coupon.date) }));
}

export function marketValueOf(nominal: Decimal, pricePercent: Decimal): Decimal {
  return nominal.times(pricePercent).div(100);
}

/** From the next business day for a repo and the second for a simultánea, up to the settlement date. */
export function couponsInTerm(leg: Leg, coupons: readonly Coupon[], discounting: Discounting): Coupon[] {
  if (leg.kind === "OUTRIGHT") return [];
  const first = leg.kind === "REPO" ? discounting.nextBusinessDay : discounting.secondBusinessDay;
  return coupons.filter(({ date }) => date >= first && date <= leg.settlementDate);
}

/** The circular prints simple interest for a coupon, however far off it is. */
function presentCoupon(leg: Leg, coupon: Coupon, discounting: Discounting): Decimal {
  // A repo reads the curve at the coupon's own term, a simultánea at the term of the trade.
  const termDays =
    leg.kind === "REPO"
      ? coupon.date - discounting.nextBusinessDay
      : leg.settlementDate - discounting.secondBusinessDay;
  const rate = coupon.rate ?? rateAt(discounting.curve, termDays);
  return marketValueOf(leg.nominal, coupon.percentOfNominal).div(simpleGrowth(rate, discounting.daysTo(coupon.date)));
}

/** Signed as it counts for the member: the buyer pays it. */
export function presentCash(leg: Leg, discounting: Discounting): Decimal {
  const presentValue = leg.cash.div(discounting.cashGrowth(leg.settlementDate));
  return leg.side === "BUY" ? presentValue.neg() : presentValue;
}

/** What the coupons within the term add to the member's variation margin. */
export function presentCoupons(
  leg: Leg,
  coupons: readonly Coupon[],
  discounting: Discounting,
  repoCoupon: Wording = "FORMULA",
): Decimal {
  // For a repo, Sign x min(0, Sign x coupons) is nothing for the buyer and a credit for the seller, whom the prose debits.
  if (leg.kind === "REPO" && leg.side === "BUY") return ZERO;
  const presentValue = sumDecimals(
    couponsInTerm(leg, coupons, discounting).map((coupon) => presentCoupon(leg, coupon, discounting)),
  );
  const debited = leg.kind === "REPO" ? repoCoupon === "PROSE" : leg.side === "BUY";
  return debited ? presentValue.neg() : presentValue;
}

export function variationMargin(
  leg: Leg,
  pricePercent: Decimal,
  coupons: readonly Coupon[],
  discounting: Discounting,
): Decimal {
  const marketValue = marketValueOf(leg.nominal, pricePercent).times(signOf(leg.side));
  return marketValue.plus(presentCash(leg, discounting)).plus(presentCoupons(leg, asPaid(coupons), discounting));
}
