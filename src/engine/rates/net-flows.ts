import type { Day } from "../calendar/day";
import { yearFraction } from "../calendar/day-count";
import { indexDayCount } from "./benchmarks";
import { couponAmount } from "./coupon-amount";
import { discountCurve, findIndex } from "./find-index";
import { couponAsRead, paymentAmount, unpaidFlows } from "./flow-conventions";
import { FlowLedger, type NetFlow } from "./flow-ledger";
import type { Curve, Market } from "./market";
import { depositOf, periodRate } from "./period-rate";
import { type PeriodRate, requireCurve } from "./projected-rate";
import type { Coupon, Flow, Trade } from "./trade";
import { valuing } from "./trade-error";
import { splitFlowsOf, type VanillaLeg } from "./vanilla-leg";

/** A compounded coupon or an FRA that is not yet fixed. It is not linear in its rates, so it stays whole. */
export interface WholeCoupon {
  readonly coupon: Coupon;
  readonly rates: readonly PeriodRate[];
}

interface NetFlows {
  /** Null if nothing is left to pay. */
  readonly discountCurve: Curve | null;
  /** By payment day. Flows that share their dates and curve are one flow. */
  readonly flows: readonly NetFlow[];
  readonly wholeCoupons: readonly WholeCoupon[];
}

function addVanillaLeg(ledger: FlowLedger, market: Market, { columns, rows, sign, index, dayCount }: VanillaLeg): void {
  const { starts, ends, fixingDays, paymentDays, notionals, rates, spreads } = columns;
  const found = index && findIndex(market, index);
  const curve = found && requireCurve(found);
  const termIndex = market.projectsOverTenor && found?.tenor ? found : undefined;
  const basis = curve ? indexDayCount(curve) : dayCount;
  for (let position = 0; position < rows.length; position++) {
    const row = rows[position];
    const start: Day = starts[row] | 0;
    const end: Day = ends[row] | 0;
    const paymentDay: Day = paymentDays[row] | 0;
    const perUnitRate = sign * Math.abs(notionals[row]) * yearFraction(dayCount, start, end);
    const deposit = termIndex && depositOf(market, termIndex, fixingDays[row]);
    const from = deposit ? deposit[0] : start;
    const to = deposit ? deposit[1] : end;
    const weight = curve ? 1 / yearFraction(basis, from, to) : 0;
    ledger.addCash(perUnitRate * ((curve ? -weight : rates[row]) + (spreads[row] || 0)), paymentDay);
    if (curve) ledger.addGrowth(perUnitRate * weight, paymentDay, curve, from, to);
  }
}

function addSimpleCoupon(ledger: FlowLedger, market: Market, { periods, sign, paymentDay }: Coupon): void {
  for (const period of periods) {
    const { constant, forwards } = periodRate(market, period);
    const perUnitRate = sign * period.notional * period.accrual;
    ledger.addCash(perUnitRate * (constant + period.spread), paymentDay);
    for (const { curve, start, end, weight } of forwards)
      ledger.addGrowth(perUnitRate * weight, paymentDay, curve, start, end);
  }
}

function addFlow(ledger: FlowLedger, wholeCoupons: WholeCoupon[], market: Market, listed: Flow): void {
  if (listed.kind === "payment") return ledger.addCash(paymentAmount(listed, market), listed.paymentDay);
  const flow = couponAsRead(listed, market);
  const compounds = flow.compounding !== "none" && flow.periods.length > 1;
  if (!compounds && !flow.fraDiscounting) return addSimpleCoupon(ledger, market, flow);
  const rates = flow.periods.map((period) => periodRate(market, period));
  const constants = rates.map(({ constant }) => constant);
  if (rates.some(({ forwards }) => forwards.length > 0)) wholeCoupons.push({ coupon: flow, rates });
  else ledger.addCash(couponAmount(flow, constants), flow.paymentDay);
}

/** Reduces the unpaid flows of one currency to as few flows as their dates allow. */
export function netFlows(trades: readonly Trade[], market: Market): NetFlows {
  let ledger: FlowLedger | undefined;
  const wholeCoupons: WholeCoupon[] = [];
  for (const trade of trades)
    valuing(trade, () => {
      const { vanillaLegs, otherFlows } = splitFlowsOf(trade, market);
      const unpaid = unpaidFlows(otherFlows, market);
      if (vanillaLegs.length + unpaid.length === 0) return;
      ledger ??= new FlowLedger(discountCurve(market, trade.currency));
      for (const leg of vanillaLegs) addVanillaLeg(ledger, market, leg);
      for (const flow of unpaid) addFlow(ledger, wholeCoupons, market, flow);
    });
  return { discountCurve: ledger?.discountCurve ?? null, flows: ledger?.flows() ?? [], wholeCoupons };
}
