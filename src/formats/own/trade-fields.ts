// Columns that several of the user's tables share, so that one header means the same in each.
import { date, number, text } from "../fields";
import type { Field } from "../layout";

export const ISIN: Field = text("ISIN", { required: true, aliases: ["ISIN code", "Código ISIN"] });
export const SIDE: Field = text("Side", {
  required: true,
  aliases: ["Sentido", "Lado", "Signo", "Buy/Sell", "Compra/Venta"],
});
export const NOMINAL: Field = number("Nominal", {
  aliases: ["Face amount", "Nominal amount", "Importe nominal", "Nominal (EUR)"],
});
export const CASH: Field = number("Cash", {
  aliases: ["Efectivo", "Cash amount", "Importe efectivo", "Cash (EUR)", "Efectivo (EUR)"],
});
export const TRADE_DATE: Field = date("Trade date", {
  required: true,
  aliases: [
    "Fecha de negociación",
    "Fecha negociación",
    "Fecha de contratación",
    "Fecha contratación",
    "Fecha de la transacción",
  ],
});
export const SETTLEMENT_DATE: Field = date("Settlement date", {
  required: true,
  aliases: [
    "Fecha de liquidación",
    "Fecha liquidación",
    "Fecha teórica de liquidación",
    "FTL",
    "Fecha valor",
    "Liquidación",
    "Settlement",
    "Value date",
    "Intended settlement date",
  ],
});
export const ACCOUNT: Field = text("Account", { aliases: ["Cuenta"] });
export const POSITION_ACCOUNT: Field = text("Account", {
  aliases: ["Cuenta", "Position account", "Cuenta de posición"],
});
export const ACCOUNT_TYPE: Field = text("Account type", {
  aliases: ["Tipo de cuenta", "Tipo cuenta", "Tipo de registro"],
});
export const STATUS: Field = text("Status", {
  aliases: ["Estado", "Situación", "Estatus", "State", "Settlement status", "Trade status"],
});
/** Marks a row as one of BME's own settlement instructions, whose cash may move with the securities. */
export const INSTRUCTION_TYPE: Field = text("Instruction type", { aliases: ["Tipo de instrucción"] });

export function required(field: Field): Field {
  return { ...field, required: true };
}
