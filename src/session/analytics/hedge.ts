import { bestHedge, type Lots, searchHedges } from "../../engine/analytics/hedge-search";
import { sum } from "../../engine/collections";
import type { Flow, Trade } from "../../engine/rates/trade";
import type { ClearingDay } from "../clearing-day";
import { marginOf } from "../irs/account-margin";
import { spotEuroRate } from "../irs/exchange-rates";
import { exposuresOfTrades } from "../irs/exposures";
import { genericSwap } from "../irs/valuation/generic-swaps";
import { marketOf } from "../irs/valuation/market";
import type { Settings } from "../settings";
import { needed } from "./changed-margin";
import { estimatedTotalIm } from "./hedge-estimate";
import { checkedLimits, type HedgeLimits } from "./hedge-limits";
import type { PricedSwap } from "./new-swaps";
import { type WhatIf, whatIfPriced } from "./what-if";

/** The what-if of the suggested swaps, with the limits that the search kept to. */
export interface Hedge extends WhatIf {
  readonly limits: Required<HedgeLimits>;
}

/** How many of the search's best hedges are put through a full what-if. */
const CHECKED_HEDGES = 8;

/** A generic swap at another size. A positive face amount pays fixed, as the generic swap does. */
function resized(generic: Trade, faceAmount: number): PricedSwap {
  const notional = Math.abs(faceAmount);
  const coupons = generic.flows.filter((flow) => flow.kind === "coupon");
  const flows = coupons.map((coupon): Flow => ({
    ...coupon,
    sign: faceAmount * coupon.sign > 0 ? 1 : -1,
    periods: coupon.periods.map((period) => ({ ...period, notional })),
  }));
  const [rate] = coupons.flatMap(({ periods: [period] }) => (typeof period.rate === "number" ? period.rate : []));
  return { trade: { ...generic, flows }, side: faceAmount > 0 ? "pay" : "receive", notional, rate, atPar: true };
}

/**
 * The generic swaps that cut total IM most, as a what-if in euros. It adds none if none lowers the margin. Throws
 * `InputError` for impossible limits, and `MissingInputError` if the total IM cannot be worked out from the files.
 */
export function hedgeOf(day: ClearingDay, account: string, given: HedgeLimits = {}, settings: Settings = {}): Hedge {
  const limits = checkedLimits(given);
  const { maxSwaps, maxNotional, lot } = limits;
  const before = marginOf(day, account, settings);
  // BME's own PSA says nothing of the hedged book's.
  needed(before.psaAsReported ? null : before.totalIm, before);
  const market = marketOf(day, settings);
  const candidates = [...before.positionSizes].flatMap(([currency, { buckets }]) =>
    buckets.map(({ tenor, faceAmount }) => {
      const generic = genericSwap(day, market, currency, tenor).trade;
      const [oneLot] = exposuresOfTrades([resized(generic, lot).trade], market);
      const pv01 = spotEuroRate(day, currency) * sum(oneLot.sensitivities.map(({ deltaPerBp }) => deltaPerBp));
      return { generic, oneLot, pv01, closingLots: faceAmount / lot };
    }),
  );
  const whatIfOf = (lots: Lots): WhatIf => {
    const added = candidates.flatMap(({ generic }, swap) =>
      lots[swap] === 0 ? [] : resized(generic, lots[swap] * lot),
    );
    return whatIfPriced(day, before, { added, removed: new Map() }, settings);
  };
  const problem = {
    lotPv01: candidates.map(({ pv01 }) => pv01),
    closingLots: candidates.map(({ closingLots }) => closingLots),
    mostSwaps: maxSwaps,
    mostLots: Math.floor(maxNotional / lot),
  };
  const oneLots = candidates.map(({ oneLot }) => oneLot);
  const promising = searchHedges({ ...problem, marginAt: estimatedTotalIm(day, before, oneLots, settings) });
  const marginAt = (lots: Lots): number => whatIfOf(lots).after.totalIm ?? Infinity;
  return { ...whatIfOf(bestHedge({ ...problem, marginAt }, promising.slice(0, CHECKED_HEDGES))), limits };
}
