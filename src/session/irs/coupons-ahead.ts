import { addBusinessDays } from "../../engine/calendar/business-calendar";
import type { Day } from "../../engine/calendar/day";
import { TARGET } from "../../engine/calendar/target";
import { flowsPaid } from "../../engine/irs/daily-cash";
import type { ClearingDay } from "../clearing-day";
import type { Settings } from "../settings";
import { tradesOfAccount } from "./exposures";
import { marketOf } from "./valuation/market";
import { valuationDayOf } from "./valuation/valuation-day";

export interface CouponDue {
  readonly account: string;
  readonly trade: string;
  readonly currency: string;
  readonly paymentDay: Day;
  /** Positive is received. */
  readonly amount: number;
  /** False while its rate is still open, as an overnight coupon's is until its last day. */
  readonly isFixed: boolean;
}

const DAYS_AHEAD = 10;

/** The account's coupons that are paid in the next ten business days. */
export function couponsAhead(day: ClearingDay, account: string, settings: Settings): CouponDue[] {
  const [today, market] = [valuationDayOf(day), marketOf(day, settings)];
  const until = addBusinessDays(TARGET, today, DAYS_AHEAD);
  return tradesOfAccount(day, account).flatMap((trade) =>
    flowsPaid(trade, market, today, until)
      .filter(({ flow }) => flow.kind === "coupon")
      .map(({ flow: { paymentDay }, amount, periods }) => {
        const isFixed = periods.every(({ source }) => source !== "projected");
        return { account, trade: trade.id, currency: trade.currency, paymentDay, amount, isFixed };
      }),
  );
}
