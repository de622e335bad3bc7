import type { Convention } from "../../engine/convention";

/** The table of concept codes is not public, so only the files can show which code carries a settled amount. */
export function conceptConvention(field: string): Convention<"unknown" | "matching"> {
  return {
    name: `concept-${field.toLowerCase()}`,
    point: { en: `Concept code of ${field}`, es: `Código de concepto de ${field}` },
    values: {
      unknown: { en: "Not known", es: "No se conoce" },
      matching: { en: "The one that adds up to it in most accounts", es: "El que suma ese importe en más cuentas" },
    },
  };
}
