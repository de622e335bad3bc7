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
  INSTRUCTION_TYPE,
  NOMINAL,
  required,
  SETTLEMENT_DATE,
  SIDE,
  STATUS,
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

const TRANCHE: Field = text("Tranche", { anyCase: true, aliases: ["Tramo", "Tramo de vida residual"] });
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
]);

export const SECURITIES: Layout = ownLayout("Securities", [
  { ...CHECKED_ISIN, key: true },
  number("Price", {
    ...PRICE,
    aliases: ["Precio", "Dirty price", "Price (dirty)", "Precio sucio", "Reference price", "Precio de referencia"],
  }),
  number("Margin rate", {
    expected: true,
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
  }),
  TRANCHE,
  text("Country", { aliases: ["País"] }),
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
  number("Deltas B", { required: true, rule: ABOVE_ZERO, aliases: ["Delta B"] }),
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
  number("Multiple", { ...POSITIVE_OR_BLANK, aliases: ["Múltiplo"] }),
]);

/** VM_REPO's coupons, which are of one bond. */
export const BOND_COUPONS: Layout = {
  family: "own",
  name: "Bond coupons",
  order: ["Date", "Coupon", "Rate"],
  cannotWarn: true,
  fields: [
    date("Date", { required: true, aliases: ["Fecha", "Payment date", "Fecha de pago", "Coupon date"] }),
    number("Coupon", {
      required: true,
      rule: COUPON,
      aliases: ["Cupón", "Percent", "Percent of nominal", "Porcentaje"],
    }),
    { ...DISCOUNT_RATE, zeroIsBlank: true },
  ],
};

export const COUPONS: Layout = ownLayout("Coupons", [CHECKED_ISIN, ...BOND_COUPONS.fields]);

export const CASH_ITEMS: Layout = ownLayout("Cash items", [
  number("Amount", { required: true, aliases: ["Importe", "Cash", "Efectivo"] }),
  ACCOUNT,
]);
