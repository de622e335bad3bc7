import { opposite } from "../../engine/analytics/opposite-exposure";
import { MissingInputError } from "../../engine/input-error";
import type { Exposure } from "../../engine/irs/exposure";
import type { Trade } from "../../engine/rates/trade";
import type { ClearingDay } from "../clearing-day";
import type { AccountMargin } from "../irs/account-margin";
import { accountClassOf, irsAccounts } from "../irs/accounts";
import { exposuresOfTrades, tradesOfAccount } from "../irs/exposures";
import { marketOf } from "../irs/valuation/market";
import type { Settings } from "../settings";
import { marginIfHeld, marginOrEmpty } from "./changed-margin";
import { namedTrades, type TradeName } from "./held-trades";
import { type NewSwap, type PricedSwap, priceSwaps } from "./new-swaps";

/** Trades to add or remove. Notionals are in units of the swap's currency, and rates and spreads are fractions. */
export interface BookChange {
  readonly add?: readonly NewSwap[];
  /** Trade ids. */
  readonly remove?: readonly (string | TradeName)[];
}

/** An account's margin in euros before and after a change, with the trades that made it. */
export interface WhatIf {
  readonly before: AccountMargin;
  readonly after: AccountMargin;
  readonly added: readonly PricedSwap[];
  readonly removed: ReadonlyMap<string, Trade>;
}

/**
 * The account's compiled books stay as they are, with their known P&L, and the trades' opposites are set beside them.
 * A currency that is left with no trade goes altogether, so that no floor or survey is asked of it.
 */
export function exposuresWithout(
  day: ClearingDay,
  { account, exposures }: AccountMargin,
  removed: readonly Trade[],
  settings: Settings,
): readonly Exposure[] {
  if (removed.length === 0) return exposures;
  const gone = new Set(removed);
  const left = new Set(tradesOfAccount(day, account).flatMap((trade) => (gone.has(trade) ? [] : trade.currency)));
  const opposites = exposuresOfTrades(removed, marketOf(day, settings)).map(opposite);
  return [...exposures, ...opposites].filter(({ currency }) => left.has(currency));
}

export function whatIfPriced(
  day: ClearingDay,
  before: AccountMargin,
  { added, removed }: Pick<WhatIf, "added" | "removed">,
  settings: Settings,
): WhatIf {
  if (added.length + removed.size === 0) return { before, after: before, added, removed };
  const kept = exposuresWithout(day, before, [...removed.values()], settings);
  const trades = added.map(({ trade }) => trade);
  const exposures = [...kept, ...exposuresOfTrades(trades, marketOf(day, settings))];
  return { before, after: marginIfHeld(day, before, exposures, settings), added, removed };
}

/**
 * An account's margin in euros before and after some trades are added or removed. An account that the files do not
 * have starts empty, but only if its class is given: a mistyped code must not pass for a new account. Throws
 * `InputError` for that, a bad swap or an unknown trade id, and `MissingInputError` without the curves to price a
 * swap.
 */
export function whatIf(day: ClearingDay, account: string, change: BookChange, settings: Settings = {}): WhatIf {
  if (!irsAccounts(day).includes(account) && accountClassOf(day, account, settings) === null)
    throw new MissingInputError({
      en: `the files hold no account "${account}": for a new one, say if it is house or client`,
      es: `los ficheros no tienen la cuenta «${account}»: si es nueva, indique si es propia o de cliente`,
    });
  const { add = [], remove = [] } = change;
  const before = marginOrEmpty(day, account, settings);
  const names = remove.map((name) => (typeof name === "string" ? { name, place: { argument: "remove" } } : name));
  const added = add.length > 0 ? priceSwaps(add, marketOf(day, settings)) : [];
  return whatIfPriced(day, before, { added, removed: namedTrades(day, before, names) }, settings);
}
