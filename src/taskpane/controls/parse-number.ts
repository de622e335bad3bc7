import type { Language } from "../../engine/text";

const FORMS: Readonly<Record<Language, RegExp>> = {
  en: /^([+-]?)([1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.(\d+))?([km]?)$/i,
  es: /^([+-]?)([1-9]\d{0,2}(?:\.\d{3})+|\d*)(?:,(\d+))?([km]?)$/i,
};
const EXPONENTS: Readonly<Record<string, number>> = { "": 0, k: 3, m: 6 };

/**
 * A number as the pane's language writes it, with k or m for thousands or millions.
 * The other language's decimal mark is refused, not guessed at: undefined.
 */
export function parseNumber(text: string, language: Language): number | undefined {
  const parts = FORMS[language].exec(text.replace(/\s/g, ""));
  if (!parts) return undefined;
  const [, sign, whole, decimals = "", suffix] = parts;
  const value = Number(`${sign}${whole.replace(/\D/g, "")}.${decimals}e${EXPONENTS[suffix.toLowerCase()]}`);
  return Number.isFinite(value) ? value : undefined;
}
