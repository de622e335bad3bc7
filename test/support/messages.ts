import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { english } from "../../src/engine/text";
import { fileFromText } from "../../src/formats/input-file";
import { plainValue, rowIndexes, type Table } from "../../src/formats/table";
import type { Findings } from "../../src/reconcile/check";
import { loadDay } from "../../src/session/load-days";

export const MESSAGES_FOLDER = join(__dirname, "../../samples/messages");
export const REJECTIONS = readFileSync(join(__dirname, "../fixtures/messages/rejections.txt"), "utf8");
export const BME = "5299009QA8BBE2OOB349";
export const MEMBER = "SAMPLE00MEMBERA99935";

/** By file name, with "\n" for line ends. */
export type Texts = Readonly<Record<string, string>>;

export function messageTexts(...folders: ("iso15022" | "emir" | "clearing" | "own")[]): Texts {
  const paths = folders.flatMap((folder) =>
    readdirSync(join(MESSAGES_FOLDER, folder)).map((name) => join(MESSAGES_FOLDER, folder, name)),
  );
  return Object.fromEntries(paths.map((path) => [basename(path), readFileSync(path, "utf8").replaceAll("\r\n", "\n")]));
}

export function nameOf(texts: Texts, start: string): string {
  const names = Object.keys(texts).filter((name) => name.startsWith(start));
  if (names.length !== 1) throw new Error(`${start} names ${names.length} files`);
  return names[0];
}

/** Fails if there is nothing to replace, so that no test plants nothing. */
export function edited(texts: Texts, start: string, from: string | RegExp, to: string): Texts {
  const name = nameOf(texts, start);
  const text = texts[name].replace(from, to);
  if (text === texts[name]) throw new Error(`${name} has no ${from}`);
  return { ...texts, [name]: text };
}

export function without(texts: Texts, ...starts: string[]): Texts {
  const names = starts.map((start) => nameOf(texts, start));
  return Object.fromEntries(Object.entries(texts).filter(([name]) => !names.includes(name)));
}

export function dayOfTexts(texts: Texts) {
  return loadDay(Object.entries(texts).map(([name, text]) => fileFromText(name, text)));
}

export function recordsOf(table: Table) {
  return rowIndexes(table).map((row) =>
    Object.fromEntries(table.columns.map((column) => [column.name, plainValue(column, row)])),
  );
}

/** In English, and only those of one status. */
export function checksOf(findings: readonly Findings[], status: "match" | "break" | "unchecked") {
  return findings
    .flatMap(({ checks }) => checks)
    .filter((check) => check.status === status)
    .map((check) => ({ ...check, measure: english(check.measure), cause: check.cause && english(check.cause) }));
}
