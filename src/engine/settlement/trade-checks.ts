import { isoDay } from "../calendar/day";
import { describePlace, InputError, placeText } from "../input-error";
import { asWritten, es, type Text } from "../text";
import type { AccountType } from "./side";
import type { Trade } from "./instruction";

function refuse(trade: Trade, field: string, reason: Text): never {
  throw new InputError(reason, { ...trade.place, field });
}

function checkTerms(trade: Trade): void {
  const { quantity, heldQuantity, tradeDate, settlementDate } = trade;
  if (settlementDate < tradeDate) {
    refuse(trade, "Settlement date", {
      en: `${isoDay(settlementDate)} is before the trade date, ${isoDay(tradeDate)}`,
      es: `el ${isoDay(settlementDate)} es anterior a la fecha de negociación, ${isoDay(tradeDate)}`,
    });
  }
  // C-RV-03/2025 §3 allows a gross account no instruction but those against payment.
  if (trade.accountType === "GROSS" && !trade.exclusion && !(quantity.gt(0) && trade.cash.gt(0))) {
    refuse(trade, "Cash", {
      en: "a gross account settles only against payment, so its trades need both securities and cash",
      es: "una cuenta en bruto solo liquida contra pago, por lo que sus operaciones necesitan valores y efectivo",
    });
  }
  if (!heldQuantity?.gt(0)) return;
  if (trade.side === "BUY")
    refuse(trade, "Side", { en: "only a sale can be held", es: "solo se puede retener una venta" });
  if (heldQuantity.gt(quantity)) {
    refuse(trade, "Held quantity", {
      en: `${heldQuantity.toFixed()} is more than the ${quantity.toFixed()} sold`,
      es: es`${asWritten(heldQuantity.toFixed())} supera la cantidad vendida, ${asWritten(quantity.toFixed())}`,
    });
  }
}

/** Refuses what would make a wrong instruction: impossible terms, a trade listed twice, an account of two types. */
export function checkTrades(trades: readonly Trade[]): void {
  const accountTypes = new Map<string, AccountType>();
  const seen = new Map<string, Trade>();
  for (const trade of trades) {
    checkTerms(trade);
    if ((accountTypes.get(trade.account) ?? trade.accountType) !== trade.accountType) {
      refuse(trade, "Account type", {
        en: `account "${trade.account}" is net in one row and gross in another`,
        es: `la cuenta «${trade.account}» figura en neto en una fila y en bruto en otra`,
      });
    }
    accountTypes.set(trade.account, trade.accountType);
    if (trade.id === "") continue;
    // Both sides of one execution carry its identifier.
    const key = [trade.account, trade.side, trade.id].join("\u0000");
    const twin = seen.get(key);
    if (twin)
      refuse(trade, "Trade", {
        en: `trade ${trade.id} is listed twice${twin.place ? `: see ${describePlace(twin.place)}` : ""}`,
        es: `la operación ${trade.id} figura dos veces${twin.place ? es`: vea ${placeText(twin.place)}` : ""}`,
      });
    seen.set(key, trade);
  }
}
