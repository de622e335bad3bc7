// What a market's conventions make of a trade's flows.
import { InputError } from "../input-error";
import type { Market } from "./market";
import type { Coupon, Flow, Payment } from "./trade";

/** Those that count in the NPV. */
export function unpaidFlows(flows: readonly Flow[], { valuationDay, countsTodaysFlows }: Market): Flow[] {
  return flows.filter(({ paymentDay }) => paymentDay > valuationDay - (countsTodaysFlows ? 1 : 0));
}

export function couponAsRead(coupon: Coupon, { compoundsZeroCoupons }: Market): Coupon {
  const read = (compoundsZeroCoupons && coupon.ifCompounded) || coupon;
  if (read instanceof InputError) throw read;
  return read;
}

/** Positive when received. */
export function paymentAmount({ amount }: Payment, { reversesFees }: Market): number {
  return reversesFees ? -amount : amount;
}
