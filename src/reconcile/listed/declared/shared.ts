// Wordings that several files' declarations share.
import type { Text } from "../../../engine/text";
import type { Coverage } from "../../coverage";

/** Every field that is not declared by name. */
export const ALL = /./;

/** A file that has no figure of the member's, and why nothing reads it. */
export function onlyRead(why: string, hasFigures = true): Coverage {
  return {
    how: `Not checked: ${why}`,
    ...(hasFigures && { informational: [[`${why[0].toUpperCase()}${why.slice(1)}`, ALL]] }),
  };
}

/** The account that a line is of, at any level, and its currency. */
export const ACCOUNT = /^(Position|Margin|Collateral)Account(Member)?$/;
export const SHORT_CODE = "The three-character code, which the long one replaces";

export const NO_FORMULA: Text = {
  en: "The specification gives no formula for it.",
  es: "La especificación no da su fórmula.",
};
export const NO_TARIFF: Text = {
  en: "The tariff is in none of the files.",
  es: "La tarifa no está en ningún fichero.",
};
export const PAST_SESSIONS: Text = {
  en: "It rests on earlier sessions, which the day's files do not hold.",
  es: "Depende de sesiones anteriores, que no están en los ficheros del día.",
};

export const LOSES = {
  accounts: { en: "Whose each account is", es: "La titularidad de cada cuenta" },
  positions: { en: "Positions against each other", es: "El cuadre de las posiciones entre ficheros" },
  rates: { en: "Exchange rates", es: "Los tipos de cambio" },
  variation: { en: "Variation margin", es: "Pérdidas y ganancias" },
  margin: { en: "Initial margin", es: "Garantía inicial" },
  otherMargins: { en: "Other margins", es: "Otras garantías" },
  settlement: { en: "Settlement and margin calls", es: "La liquidación y los ajustes de garantías" },
  collateral: { en: "Collateral", es: "Colateral" },
  cash: { en: "Cash movements", es: "Movimientos de efectivo" },
  fees: { en: "Fees", es: "Comisiones" },
  member: { en: "The member's totals", es: "Los totales del miembro" },
} satisfies Record<string, Text>;
