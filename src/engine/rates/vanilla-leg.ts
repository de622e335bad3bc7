import type { Day } from "../calendar/day";
import type { DayCount } from "../calendar/day-count";
import type { Market } from "./market";
import type { Flow, IndexReference, Trade } from "./trade";

/** Columns of coupons, shared by many legs. */
export interface CouponColumns {
  readonly starts: Float64Array;
  readonly ends: Float64Array;
  readonly fixingDays: Float64Array;
  readonly paymentDays: Float64Array;
  readonly notionals: Float64Array;
  /** Read on fixed legs only. */
  readonly rates: Float64Array;
  /** A blank (NaN) is no spread. */
  readonly spreads: Float64Array;
}

/**
 * A leg's coupons that are simple interest, at a fixed rate or one wholly in the future. They are nearly all of any
 * book, and compiling them straight from their columns is several times quicker than making an object of each.
 */
export interface VanillaLeg {
  readonly columns: CouponColumns;
  readonly rows: readonly number[];
  readonly sign: 1 | -1;
  readonly index: IndexReference | undefined;
  readonly dayCount: DayCount;
}

/** A trade's flows in two parts. It holds up to the day `asOf`, after which a vanilla coupon may be fixed or paid. */
interface SplitFlows {
  readonly asOf: Day;
  readonly vanillaLegs: readonly VanillaLeg[];
  readonly otherFlows: readonly Flow[];
}

/** Kept beside the trade, not in it, so that a copy with other flows cannot inherit it. */
const splits = new WeakMap<Trade, SplitFlows>();

/** A trade whose list of flows is made only if someone asks for it. */
export function splitTrade(identity: Omit<Trade, "flows">, split: SplitFlows, allFlows: () => readonly Flow[]): Trade {
  const trade = {
    ...identity,
    get flows(): readonly Flow[] {
      return allFlows();
    },
  };
  splits.set(trade, split);
  return trade;
}

export function splitFlowsOf(trade: Trade, { valuationDay }: Market): SplitFlows {
  const split = splits.get(trade);
  return split && valuationDay <= split.asOf ? split : { asOf: valuationDay, vanillaLegs: [], otherFlows: trade.flows };
}
