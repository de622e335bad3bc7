import type { Day } from "../calendar/day";
import type { Flow, Period, Trade } from "../rates/trade";

export interface TradeChange {
  readonly trade: Trade;
  readonly kind: "new" | "closed" | "amended";
}

/** What the parties agreed. Fixings and accrued growth arrive with time, and are no change of terms. */
function periodTerms({ start, end, accrual, notional, spread, rate }: Period): unknown[] {
  const index = typeof rate === "number" ? rate : [rate.index.name, rate.index.tenor, rate.agreedRate];
  return [start, end, accrual, notional, spread, index];
}

function flowTerms(flow: Flow): string {
  const terms = flow.kind === "payment" ? flow.amount : [flow.sign, flow.compounding, flow.periods.map(periodTerms)];
  return JSON.stringify([flow.paymentDay, terms]);
}

function termsAfter(trade: Trade | undefined, day: Day): string {
  const unpaid = trade?.flows.filter(({ paymentDay }) => paymentDay > day) ?? [];
  return unpaid.map(flowTerms).sort().join();
}

function keyOf({ positionAccount, id }: Trade): string {
  return JSON.stringify([positionAccount, id]);
}

/**
 * The earlier book with the member's own changes made to it. Flows paid between the two days stay in it, and so does
 * a trade that has merely matured: their going is the work of time.
 */
export function withTradeChanges(
  earlier: readonly Trade[],
  later: readonly Trade[],
  laterDay: Day,
): { trades: Trade[]; changes: TradeChange[] } {
  const [before, after] = [earlier, later].map((trades) => new Map(trades.map((trade) => [keyOf(trade), trade])));
  const trades: Trade[] = [];
  const changes: TradeChange[] = [];
  for (const [key, latest] of new Map([...before, ...after])) {
    const [was, is] = [before.get(key), after.get(key)];
    const [termsWere, termsAre] = [termsAfter(was, laterDay), termsAfter(is, laterDay)];
    if (termsWere === termsAre) {
      if (was) trades.push(was);
      continue;
    }
    changes.push({ trade: latest, kind: !was ? "new" : termsAre === "" ? "closed" : "amended" });
    const paidBetween = was?.flows.filter(({ paymentDay }) => paymentDay <= laterDay) ?? [];
    if (is)
      trades.push({ ...is, flows: [...paidBetween, ...is.flows.filter(({ paymentDay }) => paymentDay > laterDay)] });
  }
  return { trades, changes };
}
