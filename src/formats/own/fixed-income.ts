// The tables that a user fills in for the fixed-income margin. docs/fixed-income.md describes each column.
import type { Kind } from "../../engine/fixed-income/variation-margin";
import { date, integer, number, ownLayout, POSITIVE_OR_BLANK, text } from "../fields";
import type { Field, Layout, Words } from "../layout";
import { ABOVE_ZERO, BOND_PRICE, NOT_NEGATIVE, type NumberRule, RATE, SHARE, sized, UNSIGNED } from "../values/rules";
import {
  ACCOUNT,
  ACCOUNT_TYPE,
  CASH,
  CHECKED_ISIN,
  HELD_QUANTITY,
  INSTRUCTION_TYPE,
  ISIN,
  NOMINAL,
  required,
  SETTLEMENT_DATE,
  SIDE,
  STATUS,
  TRANCHE,
} from "./trade-fields";

export const KINDS: Words<Kind> = {
  REPO: ["Classic repo", "REPU", "RVPO", "Reverse repo"],
  SIMULTANEA: ["BUSE", "BSBK", "SBBK", "BSB", "SBB", "Sell/buy-back", "Buy/sell-back"],
  OUTRIGHT: ["NONE", "Compraventa", "A vencimiento"],
};
const FREQUENCY: NumberRule = {
  holds: (value) => [1, 2, 3, 4, 6, 12].includes(value),
  expected: { en: "1, 2, 3, 4, 6 or 12", es: "1, 2, 3, 4, 6 o 12" },
};

const PRICE = { rule: BOND_PRICE, zeroIsBlank: true };
const COUPON: NumberRule = {
  holds: (value) => value >= 0 && value < 100,
  expected: {
    en: "zero or more, in percent of nominal, such as 3.65",
    es: "cero o más, en porcentaje del nominal, como 3,65",
  },
  unit: "percent",
  isUsual: (value) => value === 0 || sized(0.1, 15)(value),
};
/** A zero has a warning of its own, and only where the bond is held. */
const usually = (rule: NumberRule, least: number, most: number): NumberRule => ({
  ...rule,
  unit: "fraction",
  isUsual: (value) => value === 0 || sized(least, most)(value),
});

const COUNTRY: Field = text("Country", { aliases: ["País"] });
const MARGIN_RATE: Field = number("Margin rate", {
  rule: usually(SHARE, 0.001, 0.4),
  aliases: [
    "Parámetro de garantía",
    "Parámetro de garantías",
    "Porcentaje de garantía",
    "Tasa de garantía",
    "Tipo de garantía",
    "Intervalo de garantía",
    "Intervalo de garantías",
    "Garantía",
    "Margen",
    "Tipo de margen",
    "Tasa de margen",
    "Porcentaje de margen",
    "Margin",
    "Margin parameter",
  ],
});
const DISCOUNT_RATE: Field = number("Rate", {
  rule: RATE,
  aliases: ["Tipo", "Tipo de actualización", "Tipo de interés", "Discount rate"],
});

export const POSITIONS: Layout = ownLayout("Positions", [
  CHECKED_ISIN,
  SIDE,
  required(NOMINAL, UNSIGNED),
  required(CASH),
  SETTLEMENT_DATE,
  STATUS,
  text("Kind", {
    words: KINDS,
    blankMeans: "REPO",
    aliases: ["Type", "Trade type", "Tipo", "Clase", "Tipo de operación", "Modalidad"],
  }),
  ACCOUNT,
  ACCOUNT_TYPE,
  INSTRUCTION_TYPE,
  HELD_QUANTITY,
]);

const SECURITIES: Layout = ownLayout("Securities", [
  { ...CHECKED_ISIN, key: true },
  number("Price", {
    ...PRICE,
    aliases: ["Precio", "Dirty price", "Price (dirty)", "Precio sucio", "Reference price", "Precio de referencia"],
  }),
  { ...MARGIN_RATE, expected: true },
  TRANCHE,
  COUNTRY,
  date("Maturity", {
    aliases: ["Maturity date", "Vencimiento", "Fecha de vencimiento", "Amortización", "Fecha de amortización"],
  }),
  number("Clean price", { ...PRICE, aliases: ["Precio ex-cupón", "Precio limpio"] }),
  number("Annual coupon", { rule: COUPON, aliases: ["Coupon", "Cupón", "Cupón anual"] }),
  integer("Coupons a year", {
    rule: FREQUENCY,
    zeroIsBlank: true,
    aliases: ["Frequency", "Frecuencia", "Cupones al año"],
  }),
  date("Accrual start", { aliases: ["Inicio de devengo", "Fecha de devengo"] }),
  date("First coupon", { aliases: ["First coupon date", "Primer cupón"] }),
]);

/** With a table of parameters, a bond needs no margin rate of its own. */
export function securitiesLayout(hasParameters: boolean): Layout {
  const fields = SECURITIES.fields.map((field) => (field.name === MARGIN_RATE.name ? MARGIN_RATE : field));
  return hasParameters ? { ...SECURITIES, fields } : SECURITIES;
}

export const PARAMETERS: Layout = ownLayout("Parameters", [
  required(TRANCHE),
  COUNTRY,
  number("From years", { expected: true, rule: NOT_NEGATIVE, aliases: ["From", "Desde", "Desde años"] }),
  number("To years", { expected: true, ...POSITIVE_OR_BLANK, aliases: ["To", "Hasta", "Hasta años"] }),
  required(MARGIN_RATE),
]);

export const CASH_CURVE: Layout = ownLayout("Cash curve", [
  text("Term", { aliases: ["Days", "Tenor", "Plazo", "Días"] }),
  date("Date", { aliases: ["Fecha"] }),
  required(DISCOUNT_RATE),
]);

export const OFFSETS: Layout = ownLayout("Offsets", [
  integer("Priority", { required: true, aliases: ["Prioridad", "Orden de prioridad"] }),
  text("Leg A", { required: true, aliases: ["Tranche A", "ISIN A", "Tramo A", "Pata A"] }),
  text("Leg B", { required: true, aliases: ["Tranche B", "ISIN B", "Tramo B", "Pata B"] }),
  number("Deltas A", { required: true, rule: ABOVE_ZERO, aliases: ["Delta A"] }),
  number("Deltas B", { required: true, rule: ABOVE_ZERO, near: "Deltas A", aliases: ["Delta B"] }),
  number("Credit", { required: true, rule: usually(SHARE, 0.05, 1), aliases: ["Crédito", "Crédito de garantías"] }),
]);

export const TRANCHES: Layout = ownLayout("Tranches", [
  required(TRANCHE),
  number("Daily volume", {
    required: true,
    rule: ABOVE_ZERO,
    aliases: ["Average daily volume", "Volumen medio diario", "Volumen diario", "VMD"],
  }),
  number("Increase", { required: true, rule: usually(NOT_NEGATIVE, 0.01, 4), aliases: ["Incremento"] }),
  number("Multiple", { ...POSITIVE_OR_BLANK, rule: { ...ABOVE_ZERO, isUsual: sized(0.1, 50) }, aliases: ["Múltiplo"] }),
]);

const PAYMENT_DATE: Field = date("Date", {
  required: true,
  aliases: ["Fecha", "Payment date", "Fecha de pago", "Coupon date"],
});
const COUPON_PAID: Field = number("Coupon", {
  rule: COUPON,
  aliases: ["Cupón", "Percent", "Percent of nominal", "Porcentaje"],
});
const COUPON_FIELDS = [PAYMENT_DATE, required(COUPON_PAID), { ...DISCOUNT_RATE, zeroIsBlank: true }];

/** VM_REPO's coupons, which are of one bond. */
export const BOND_COUPONS: Layout = {
  ...ownLayout("Bond coupons", [...COUPON_FIELDS, { ...ISIN, required: false }]),
  order: ["Date", "Coupon", "Rate"],
  cannotWarn: true,
};

export const COUPONS: Layout = ownLayout("Coupons", [CHECKED_ISIN, ...COUPON_FIELDS]);

export const CORPORATE_ACTIONS: Layout = ownLayout("Corporate actions", [
  CHECKED_ISIN,
  PAYMENT_DATE,
  { ...COUPON_PAID, zeroIsBlank: true },
  number("Redemption", { ...PRICE, aliases: ["Redemption price", "Amortización", "Precio de amortización"] }),
]);

export const CASH_ITEMS: Layout = ownLayout("Cash items", [
  number("Amount", { required: true, aliases: ["Importe", "Cash", "Efectivo"] }),
  ACCOUNT,
]);
