// What a number may be. A column, a function's argument, a flag and a field of the pane all name one of these.
import { at, InputError, type Place } from "../../engine/input-error";
import { digits, en, es, joinTexts, percent, type Text, trailing } from "../../engine/text";
import type { Unit } from "./units";

export interface NumberRule {
  /** What is possible. Anything else is refused. */
  holds(value: number): boolean;
  /** Completes "expected …". */
  readonly expected: Text;
  /** What the number counts in, so that "3.6%" or a heading's "(bp)" can be honoured. Without one it is an amount. */
  readonly unit?: Unit;
  /** Anything else is possible but odd, and gets a warning. */
  isUsual?(value: number): boolean;
  /** What an odd or impossible number may stand for, besides itself in another unit. */
  meant?(value: number): number;
}

/** For `isUsual`: a size from `least` to `most`, of either sign. */
export function sized(least: number, most: number): (value: number) => boolean {
  return (value) => Math.abs(value) >= least && Math.abs(value) <= most;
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
  expected: { en: "a whole number from 1", es: "un entero a partir de 1" },
  unit: "count",
};
/** A part of a whole, which may be none or all of it. */
export const SHARE: NumberRule = {
  holds: (value) => value >= 0 && value <= 1,
  expected: { en: "a fraction from 0 to 1, such as 0.025", es: "un tanto por uno de 0 a 1, como 0,025" },
  unit: "fraction",
};
/** Below a half, the tail has been typed for the confidence, and the margin would be that of a gain. */
export const CONFIDENCE: NumberRule = {
  holds: (value) => value >= 0.5 && value < 1,
  expected: {
    en: "a fraction from 0.5 to below 1, such as 0.99",
    es: "un tanto por uno de 0,5 a menos de 1, como 0,99",
  },
  unit: "fraction",
  isUsual: sized(0.9, 1),
  meant: (tail) => 1 - tail,
};
export const DECAY: NumberRule = {
  ...CONFIDENCE,
  holds: (value) => value > 0.1 && value < 1,
  expected: { en: "a fraction between 0.1 and 1, such as 0.97", es: "un tanto por uno entre 0,1 y 1, como 0,97" },
  isUsual: sized(0.8, 1),
};
export const RELATIVE_TOLERANCE: NumberRule = {
  holds: (value) => value >= 0 && value < 1,
  expected: {
    en: "a fraction from 0 to below 1, such as 0.000001",
    es: "un tanto por uno de 0 a menos de 1, como 0,000001",
  },
  unit: "fraction",
};
/** No cleared currency has had a rate near 50%. Under 0.1%, one may have been divided by 100 twice. */
export const RATE: NumberRule = {
  holds: (value) => Math.abs(value) < 0.5,
  expected: { en: "a rate as a fraction, such as 0.03 for 3%", es: "un tipo en tanto por uno, como 0,03 para el 3 %" },
  unit: "fraction",
  isUsual: sized(0.001, 0.1),
};
/** Rates this far from zero do not touch it in between. */
export const FAR_FROM_ZERO = 0.005;
export const EMPTY_RATE: Text = {
  en: "a zero so far from the rates around it is an empty cell: give the rate, or remove the row",
  es: "un cero tan lejos de los tipos vecinos es una celda vacía: indique el tipo o quite la fila",
};
/** A spread, or a rate of the past: near zero is nothing odd. */
export const SPREAD: NumberRule = { ...RATE, isUsual: sized(0, 0.1) };
/** No cleared swap is struck near 20%, so a larger number is a rate typed in percent. */
export const SWAP_RATE: NumberRule = { ...RATE, holds: sized(0, 0.2) };
export const BOND_PRICE: NumberRule = {
  holds: (value) => value > 0 && value < 500,
  expected: {
    en: "a price above zero in percent of nominal, such as 101.25",
    es: "un precio mayor que cero en porcentaje del nominal, como 101,25",
  },
  unit: "percent",
  isUsual: sized(20, 250),
};
export const BASIS_POINTS: NumberRule = {
  holds: (value) => Math.abs(value) <= 10_000,
  expected: { en: "basis points, such as 25 for 0.25%", es: "puntos básicos, como 25 para el 0,25 %" },
  unit: "bp",
};

/** The one wording of a value that is not what its place takes. */
export function refuseValue(expected: Text, found: Text, place: Place): never {
  throw new InputError(
    { en: en`expected ${expected}, not ${found}`, es: es`se esperaba ${expected}, no ${found}` },
    place,
  );
}

/** ": did you mean 0.99?", if the number in another unit would be usual. */
function likelyMeaning(value: number, rule: NumberRule, show: (value: number) => Text): Text | undefined {
  const inOtherUnits = rule.unit && rule.unit !== "count" ? [value / 100, value * 100, value / 10_000] : [];
  const meant = [...inOtherUnits, rule.meant?.(value) ?? NaN]
    .filter((other) => rule.holds(other) && (rule.isUsual?.(other) ?? true))
    .at(rule.meant && value < 1 ? -1 : 0);
  if (meant === undefined) return undefined;
  return { en: en`: did you mean ${show(meant)}?`, es: es`: ¿quería decir ${show(meant)}?` };
}

export function checked(value: number, rule: NumberRule | undefined, place: Place): number {
  if (!rule || rule.holds(value)) return value;
  const found = [String(value), likelyMeaning(value, rule, (meant) => digits(meant, 10)) ?? ""];
  return refuseValue(rule.expected, joinTexts(found, ""), place);
}

/** The warning for a number that is possible but odd, if it is. */
export function oddity(value: number | undefined, rule: NumberRule | undefined, place: Place): Text[] {
  if (value === undefined || !rule?.isUsual || rule.isUsual(value)) return [];
  const show = (number: number): Text =>
    rule.unit === "fraction"
      ? percent(number)
      : joinTexts([digits(number, 10), rule.unit === "percent" ? "%" : ""], "");
  const query = likelyMeaning(value, rule, show) ?? ".";
  const warning =
    value === 0
      ? {
          en: "0 is taken as zero, but may be an empty cell.",
          es: "0 se toma como cero, pero puede ser una celda vacía.",
        }
      : {
          en: en`${show(value)} is unusual, but is used${query}`,
          es: es`${show(value)} es inusual, pero se usa${query}`,
        };
  return [trailing(at(place, warning))];
}

/** Two prices of one thing, or a bond and its cash, are never this many times apart unless their units differ. */
const FAR_APART = 30;

/** Says so if one of two figures that should be of a size dwarfs the other. A blank or a zero says nothing. */
export function farApart(value: number, other: number, otherName: Text, place: Place): Text[] {
  const times = Math.abs(value / other);
  if (!value || !other || (times < FAR_APART && times > 1 / FAR_APART)) return [];
  const [one, two] = [digits(value, 6), digits(other, 6)];
  const warning = {
    en: en`${one} is far from ${otherName}, ${two}: check the units of both.`,
    es: es`${one} está muy lejos de ${otherName}, ${two}: compruebe las unidades de ambos.`,
  };
  return [trailing(at(place, warning))];
}
