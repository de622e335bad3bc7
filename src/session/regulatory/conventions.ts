// What I-GEN-03/2025 leaves open about BME's EMIR Refit files.
import type { Convention } from "../../engine/convention";

/** The 2021 instruction reads a quantity as contracts; EMIR Refit defines it in units of the underlying. */
const QUANTITY_UNITS = {
  contracts: { en: "Contracts", es: "Contratos" },
  units: { en: "Contracts × multiplier", es: "Contratos × multiplicador" },
};
export type QuantityUnit = keyof typeof QUANTITY_UNITS;

export const TRADE_QUANTITY: Convention<QuantityUnit> = {
  name: "emir-trade-quantity",
  point: { en: "Quantity of a trade", es: "Cantidad de una operación" },
  values: QUANTITY_UNITS,
};
export const POSITION_QUANTITY: Convention<QuantityUnit> = {
  name: "emir-position-quantity",
  point: { en: "Quantity of a position", es: "Cantidad de una posición" },
  values: QUANTITY_UNITS,
};

const market = {
  en: "Contracts × settlement price × multiplier",
  es: "Contratos × precio de liquidación × multiplicador",
};
const variation = { en: "The session's variation margin", es: "La liquidación diaria de la sesión" };
export type ValuationRule = "market" | "variation";

/** A future is settled every day, so by default it is worth only the day's change. */
export const FUTURE_VALUE: Convention<ValuationRule> = {
  name: "emir-future-value",
  point: { en: "Value of a future", es: "Valor de un futuro" },
  values: { variation, market },
};
export const OPTION_VALUE: Convention<ValuationRule> = {
  name: "emir-option-value",
  point: { en: "Value of an option", es: "Valor de una opción" },
  values: { market, variation },
};

export const PORTFOLIO_ACCOUNT: Convention<"collateral" | "margin" | "irs"> = {
  name: "emir-portfolio",
  point: { en: "A portfolio code that names several accounts", es: "Código de cartera que nombra varias cuentas" },
  values: {
    collateral: { en: "The collateral account", es: "La cuenta de colateral" },
    margin: { en: "The margin account", es: "La cuenta de garantías" },
    irs: { en: "The IRS margin account", es: "La cuenta de garantías de IRS" },
  },
};

export const REFIT_CONVENTIONS = [TRADE_QUANTITY, POSITION_QUANTITY, FUTURE_VALUE, OPTION_VALUE, PORTFOLIO_ACCOUNT];
