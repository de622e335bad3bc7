import type { Language } from "../../engine/text";
import { numberReadings } from "../../formats/values/number-text";

const EXPONENTS: Readonly<Record<string, number>> = { "": 0, k: 3, m: 6 };

/**
 * A number as the pane's language writes it, with k or m for thousands or millions.
 * The other language's decimal mark is refused, not guessed at: undefined.
 */
export function parseNumber(text: string, language: Language): number | undefined {
  const [, figure = "", suffix = ""] = /^([+-]?[\d.,]+)([km]?)$/i.exec(text.replace(/\s/g, "")) ?? [];
  return numberReadings(figure, false, EXPONENTS[suffix.toLowerCase()])[language === "es" ? "," : "."];
}
