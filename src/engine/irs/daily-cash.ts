// The cash that a swap account settles each day. Positive is received by the member.
import { adjust } from "../calendar/adjustment";
import type { Day } from "../calendar/day";
import { yearFraction } from "../calendar/day-count";
import { BENCHMARKS, indexDayCount } from "../rates/benchmarks";
import { findIndex } from "../rates/find-index";
import type { Market } from "../rates/market";
import { indexCalendar, missingFixing } from "../rates/projected-rate";
import type { Trade } from "../rates/trade";
import { valuing } from "../rates/trade-error";
import { type FlowValue, valueFlow } from "../rates/trade-value";

export function variationMargin(npv: number, previousNpv: number): number {
  return npv - previousNpv;
}

/** Whoever holds the accumulated variation margin, which is the NPV, pays the overnight rate on it. */
export function priceAlignmentInterest(npv: number, interestPerUnit: number): number {
  return -npv * interestPerUnit;
}

/** What one unit earns between two sessions, by default at the first one's overnight fixing. */
export function overnightInterest(market: Market, currency: string, from: Day, to: Day, fixedOn: Day = from): number {
  const implied = BENCHMARKS.find((known) => known.currency === currency && known.tenor === null);
  const index = findIndex(market, { name: implied?.family ?? "", currency, tenor: null, implied });
  const rates = index.fixings?.rates;
  const rate = rates?.get(fixedOn) ?? rates?.get(adjust(indexCalendar(market, index), fixedOn, "PRECEDING"));
  if (rate === undefined) throw missingFixing([index], fixedOn);
  return rate * yearFraction(indexDayCount(index), from, to);
}

/** A trade's coupons and considerations that are paid after one day and by another. */
export function flowsPaid(trade: Trade, market: Market, after: Day, until: Day): FlowValue[] {
  const paid = trade.flows.filter(({ paymentDay }) => paymentDay > after && paymentDay <= until);
  return valuing(trade, () => paid.map((flow) => valueFlow(market, trade.currency, flow)));
}
