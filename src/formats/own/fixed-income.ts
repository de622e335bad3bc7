// The tables that a user fills in for the fixed-income margin. docs/fixed-income.md describes each column.
import { date, integer, number, text } from "../fields";
import type { Field, Layout } from "../layout";
import {
  ACCOUNT,
  ACCOUNT_TYPE,
  CASH,
  INSTRUCTION_TYPE,
  ISIN,
  NOMINAL,
  required,
  SETTLEMENT_DATE,
  SIDE,
  STATUS,
} from "./trade-fields";

const TRANCHE: Field = text("Tranche", { aliases: ["Tramo", "Tramo de vida residual"] });
const RATE: Field = number("Rate", { aliases: ["Tipo", "Tipo de actualización", "Tipo de interés", "Discount rate"] });

export const POSITIONS: Layout = {
  family: "own",
  name: "Positions",
  fields: [
    ISIN,
    SIDE,
    required(NOMINAL),
    required(CASH),
    SETTLEMENT_DATE,
    STATUS,
    text("Kind", { aliases: ["Type", "Trade type", "Tipo", "Clase", "Tipo de operación", "Modalidad"] }),
    ACCOUNT,
    ACCOUNT_TYPE,
    INSTRUCTION_TYPE,
  ],
};

export const SECURITIES: Layout = {
  family: "own",
  name: "Securities",
  fields: [
    { ...ISIN, key: true },
    number("Price", {
      aliases: ["Precio", "Dirty price", "Price (dirty)", "Precio sucio", "Reference price", "Precio de referencia"],
    }),
    number("Margin rate", {
      expected: true,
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
    number("Clean price", { aliases: ["Precio ex-cupón", "Precio limpio"] }),
    number("Annual coupon", { aliases: ["Coupon", "Cupón", "Cupón anual"] }),
    integer("Coupons a year", { aliases: ["Frequency", "Frecuencia", "Cupones al año"] }),
    date("Accrual start", { aliases: ["Inicio de devengo", "Fecha de devengo"] }),
    date("First coupon", { aliases: ["First coupon date", "Primer cupón"] }),
  ],
};

export const CASH_CURVE: Layout = {
  family: "own",
  name: "Cash curve",
  fields: [
    text("Term", { aliases: ["Days", "Tenor", "Plazo", "Días"] }),
    date("Date", { aliases: ["Fecha"] }),
    required(RATE),
  ],
};

export const OFFSETS: Layout = {
  family: "own",
  name: "Offsets",
  fields: [
    integer("Priority", { required: true, aliases: ["Prioridad", "Orden de prioridad"] }),
    text("Leg A", { required: true, aliases: ["Tranche A", "ISIN A", "Tramo A", "Pata A"] }),
    text("Leg B", { required: true, aliases: ["Tranche B", "ISIN B", "Tramo B", "Pata B"] }),
    number("Deltas A", { required: true, aliases: ["Delta A"] }),
    number("Deltas B", { required: true, aliases: ["Delta B"] }),
    number("Credit", { required: true, aliases: ["Crédito", "Crédito de garantías"] }),
  ],
};

export const TRANCHES: Layout = {
  family: "own",
  name: "Tranches",
  fields: [
    required(TRANCHE),
    number("Daily volume", {
      required: true,
      aliases: ["Average daily volume", "Volumen medio diario", "Volumen diario", "VMD"],
    }),
    number("Increase", { required: true, aliases: ["Incremento"] }),
    number("Multiple", { aliases: ["Múltiplo"] }),
  ],
};

/** VM_REPO's coupons, which are of one bond. */
export const BOND_COUPONS: Layout = {
  family: "own",
  name: "Bond coupons",
  fields: [
    date("Date", { required: true, aliases: ["Fecha", "Payment date", "Fecha de pago", "Coupon date"] }),
    number("Coupon", { required: true, aliases: ["Cupón", "Percent", "Percent of nominal", "Porcentaje"] }),
    RATE,
  ],
};

export const COUPONS: Layout = { family: "own", name: "Coupons", fields: [ISIN, ...BOND_COUPONS.fields] };

export const CASH_ITEMS: Layout = {
  family: "own",
  name: "Cash items",
  fields: [number("Amount", { required: true, aliases: ["Importe", "Cash", "Efectivo"] }), ACCOUNT],
};
