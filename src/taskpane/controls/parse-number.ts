import type { Language } from "../../engine/text";
import { typedReadings, type Unit } from "../../formats/values/units";

/**
 * A number as the pane's language writes it, with k or m after an amount, or % or bp after a rate.
 * The other language's decimal mark is refused, not guessed at: undefined.
 */
export function parseNumber(text: string, language: Language, unit?: Unit): number | undefined {
  const typed = text.replace(/\s/g, "");
  if (!/^[+-]?[\d.,]+\D*$/.test(typed) || (typed.includes("%") && !unit)) return undefined;
  return typedReadings(typed, unit)[language === "es" ? "," : "."];
}
