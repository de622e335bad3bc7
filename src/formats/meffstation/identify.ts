import { type Day, isoDay } from "../../engine/calendar/day";
import { InputError } from "../../engine/input-error";
import { numbers, placeOf, type Table, texts } from "../table";

/** The layout whose name stands as a word in a file's name. CDELTAS_RETAIL wins over CDELTAS. */
export function layoutNamedIn<Named extends { readonly name: string; readonly aliases?: readonly string[] }>(
  baseName: string,
  layouts: readonly Named[],
): Named | undefined {
  const words = (name: string): string => ` ${name.toUpperCase().replace(/[^A-Z]+/g, " ")} `;
  const fileWords = words(baseName);
  return layouts
    .filter((layout) => [layout.name, ...(layout.aliases ?? [])].some((name) => fileWords.includes(words(name))))
    .sort((left, right) => right.name.length - left.name.length)[0];
}

/** MEFFStation §1.3.1: the extension is the segment's two-character code, for any of which it writes "ch". */
export function segmentNamedIn(fileName: string): string | undefined {
  const code = /\.([A-Z][A-Z0-9])(?:\.[A-Z]+)?$/.exec(fileName.toUpperCase())?.[1];
  return code === "CH" ? undefined : code;
}

/** The day and the segments that a table reports on, which are its first two columns. An empty file has neither. */
export function sessionOf(table: Table): { date?: Day; segments: string[] } {
  const dates = numbers(table, "SessionDate");
  const stray = dates.findIndex((date) => date !== dates[0]);
  if (stray !== -1) {
    const reason = {
      en: `the session is ${isoDay(dates[stray])} here and ${isoDay(dates[0])} on the first line`,
      es: `la sesión es ${isoDay(dates[stray])} aquí y ${isoDay(dates[0])} en la primera línea`,
    };
    throw new InputError(reason, placeOf(table, stray, "SessionDate"));
  }
  return { date: dates.at(0), segments: [...new Set(texts(table, table.columns[1].name))].sort() };
}
