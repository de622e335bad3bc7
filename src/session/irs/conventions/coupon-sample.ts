// The flows that each valuation convention shows in. A large book is sampled, so that inference costs little.
import { InputError, resultOrFault } from "../../../engine/input-error";
import { findIndex } from "../../../engine/rates/find-index";
import type { Market } from "../../../engine/rates/market";
import type { Coupon, Flow, Trade } from "../../../engine/rates/trade";
import { splitFlowsOf } from "../../../engine/rates/vanilla-leg";
import { type ClearingDay, findTable } from "../../clearing-day";
import { rowsOfTable, type TableRow } from "../../table-row";
import { rateIn } from "../valuation/indexes";
import { tradesOf } from "../valuation/trades";

const MOST_FLOWS = 30;
const MOST_TRADES = 15;

export interface SampledFlow<Kind extends Flow = Coupon> {
  readonly currency: string;
  readonly flow: Kind;
  /** Its last row of CCOUPONS or CCONSIDERATIONS. */
  readonly row: TableRow;
}

export interface CouponSample {
  /** Every unpaid coupon of a few trades. */
  readonly coupons: readonly SampledFlow[];
  readonly runningOvernight: readonly SampledFlow[];
  readonly zeroCoupons: readonly SampledFlow[];
  readonly paidToday: readonly SampledFlow<Flow>[];
}

/** Evenly spread. Trades come by account and id, so the order of a file's rows cannot change the sample. */
function spread<Item>(items: readonly Item[], most: number = MOST_FLOWS): Item[] {
  const stride = Math.ceil(items.length / most);
  return items.filter((_, position) => position % stride === 0);
}

/** One impossible rate is a fault of its trade. Most of them is the file's unit, and then the small ones are wrong too. */
function refusePercentages(rows: readonly TableRow[]): void {
  const rated = rows.filter((row) => row.optionalNumber("rate"));
  const impossible = rated.filter((row) => Math.abs(row.requiredNumber("rate")) >= 1);
  if (impossible.length > rated.length / 2) rateIn(impossible[0], "rate");
}

export function couponSample(day: ClearingDay, market: Market): CouponSample {
  const { valuationDay } = market;
  const read = findTable(day, "irs", "CCOUPONS") && resultOrFault(() => tradesOf(day));
  const trades = !read || read instanceof InputError ? [] : read;
  const rows = {
    coupon: rowsOfTable(findTable(day, "irs", "CCOUPONS")),
    payment: rowsOfTable(findTable(day, "irs", "CCONSIDERATIONS")),
  };
  refusePercentages(spread(rows.coupon));
  const listed = <Kind extends Flow>({ currency }: Trade, flows: readonly Kind[]): SampledFlow<Kind>[] =>
    flows.flatMap((flow) => flow.rows.slice(-1).map((row) => ({ currency, flow, row: rows[flow.kind][row] })));
  const unusual = <Kind extends Flow>(test: (flow: Flow) => flow is Kind): SampledFlow<Kind>[] =>
    spread(trades.flatMap((trade) => listed(trade, splitFlowsOf(trade, market).otherFlows.filter(test))));
  const isUnpaid = (flow: Flow): flow is Coupon => flow.kind === "coupon" && flow.paymentDay > valuationDay;
  const isRunning = ({ periods: [{ start }] }: Coupon): boolean => start < valuationDay;
  const isOvernight = ({ periods: [{ rate }] }: Coupon): boolean =>
    typeof rate !== "number" && resultOrFault(() => findIndex(market, rate.index).tenor) === null;
  return {
    coupons: spread(trades, MOST_TRADES).flatMap((trade) => listed(trade, trade.flows.filter(isUnpaid))),
    runningOvernight: unusual((flow): flow is Coupon => isUnpaid(flow) && isRunning(flow) && isOvernight(flow)),
    zeroCoupons: unusual((flow): flow is Coupon => isUnpaid(flow) && flow.ifCompounded !== undefined),
    paidToday: unusual((flow): flow is Flow => flow.paymentDay === valuationDay),
  };
}
