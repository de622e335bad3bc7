import { cached, remember } from "../../engine/cache";
import { sum } from "../../engine/collections";
import { InputError } from "../../engine/input-error";
import type { Market } from "../../engine/rates/market";
import type { Trade } from "../../engine/rates/trade";
import { type FlowValue, type TradeValue, valueTrade } from "../../engine/rates/trade-value";
import { numbers, rowIndexes, type Table, texts } from "../../formats/table";
import { type ClearingDay, findTable } from "../../session/clearing-day";
import { tradesOfAccount } from "../../session/irs/exposures";
import { marketOf } from "../../session/irs/valuation/market";
import { cellOf } from "../check";
import { resultOrFault, type Run } from "./account";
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

/** How a column of CCOUPONS signs its amounts. The specification does not say. */
type Signs = "member" | "opposite" | "by-leg" | "none";

/** Told from the coupons whose rate is clearly positive, whose sign can only come from who pays. */
function detectSigns(table: Table, column: string): Signs {
  const [amounts, rates, sides] = [numbers(table, column), numbers(table, "rate"), texts(table, "Leg_Side")];
  const spreads = numbers(table, "spread");
  if (!amounts.some((amount) => amount < 0)) return "none";
  const telling = rowIndexes(table).filter((row) => rates[row] + (spreads[row] || 0) > 0 && Math.abs(amounts[row]) > 0);
  const isMostlyNegative = (side: string): boolean =>
    sum(telling.filter((row) => sides[row].toUpperCase() === side).map((row) => Math.sign(amounts[row]))) < 0;
  if (isMostlyNegative("P")) return "member";
  return isMostlyNegative("R") ? "opposite" : telling.length > 0 ? "by-leg" : "member";
}

const signsByColumn = cached<Table, Map<string, Signs>>(() => new Map());

function signed(table: Table, column: string, row: number, ours: number): number {
  const signs = remember(signsByColumn(table), column, () => detectSigns(table, column));
  const amount = numbers(table, column)[row];
  if (signs === "none") return ours < 0 ? -amount : amount;
  const isPaid = texts(table, "Leg_Side")[row].toUpperCase() === "P";
  return signs === "opposite" || (signs === "by-leg" && isPaid) ? -amount : amount;
}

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
  const parts = given.map((row) =>
    flow.kind === "coupon" ? signed(table, column, row, value[measure]) : numbers(table, column)[row],
  );
  return { reported: sum(parts), cell };
}
