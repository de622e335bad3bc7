// Columns that several of the user's tables share, so that one header means the same in each.
import { isinFault } from "../../engine/check-digits";
import type { AccountType, Side } from "../../engine/settlement/side";
import { date, number, POSITIVE_OR_BLANK, text } from "../fields";
import type { Field, Words } from "../layout";
import type { NumberRule } from "../values/rules";

export const SIDES: Words<Side> = {
  BUY: ["B", "BUYI", "Bought", "Long", "RVP", "C", "Compra", "Comprada", "Comprador", "Comprar", "Buyer", "Purchase"],
  SELL: ["S", "Sold", "Short", "DVP", "V", "Venta", "Vendida", "Vendedor", "Vender", "Seller", "Sale"],
};
/** C-RV-03/2025 §1: an account's class says how it is registered. An omnibus account may be either, so it must say which. */
export const ACCOUNT_TYPES: Words<AccountType> = {
  NET: [
    ...["N", "Neto", "Neta"],
    ...["House", "Own", "Proprietary", "Propia", "Cuenta propia"],
    ...["ISA", "Individual", "Individual segregation", "Segregación individual", "Cliente con segregación individual"],
    ...["Net OSA", "OSA net", "Net omnibus", "Segregación general de registro neto", "Registro neto"],
    ...[
      "Cuentas propias",
      "Cuenta de cliente con segregación individual",
      "Cuentas de cliente con segregación individual",
    ],
    ...[
      "Cuenta de clientes con segregación general de registro neto",
      "Cuentas de clientes con segregación general de registro neto",
    ],
  ],
  GROSS: [
    ...["G", "Bruto", "Bruta"],
    ...[
      "Gross OSA",
      "OSA gross",
      "Gross omnibus",
      "General third-party",
      "General de terceros",
      "Terceros",
      "Cuenta de terceros",
    ],
    ...["General de terceros de registro bruto", "Registro bruto"],
    ...["Cuenta general de terceros de registro bruto", "Cuentas generales de terceros de registro bruto"],
  ],
};
export const ACCOUNT_CLASSES: Words<"house" | "client"> = {
  house: ["Propia", "Cuenta propia", "Own"],
  client: ["Cliente", "Clientes", "Terceros", "Cuenta de terceros"],
};
export const STATUSES = {
  PENDING: ["Pendiente"],
  FAILED: ["Fail", "Fallido", "Fallida"],
  HELD: ["Hold", "Retenido", "Retenida"],
} as const;

export const ISIN: Field = text("ISIN", { required: true, aliases: ["ISIN code", "Código ISIN"] });
export const CHECKED_ISIN: Field = { ...ISIN, fault: isinFault };
export const SIDE: Field = text("Side", {
  // Elsewhere this heads a trade's reference, so it is the side only where nothing else is.
  headedLike: /^operacion$/,
  required: true,
  words: SIDES,
  aliases: ["Sentido", "Lado", "Signo", "Buy/Sell", "Compra/Venta", "C/V", "B/S", "Direction"],
});
export const NOMINAL: Field = number("Nominal", {
  aliases: ["Face amount", "Nominal amount", "Importe nominal", "Nominal (EUR)"],
});
export const CASH: Field = number("Cash", {
  near: "Nominal",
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
  words: ACCOUNT_TYPES,
  aliases: ["Tipo de cuenta", "Tipo cuenta", "Tipo de registro", "Neto/Bruto", "Net/Gross"],
});
export const STATUS: Field = text("Status", {
  words: STATUSES,
  blankMeans: "PENDING",
  aliases: ["Estado", "Situación", "Estatus", "State", "Settlement status", "Trade status"],
});
export const HELD_QUANTITY: Field = number("Held quantity", {
  ...POSITIVE_OR_BLANK,
  aliases: ["Held", "Held nominal", "Cantidad retenida", "Nominal retenido", "Retenido"],
});
export const TRANCHE: Field = text("Tranche", { anyCase: true, aliases: ["Tramo", "Tramo de vida residual"] });
/** Marks a row as one of BME's own settlement instructions, whose cash may move with the securities. */
export const INSTRUCTION_TYPE: Field = text("Instruction type", { aliases: ["Tipo de instrucción"] });

export function required(field: Field, rule: NumberRule | undefined = field.rule): Field {
  return { ...field, required: true, rule };
}
