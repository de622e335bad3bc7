import { BASES } from "../engine/readings/reading";
import { english, type Text } from "../engine/text";

const STATUS_WORDS: readonly Text[] = [
  { en: "match", es: "coincide" },
  { en: "break", es: "diferencia" },
  { en: "differs", es: "difiere" },
  { en: "unchecked", es: "sin comprobar" },
  { en: "incomplete", es: "incompleto" },
  { en: "rounding", es: "redondeo" },
  { en: "erratum", es: "errata" },
  { en: "given", es: "dado" },
  { en: "accepted", es: "aceptada" },
  { en: "pending", es: "pendiente" },
  { en: "rejected", es: "rechazada" },
  BASES.printed,
  BASES.inferred,
  BASES.assumed,
  { en: "passed", es: "correcto" },
  { en: "failed", es: "fallido" },
];

/** Reports give a status as its English word, which is also its value in JSON and in a spilled table. */
export function statusText(status: Text): Text {
  return STATUS_WORDS.find((word) => english(word) === status) ?? status;
}
