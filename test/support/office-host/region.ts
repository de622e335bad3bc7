import type { Entry } from "./cells";
import { isError, shown, type Scalar } from "./values";

/** The user's regional settings, as far as they reach the add-in. */
export interface Region {
  readonly listSeparator: string;
  readonly errors: Readonly<Record<string, string>>;
  /** What the user types, as an English Excel would take it. */
  inEnglish(entry: string): string;
}

const ENGLISH: Region = { listSeparator: ",", errors: {}, inEnglish: (entry) => entry };

const SPANISH: Region = {
  listSeparator: ";",
  errors: { "#VALUE!": "#¡VALOR!", "#N/A": "#N/D", "#NAME?": "#¿NOMBRE?", "#REF!": "#¡REF!", "#BUSY!": "#¡OCUPADO!" },
  inEnglish(entry) {
    if (/^-?(\d+|\d{1,3}(\.\d{3})+)(,\d+)?%?$/.test(entry)) return entry.replaceAll(".", "").replace(",", ".");
    if (/^-?[\d,]*\.\d+%?$/.test(entry)) return `'${entry}`;
    return entry.replace(/^(\d\d?)\/(\d\d?)\/(\d{4})$/, "$2/$1/$3");
  },
};

export function regionOf(locale: string): Region {
  return locale.startsWith("es") ? SPANISH : ENGLISH;
}

export function shownIn({ errors }: Region, value: Scalar): Entry {
  return isError(value) ? (errors[value.error] ?? value.error) : shown(value);
}
