import { sum } from "../../engine/collections";
import { compileBook } from "../../engine/rates/compiled-book";
import type { Market } from "../../engine/rates/market";
import { buildSwap } from "../../engine/rates/swap";
import { type TradeValue, valueTrade } from "../../engine/rates/trade-value";
import { type NewSwap, type PricedSwap, priceSwaps } from "./new-swaps";

export interface SwapValue extends PricedSwap, TradeValue {
  /** The fixed rate, or a basis swap's spread, at which what is left of it would be worth nothing. */
  readonly parRate: number;
  /** The change in NPV for a rise of 1 bp in every zero rate: the sum of its deltas. */
  readonly pv01: number;
}

export function valueSwaps(swaps: readonly NewSwap[], market: Market): SwapValue[] {
  return priceSwaps(swaps, market).map((priced, position) => ({
    ...priced,
    ...valueTrade(priced.trade, market),
    parRate: priced.atPar ? priced.rate : buildSwap({ ...swaps[position], rate: undefined }, market).rate,
    pv01: sum(
      compileBook([priced.trade], market)
        .sensitivities()
        .map(({ deltaPerBp }) => deltaPerBp),
    ),
  }));
}
