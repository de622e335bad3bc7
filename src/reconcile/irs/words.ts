import { en, es, type Text } from "../../engine/text";

/** For a known alternative that gives BME's figure. It is only ever reported. */
export function wouldExplain(change: Text): Text {
  return { en: en`${change} would explain it (not applied).`, es: es`${change} lo explicaría (no se aplica).` };
}

export function needs(files: readonly string[]): Text {
  return { en: `Needs ${files.join(" and ")}.`, es: `Hace falta ${files.join(" y ")}.` };
}
