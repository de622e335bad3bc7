import { joinTexts, type Language, type Text, translate } from "../../engine/text";

/** How many of a step's differences its cause names. */
const NAMED_COUNT = 3;

export function digits(value: number, most: number, least: number = 0): Text {
  const options: Intl.NumberFormatOptions = {
    minimumFractionDigits: least,
    maximumFractionDigits: most,
    signDisplay: "negative",
    useGrouping: "always",
  };
  return { en: value.toLocaleString("en-GB", options), es: value.toLocaleString("es-ES", options) };
}

export function percent(fraction: number): Text {
  return joinTexts([digits(100 * fraction, 6), "%"], "");
}

function template(language: Language): (parts: TemplateStringsArray, ...values: (Text | number)[]) => string {
  const shown = (value: Text | number): string =>
    translate(typeof value === "number" ? digits(value, 2, 2) : value, language);
  return (parts, ...values) => parts.reduce((text, part, position) => text + shown(values[position - 1]) + part);
}

/** Tags for a sentence in each language. A bare number in it is an amount of money. */
export const en = template("en");
export const es = template("es");

export function sentences(...texts: readonly (Text | undefined | false)[]): Text {
  return joinTexts(texts.filter((text): text is Text => text !== undefined && text !== false));
}

/** The first few of a list, and how many more there are. */
export function someOf<Item>(items: readonly Item[], describe: (item: Item) => Text, separator: string = "; "): Text {
  const named = joinTexts(items.slice(0, NAMED_COUNT).map(describe), separator);
  const more = String(items.length - NAMED_COUNT);
  if (items.length <= NAMED_COUNT) return named;
  return joinTexts([named, { en: `and ${more} more`, es: `y ${more} más` }], separator);
}

/** For a known alternative that gives BME's figure. It is only ever reported. */
export function wouldExplain(change: Text): Text {
  return { en: en`${change} would explain it (not applied).`, es: es`${change} lo explicaría (no se aplica).` };
}

export function needs(files: readonly string[]): Text {
  return { en: `Needs ${files.join(" and ")}.`, es: `Hace falta ${files.join(" y ")}.` };
}
