import type { Day } from "../calendar/day";
import { couponAmount } from "./coupon-amount";
import type { Curve, Market } from "./market";
import { periodRate } from "./period-rate";
import type { RateModel } from "./rate-model";
import type { Coupon, Trade } from "./trade";
import { forUnpaidFlows } from "./trade-value";
import { discountCurve } from "./find-index";

/** Worth `amount`, discounted from the payment day, times the growth of `curve` from start to end if there is one. */
export interface Term {
  amount: number;
  readonly paymentDay: Day;
  readonly curve: Curve | null;
  readonly start: Day;
  readonly end: Day;
}

/** A compounded coupon or an FRA that is not yet fixed. It is not linear in its rates, so it stays whole. */
export interface WholeCoupon {
  readonly coupon: Coupon;
  readonly rates: readonly RateModel[];
}

export interface BookTerms {
  /** Null if nothing is left to pay. */
  readonly discountCurve: Curve | null;
  /** By payment day. Flows that share their dates and curve are one term. */
  readonly terms: readonly Term[];
  readonly wholeCoupons: readonly WholeCoupon[];
}

class TermLedger {
  private readonly byPaymentDay = new Map<Day, Term[]>();

  add(amount: number, paymentDay: Day, curve: Curve | null = null, start: Day = paymentDay, end: Day = start): void {
    const sameDay = this.byPaymentDay.get(paymentDay);
    if (!sameDay) return void this.byPaymentDay.set(paymentDay, [{ amount, paymentDay, curve, start, end }]);
    for (const term of sameDay)
      if (term.curve === curve && term.start === start && term.end === end) return void (term.amount += amount);
    sameDay.push({ amount, paymentDay, curve, start, end });
  }

  terms(): Term[] {
    const terms: Term[] = [];
    for (const day of Int32Array.from(this.byPaymentDay.keys()).sort())
      for (const term of this.byPaymentDay.get(day) ?? []) if (term.amount !== 0) terms.push(term);
    return terms;
  }
}

function addSimpleCoupon(ledger: TermLedger, market: Market, discounting: Curve, coupon: Coupon): void {
  const { paymentDay } = coupon;
  for (const period of coupon.periods) {
    const { constant, forwards } = periodRate(market, period);
    const perUnitRate = coupon.sign * period.notional * period.accrual;
    ledger.add(perUnitRate * (constant + period.spread), paymentDay);
    for (const { curve, start, end, weight } of forwards) {
      // Growing and discounting on one curve over the same days cancel.
      if (curve === discounting && end === paymentDay) ledger.add(perUnitRate * weight, start);
      else ledger.add(perUnitRate * weight, paymentDay, curve, start, end);
    }
  }
}

/** Reduces the unpaid flows of one currency to as few terms as their dates allow. */
export function bookTerms(trades: readonly Trade[], market: Market): BookTerms {
  const ledger = new TermLedger();
  const wholeCoupons: WholeCoupon[] = [];
  let discounting: Curve | null = null;
  for (const trade of trades)
    forUnpaidFlows(trade, market, (flow) => {
      discounting ??= discountCurve(market, trade.currency);
      if (flow.kind === "payment") return ledger.add(flow.amount, flow.paymentDay);
      const compounds = flow.compounding !== "none" && flow.periods.length > 1;
      if (!compounds && !flow.fraDiscounting) return addSimpleCoupon(ledger, market, discounting, flow);
      const rates = flow.periods.map((period) => periodRate(market, period));
      if (rates.some(({ forwards }) => forwards.length > 0)) return void wholeCoupons.push({ coupon: flow, rates });
      const known = rates.map(({ constant }) => constant);
      ledger.add(couponAmount(flow, known), flow.paymentDay);
    });
  return { discountCurve: discounting, terms: ledger.terms(), wholeCoupons };
}
