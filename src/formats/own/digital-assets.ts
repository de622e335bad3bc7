// The tables that a user fills in for crypto index futures. docs/digital-assets.md describes each column.
import { date, integer, number, ownLayout, POSITIVE_OR_BLANK, text, timestamp } from "../fields";
import type { Field, Layout } from "../layout";
import { ABOVE_ZERO, NOT_NEGATIVE, UNSIGNED } from "../values/rules";
import { ACCOUNT, ACCOUNT_TYPE, required, SIDE } from "./trade-fields";

const CONTRACT: Field = text("Contract", { required: true, anyCase: true, aliases: ["Contrato"] });

export const INDEX_PRICES: Layout = ownLayout("Index prices", [
  timestamp("Time", { required: true, aliases: ["Time UTC", "Timestamp", "Hora", "Hora UTC", "Fecha y hora"] }),
  number("Price", { required: true, rule: ABOVE_ZERO, near: "Price", aliases: ["Index", "Precio", "Índice"] }),
]);

export const FUTURES_POSITIONS: Layout = ownLayout("Futures positions", [
  ACCOUNT,
  CONTRACT,
  SIDE,
  integer("Quantity", { required: true, rule: UNSIGNED, aliases: ["Contracts", "Cantidad", "Contratos"] }),
  number("Trade price", {
    expected: true,
    ...POSITIVE_OR_BLANK,
    aliases: ["Price", "Precio", "Precio de la operación"],
  }),
]);

export const FUTURES_PRICES: Layout = ownLayout("Futures prices", [
  { ...CONTRACT, key: true },
  number("Previous price", { ...POSITIVE_OR_BLANK, near: "Settlement price", aliases: ["Precio anterior"] }),
  number("Settlement price", { required: true, rule: ABOVE_ZERO, aliases: ["Precio de liquidación"] }),
  number("Multiplier", { required: true, rule: ABOVE_ZERO, aliases: ["Multiplicador"] }),
]);

export const OPEN_ACCOUNTS: Layout = ownLayout("Open accounts", [
  required(ACCOUNT),
  text("Holder", { aliases: ["Member", "Titular", "Miembro"] }),
  { ...ACCOUNT_TYPE, blankMeans: "NET" },
  integer("Long", { expected: true, rule: NOT_NEGATIVE, aliases: ["Bought", "Comprada", "Larga"] }),
  integer("Short", { expected: true, rule: NOT_NEGATIVE, aliases: ["Sold", "Vendida", "Corta"] }),
  timestamp("Last trade", { aliases: ["Última operación"] }),
]);

export const FUND_MEMBERS: Layout = ownLayout("Default fund", [
  text("Member", { required: true, aliases: ["Miembro"] }),
  number("Default fund", {
    required: true,
    rule: NOT_NEGATIVE,
    aliases: ["Contribution", "Aportación", "Garantía colectiva"],
  }),
  number("Voluntary", {
    rule: NOT_NEGATIVE,
    aliases: ["Voluntary contribution", "Voluntaria", "Aportación voluntaria"],
  }),
]);

export const DAILY_LOSSES: Layout = ownLayout("Daily losses", [
  date("Date", { required: true, aliases: ["Fecha"] }),
  number("Loss", { required: true, rule: NOT_NEGATIVE, aliases: ["Pérdida"] }),
  number("Resources", {
    rule: NOT_NEGATIVE,
    aliases: ["Recursos"],
    headedLike: /^(total)?(available)?resources(available)?$|^recursos(totales)?(disponibles)?$/,
  }),
]);
