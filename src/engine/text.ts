// The one way to write for the user: `{ en, es }`, with the `en` and `es` tags where a sentence embeds other texts.
/** English or Spanish. */
export type Language = "en" | "es";

/** Words for the user. A plain string reads the same in both languages: a code, a file name, a user's own text. */
export type Text = string | Readonly<Record<Language, string>>;

/** The words in one language. */
export function translate(text: Text, language: Language): string {
  return typeof text === "string" ? text : text[language];
}

/** The English words, which are also the values in JSON. */
export function english(text: Text): string {
  return translate(text, "en");
}

export function joinTexts(texts: readonly Text[], separator: string = " "): Text {
  const join = (language: Language): string => texts.map((text) => translate(text, language)).join(separator);
  return { en: join("en"), es: join("es") };
}

/** The texts whose conditions hold, each written as `condition && text`. */
export function applicable(...texts: readonly (Text | undefined | false)[]): Text[] {
  return texts.filter((text) => text !== undefined && text !== false);
}

export function sentences(...texts: readonly (Text | undefined | false)[]): Text {
  return joinTexts(applicable(...texts));
}

/** Each wording once, in order of first appearance. */
export function distinctTexts(texts: readonly Text[]): Text[] {
  return [...new Map(texts.map((text) => [english(text), text])).values()];
}

/** A number as each language writes it, with between `least` and `most` decimals. */
export function digits(value: number, most: number, least: number = 0): Text {
  // A count needs no Intl, whose first use takes a fiftieth of a second.
  if (least === 0 && Number.isSafeInteger(value)) {
    const grouped = (mark: string): string => String(value).replace(/\B(?=(\d{3})+$)/g, mark);
    return { en: grouped(","), es: grouped(".") };
  }
  const options: Intl.NumberFormatOptions = {
    minimumFractionDigits: least,
    maximumFractionDigits: most,
    signDisplay: "negative",
    useGrouping: "always",
  };
  return { en: value.toLocaleString("en-GB", options), es: value.toLocaleString("es-ES", options) };
}

/** A number quoted from the input, with all its digits and the language's decimal mark. */
export function asWritten(value: { toString(): string }): Text {
  return { en: String(value), es: String(value).replace(".", ",") };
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

/** The first few of a list, and how many more there are. */
export function firstFew<Item>(
  items: readonly Item[],
  describe: (item: Item) => Text = String,
  { separator = ", ", most = 5 }: { separator?: string; most?: number } = {},
): Text {
  const more = items.length - most;
  const rest = more > 0 ? [{ en: `and ${more} more`, es: `y ${more} más` }] : [];
  return joinTexts([...items.slice(0, most).map((item) => describe(item)), ...rest], separator);
}

/** Marks a warning that a spilled table shows below all its other rows, so that it moves no cell. */
export function trailing(warning: Text): Text {
  const marked = { en: english(warning), es: translate(warning, "es"), isTrailing: true };
  return marked;
}

export function isTrailing(warning: Text): boolean {
  return typeof warning !== "string" && "isTrailing" in warning;
}
