import { sum } from "../collections";
import { couponAmount } from "./coupon-amount";
import { discountFactor } from "./curve";
import { discountCurve } from "./find-index";
import { couponAsRead, paymentAmount, unpaidFlows } from "./flow-conventions";
import type { Market } from "./market";
import { periodRate } from "./period-rate";
import type { PeriodRate } from "./projected-rate";
import type { Flow, Period, Trade } from "./trade";
import { valuing } from "./trade-error";

export interface PeriodValue extends Pick<PeriodRate, "source" | "fixings" | "multiplier"> {
  readonly period: Period;
  /** Before the spread. */
  readonly rate: number;
}

export interface FlowValue {
  readonly flow: Flow;
  /** Of CCOUPONS for a coupon, of CCONSIDERATIONS for a payment. The amount is that of all of them together. */
  readonly rows: readonly number[];
  readonly periods: readonly PeriodValue[];
  /** Positive when received. */
  readonly amount: number;
  readonly discountFactor: number;
  readonly npv: number;
}

export interface TradeValue {
  readonly npv: number;
  /** Those still to be paid. */
  readonly flows: readonly FlowValue[];
}

function valuePeriod(market: Market, period: Period): PeriodValue {
  const { constant, forwards, source, fixings, multiplier } = periodRate(market, period);
  let rate = constant;
  for (const { curve, start, end, weight } of forwards)
    rate += (weight * discountFactor(market, curve, start)) / discountFactor(market, curve, end);
  return { period, rate, source, fixings, multiplier };
}

export function valueFlow(market: Market, currency: string, listed: Flow): FlowValue {
  const flow = listed.kind === "coupon" ? couponAsRead(listed, market) : listed;
  const periods = flow.kind === "coupon" ? flow.periods.map((period) => valuePeriod(market, period)) : [];
  const rates = periods.map(({ rate }) => rate);
  const amount = flow.kind === "coupon" ? couponAmount(flow, rates) : paymentAmount(flow, market);
  const discount = discountFactor(market, discountCurve(market, currency), flow.paymentDay);
  return { flow, rows: flow.rows, periods, amount, discountFactor: discount, npv: amount * discount };
}

/** Flow by flow, with the working that a reconciliation shows. */
export function valueTrade(trade: Trade, market: Market): TradeValue {
  const unpaid = unpaidFlows(trade.flows, market);
  const flows = valuing(trade, () => unpaid.map((flow) => valueFlow(market, trade.currency, flow)));
  return { npv: sum(flows.map(({ npv }) => npv)), flows };
}
