// C-VRF-02/2024 §III.1: variation margin. Positive is a gain for the member, and lowers the margin.
import type { Day } from "../calendar/day";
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

/** Each part is signed as it counts for the member, so that the three add up to the total. */
export interface VariationMargin {
  readonly marketValue: Decimal;
  readonly presentCash: Decimal;
  readonly presentCoupons: Decimal;
  readonly total: Decimal;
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

function couponAdjustment(leg: Leg, presentValue: Decimal, repoCoupon: Wording): Decimal {
  if (leg.kind === "SIMULTANEA") return presentValue.times(-signOf(leg.side));
  // Sign x min(0, Sign x coupons) is nothing for the buyer and a credit for the seller, whom the prose debits.
  if (leg.side === "BUY") return ZERO;
  return repoCoupon === "FORMULA" ? presentValue : presentValue.neg();
}

export function variationMargin(
  leg: Leg,
  pricePercent: Decimal,
  coupons: readonly Coupon[],
  discounting: Discounting,
  repoCoupon: Wording = "FORMULA",
): VariationMargin {
  const sign = signOf(leg.side);
  const marketValue = marketValueOf(leg.nominal, pricePercent).times(sign);
  const presentCash = leg.cash.div(discounting.cashGrowth(leg.settlementDate)).times(-sign);
  const couponValues = couponsInTerm(leg, coupons, discounting).map((coupon) =>
    presentCoupon(leg, coupon, discounting),
  );
  const presentCoupons = couponAdjustment(leg, sumDecimals(couponValues), repoCoupon);
  return { marketValue, presentCash, presentCoupons, total: marketValue.plus(presentCash).plus(presentCoupons) };
}
