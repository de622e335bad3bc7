export type Language = "en" | "es";

/** Words for the user. A plain string reads the same in both languages: a code, a file name, a user's own text. */
export type Text = string | Readonly<Record<Language, string>>;

export function translate(text: Text, language: Language): string {
  return typeof text === "string" ? text : text[language];
}

/** Sheets, cells and the command line are in English. */
export function english(text: Text): string {
  return translate(text, "en");
}

export function joinTexts(texts: readonly Text[], separator: string = " "): Text {
  const join = (language: Language): string => texts.map((text) => translate(text, language)).join(separator);
  return { en: join("en"), es: join("es") };
}

const MOST_NAMED = 5;

/** The first few names, then how many there are. */
export function firstNames(names: readonly string[]): string {
  return names.slice(0, MOST_NAMED).join(", ") + (names.length > MOST_NAMED ? `, … (${names.length})` : "");
}
