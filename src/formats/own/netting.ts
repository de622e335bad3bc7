// The tables that a user fills in for settlement netting. docs/netting.md describes each column.
import { date, number, ownLayout, POSITIVE_OR_BLANK, text } from "../fields";
import type { Field, Layout } from "../layout";
import { ABOVE_ZERO, BOND_PRICE, UNSIGNED } from "../values/rules";
import {
  ACCOUNT_TYPE,
  ACCOUNT_TYPES,
  CASH,
  CHECKED_ISIN,
  HELD_QUANTITY,
  INSTRUCTION_TYPE,
  NOMINAL,
  POSITION_ACCOUNT,
  required,
  SETTLEMENT_DATE,
  SIDE,
  STATUS,
  STATUSES,
  TRADE_DATE,
} from "./trade-fields";

const TRADE: Field = text("Trade", { aliases: ["Trade id", "Id", "Operación", "Transacción"] });
const QUANTITY: Field = number("Quantity", { aliases: ["Shares", "Cantidad", "Títulos", "Valores", "Volumen"] });

export const TRADES: Layout = ownLayout("Trades to settle", [
  TRADE,
  POSITION_ACCOUNT,
  ACCOUNT_TYPE,
  CHECKED_ISIN,
  SIDE,
  { ...QUANTITY, rule: UNSIGNED, zeroIsBlank: true },
  NOMINAL,
  // A bond's is in percent, and a share's is never written with a %.
  number("Price", {
    rule: { ...ABOVE_ZERO, holds: () => true, unit: "percent" },
    near: "Price",
    usualBeside: ["Nominal", BOND_PRICE],
    aliases: ["Precio"],
  }),
  CASH,
  TRADE_DATE,
  SETTLEMENT_DATE,
  { ...STATUS, words: { ...STATUSES, "BUY-IN": ["Recompra"] } },
  HELD_QUANTITY,
  INSTRUCTION_TYPE,
  text("Account class", { words: ACCOUNT_TYPES, aliases: ["Clase de cuenta"] }),
  // MT518_TRADES gives it for the margin. Netting does not go by it, and should not warn of it.
  text("Kind"),
]);

export const RELEASES: Layout = ownLayout("Releases", [
  required(TRADE),
  { ...QUANTITY, ...POSITIVE_OR_BLANK, aliases: [...(QUANTITY.aliases ?? []), "Nominal", "Released", "Liberado"] },
  date("Date", { aliases: ["Fecha"] }),
]);
