import { groupBy } from "../../engine/collections";
import { InputError, type Place } from "../../engine/input-error";
import { missing } from "../../engine/missing-files";
import type { Trade } from "../../engine/rates/trade";
import type { ClearingDay } from "../clearing-day";
import type { AccountMargin } from "../irs/account-margin";
import { tradesOfAccount } from "../irs/exposures";

/** A trade that the account holds, as a user names it. A number is a cell that has lost its leading zeros. */
export interface TradeName {
  readonly name: string | number;
  readonly place: Place;
}

/** By trade id, or POSITION ACCOUNT/ID where two share one. Empty if the risk comes from CSENSITIVITY. */
export function heldTrades(day: ClearingDay, { account, fromTrades, exposures }: AccountMargin): Map<string, Trade> {
  const trades = fromTrades && exposures.length > 0 ? tradesOfAccount(day, account) : [];
  const byId = groupBy(trades, ({ id }) => id);
  const nameOf = ({ id, positionAccount }: Trade): string =>
    byId.get(id)?.length === 1 ? id : `${positionAccount}/${id}`;
  return new Map(trades.map((trade) => [nameOf(trade), trade]));
}

export function namedTrades(day: ClearingDay, margin: AccountMargin, names: readonly TradeName[]): Map<string, Trade> {
  const found = new Map<string, Trade>();
  if (names.length === 0) return found;
  if (!margin.fromTrades)
    throw missing(["CCOUPONS", "CCURVES"], {
      en: "removing a trade needs the account's CCOUPONS and CCURVES",
      es: "para eliminar una operación hacen falta CCOUPONS y CCURVES de la cuenta",
    });
  const held = [...heldTrades(day, margin)];
  for (const { name, place } of names) {
    const isAlike = (id: string): boolean =>
      typeof name === "number" ? /^\d+$/.test(id) && Number(id) === name : id.toUpperCase() === name.toUpperCase();
    const exact = held.filter(([known]) => known === name);
    const matches = exact.length > 0 ? exact : held.filter(([known, { id }]) => isAlike(known) || isAlike(id));
    if (matches.length === 0)
      throw new InputError(
        {
          en: `account ${margin.account} holds no trade "${name}"`,
          es: `la cuenta ${margin.account} no tiene la operación «${name}»`,
        },
        place,
      );
    if (matches.length > 1)
      throw new InputError(
        {
          en: `"${name}" could be ${matches.map(([known]) => known).join(" or ")}: name one`,
          es: `«${name}» puede ser ${matches.map(([known]) => known).join(" o ")}: indique una`,
        },
        place,
      );
    const [[known, trade]] = matches;
    if (found.has(known))
      throw new InputError(
        { en: `trade ${known} is removed twice`, es: `la operación ${known} se elimina dos veces` },
        place,
      );
    found.set(known, trade);
  }
  return found;
}
