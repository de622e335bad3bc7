// What a number may be. A column, a function's argument, a flag and a field of the pane all name one of these.
import { InputError, type Place } from "../../engine/input-error";
import { en, es, type Text } from "../../engine/text";

export interface NumberRule {
  holds(value: number): boolean;
  /** Completes "expected …". */
  readonly expected: Text;
}

export const ABOVE_ZERO: NumberRule = {
  holds: (value) => value > 0,
  expected: { en: "a number above zero", es: "un número mayor que cero" },
};
export const NOT_NEGATIVE: NumberRule = {
  holds: (value) => value >= 0,
  expected: { en: "zero or more", es: "cero o más" },
};
export const UNSIGNED: NumberRule = {
  ...NOT_NEGATIVE,
  expected: { en: "an amount with no sign (the side gives it)", es: "un importe sin signo (lo da el sentido)" },
};
export const COUNT: NumberRule = {
  holds: (value) => Number.isInteger(value) && value >= 1,
  expected: { en: "a whole number from 1", es: "un entero desde 1" },
};
/** A part of a whole, which may be none or all of it. */
export const SHARE: NumberRule = {
  holds: (value) => value >= 0 && value <= 1,
  expected: { en: "a fraction from 0 to 1, such as 0.025", es: "una fracción de 0 a 1, como 0,025" },
};
/** A confidence level or a decay factor. */
export const FRACTION: NumberRule = {
  holds: (value) => value > 0 && value < 1,
  expected: { en: "a fraction between 0 and 1, such as 0.99", es: "una fracción entre 0 y 1, como 0,99" },
};
export const RELATIVE_TOLERANCE: NumberRule = {
  holds: (value) => value >= 0 && value < 1,
  expected: {
    en: "a fraction from 0 to below 1, such as 0.000001",
    es: "una fracción de 0 a menos de 1, como 0,000001",
  },
};
export const RATE: NumberRule = {
  holds: (value) => Math.abs(value) < 1,
  expected: { en: "a rate as a fraction, such as 0.03 for 3%", es: "un tipo como fracción, como 0,03 para el 3 %" },
};

/** The one wording of a value that is not what its place takes. */
export function refuseValue(expected: Text, found: Text, place: Place): never {
  throw new InputError(
    { en: en`expected ${expected}, not ${found}`, es: es`se espera ${expected}, no ${found}` },
    place,
  );
}

export function checked(value: number, rule: NumberRule | undefined, place: Place): number {
  return !rule || rule.holds(value) ? value : refuseValue(rule.expected, String(value), place);
}
