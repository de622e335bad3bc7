// What ISO Interface v1.17, §6.2, leaves open about the balances of an MT535.
import type { Convention } from "../../engine/convention";
import { STATEMENT_HOLDS } from "../../engine/readings/messages";

export type HoldRule = "netted" | "included" | "excluded";
export const STATED_HOLDS: Convention<HoldRule> = {
  name: "mt535-holds",
  point: STATEMENT_HOLDS.point,
  values: {
    netted: STATEMENT_HOLDS.reading,
    included: {
      en: "Pending balances include held sales.",
      es: "Los saldos pendientes incluyen las ventas retenidas.",
    },
    excluded: {
      en: "Pending balances leave out all held sales.",
      es: "Los saldos pendientes excluyen toda venta retenida.",
    },
  },
};

/** Nothing public tells a fail or a corporate action from an ordinary trade in an MT518. */
export const OTHER_BALANCES: Convention<"apart" | "counted"> = {
  name: "mt535-other-balances",
  point: { en: "Fails and other balances in an MT535", es: "Fallidos y otros saldos en un MT535" },
  values: {
    apart: { en: "No MT518 gives them", es: "Ningún MT518 los da" },
    counted: { en: "They are among the MT518 trades", es: "Están entre las operaciones de los MT518" },
  },
};

export type TotalRule = "gross" | "net" | "gross-unheld" | "net-unheld";
export const CONTROL_TOTALS: Convention<TotalRule> = {
  name: "mt535-totals",
  point: { en: "Control totals in an MT535", es: "Totales de control en un MT535" },
  values: {
    gross: { en: "Purchases plus sales", es: "Compras más ventas" },
    net: { en: "Purchases less sales", es: "Compras menos ventas" },
    "gross-unheld": { en: "Purchases plus sales that are not held", es: "Compras más ventas no retenidas" },
    "net-unheld": { en: "Purchases less sales that are not held", es: "Compras menos ventas no retenidas" },
  },
};

export const MESSAGE_CONVENTIONS = [STATED_HOLDS, OTHER_BALANCES, CONTROL_TOTALS];
