// The tables that a user fills in for crypto index futures. docs/digital-assets.md describes each column.
import { date, integer, number, text, timestamp } from "../fields";
import type { Field, Layout } from "../layout";
import { ACCOUNT, ACCOUNT_TYPE, required, SIDE } from "./trade-fields";

const CONTRACT: Field = text("Contract", { required: true, aliases: ["Contrato"] });

export const INDEX_PRICES: Layout = {
  family: "own",
  name: "Index prices",
  fields: [
    timestamp("Time", { required: true, aliases: ["Time UTC", "Timestamp", "Hora", "Hora UTC", "Fecha y hora"] }),
    number("Price", { required: true, aliases: ["Index", "Precio", "Índice"] }),
  ],
};

export const FUTURES_POSITIONS: Layout = {
  family: "own",
  name: "Futures positions",
  fields: [
    ACCOUNT,
    CONTRACT,
    SIDE,
    integer("Quantity", { required: true, aliases: ["Contracts", "Cantidad", "Contratos"] }),
    number("Trade price", { expected: true, aliases: ["Price", "Precio", "Precio de la operación"] }),
  ],
};

export const FUTURES_PRICES: Layout = {
  family: "own",
  name: "Futures prices",
  fields: [
    { ...CONTRACT, key: true },
    number("Previous price", { aliases: ["Precio anterior"] }),
    number("Settlement price", { required: true, aliases: ["Precio de liquidación"] }),
    number("Multiplier", { required: true, aliases: ["Multiplicador"] }),
  ],
};

export const OPEN_ACCOUNTS: Layout = {
  family: "own",
  name: "Open accounts",
  fields: [
    required(ACCOUNT),
    text("Holder", { aliases: ["Member", "Titular", "Miembro"] }),
    ACCOUNT_TYPE,
    integer("Long", { expected: true, aliases: ["Bought", "Comprada", "Larga"] }),
    integer("Short", { expected: true, aliases: ["Sold", "Vendida", "Corta"] }),
    timestamp("Last trade", { aliases: ["Última operación"] }),
  ],
};

export const FUND_MEMBERS: Layout = {
  family: "own",
  name: "Default fund",
  fields: [
    text("Member", { required: true, aliases: ["Miembro"] }),
    number("Default fund", { required: true, aliases: ["Contribution", "Aportación", "Garantía colectiva"] }),
  ],
};

export const DAILY_LOSSES: Layout = {
  family: "own",
  name: "Daily losses",
  fields: [
    date("Date", { required: true, aliases: ["Fecha"] }),
    number("Loss", { required: true, aliases: ["Pérdida"] }),
    number("Resources", { aliases: ["Recursos"] }),
  ],
};
