// The tables that a user fills in for settlement netting. docs/netting.md describes each column.
import { date, number, text } from "../fields";
import type { Field, Layout } from "../layout";
import {
  ACCOUNT_TYPE,
  CASH,
  INSTRUCTION_TYPE,
  ISIN,
  NOMINAL,
  POSITION_ACCOUNT,
  required,
  SETTLEMENT_DATE,
  SIDE,
  STATUS,
  TRADE_DATE,
} from "./trade-fields";

const TRADE: Field = text("Trade", { aliases: ["Trade id", "Id", "Operación", "Transacción"] });
const QUANTITY: Field = number("Quantity", { aliases: ["Shares", "Cantidad", "Títulos", "Valores", "Volumen"] });

export const TRADES: Layout = {
  family: "own",
  name: "Trades to settle",
  fields: [
    TRADE,
    POSITION_ACCOUNT,
    ACCOUNT_TYPE,
    ISIN,
    SIDE,
    QUANTITY,
    NOMINAL,
    number("Price", { aliases: ["Precio"] }),
    CASH,
    TRADE_DATE,
    SETTLEMENT_DATE,
    STATUS,
    number("Held quantity", { aliases: ["Held", "Cantidad retenida", "Retenido"] }),
    INSTRUCTION_TYPE,
  ],
};

export const RELEASES: Layout = {
  family: "own",
  name: "Releases",
  fields: [
    required(TRADE),
    { ...QUANTITY, aliases: [...(QUANTITY.aliases ?? []), "Nominal", "Released", "Liberado"] },
    date("Date", { aliases: ["Fecha"] }),
  ],
};
