import { cached, remember } from "../../engine/cache";
import { sum } from "../../engine/collections";
import { InputError, resultOrFault } from "../../engine/input-error";
import type { Market } from "../../engine/rates/market";
import type { Trade } from "../../engine/rates/trade";
import { type FlowValue, type TradeValue, valueTrade } from "../../engine/rates/trade-value";
import { numbers } from "../../formats/table";
import { type ClearingDay, findTable } from "../../session/clearing-day";
import { signsOf } from "../../session/irs/conventions/signs";
import { tradesOfAccount } from "../../session/irs/exposures";
import { marketOf } from "../../session/irs/valuation/market";
import { cellOf } from "../check";
import type { Run } from "./account";
import type { ReportedFigure } from "./reported";

export interface ValuedTrade extends TradeValue {
  readonly trade: Trade;
}

export interface ValuedBook {
  readonly market: Market;
  /** Those that can be valued. One that cannot is reported where the account's margin fails on it. */
  readonly trades: readonly ValuedTrade[];
}

const booksByMarket = cached<ClearingDay, WeakMap<Market, Map<string, ValuedBook>>>(() => new WeakMap());

function valueBook(trades: readonly Trade[], market: Market): ValuedBook {
  const valued = trades.flatMap((trade) => {
    const value = resultOrFault(() => valueTrade(trade, market));
    return value instanceof InputError ? [] : [{ trade, ...value }];
  });
  return { market, trades: valued };
}

/** Undefined if the day has no trades or no curves. Kept, because a search for a misplaced trade visits every account. */
export function valuedBook({ day, settings }: Run, account: string): ValuedBook | undefined {
  const inputs = resultOrFault(() => ({ market: marketOf(day, settings), trades: tradesOfAccount(day, account) }));
  if (inputs instanceof InputError) return undefined;
  const books = remember(booksByMarket(day), inputs.market, () => new Map<string, ValuedBook>());
  return remember(books, account, () => valueBook(inputs.trades, inputs.market));
}

const couponSignsOf = cached((day: ClearingDay) => signsOf(day).values);

const COLUMNS = {
  coupon: { file: "CCOUPONS", amount: "Coupon Amount", npv: "Coupon NPV" },
  payment: { file: "CCONSIDERATIONS", amount: "Amount", npv: "Consideration NPV" },
} as const;

/** BME's figure for one of our flows, signed as ours is. Undefined for a flow that we built from the trade's terms. */
export function reportedFlow(
  day: ClearingDay,
  value: FlowValue,
  measure: "discountFactor" | "amount" | "npv",
): ReportedFigure | undefined {
  const { flow, rows } = value;
  const { file, amount, npv } = COLUMNS[flow.kind];
  const table = findTable(day, "irs", file);
  if (!table || rows.length === 0) return undefined;
  const npvColumn = (): string => {
    const isGiven = rows.some((row) => !Number.isNaN(numbers(table, `${npv} - Currency`)[row]));
    return `${npv} - ${isGiven ? "Currency" : "Settlement Currency"}`;
  };
  const column = measure === "npv" ? npvColumn() : measure === "amount" ? amount : "Discount factor";
  // The periods of a compounded coupon may share its figures or leave them to the last.
  const given = rows.filter((row) => !Number.isNaN(numbers(table, column)[row]));
  const cell = cellOf(table, given.at(-1) ?? rows[0], column);
  if (given.length === 0 || measure === "discountFactor") return { reported: numbers(table, column)[cell.row], cell };
  const reported = sum(given.map((row) => numbers(table, column)[row]));
  // Leg_Side cannot say which way an FRA's one payment goes, so only its size is compared.
  const isUnsigned = couponSignsOf(day)[measure === "npv" ? "couponNpvSign" : "amountSign"] === "unsigned";
  const isSizeOnly = isUnsigned && flow.kind === "coupon" && given.length === 1;
  return { reported: isSizeOnly && reported * value[measure] < 0 ? -reported : reported, cell };
}
