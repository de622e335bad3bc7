import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { once } from "../../../src/engine/cache";
import { english } from "../../../src/engine/text";
import { fileFromText } from "../../../src/formats/input-file";
import { MEFFSTATION_LAYOUTS } from "../../../src/formats/meffstation/layouts";
import type { Findings } from "../../../src/reconcile/check";
import { reconcile } from "../../../src/reconcile/listed/reconcile";
import { loadDay } from "../../../src/session/load-days";
import type { Settings } from "../../../src/session/settings";

/** Each file's text, by its name. */
export type Texts = Readonly<Record<string, string>>;
export type Edit = (texts: Texts) => Texts;

const LISTED_FOLDER = join(__dirname, "../../../samples/listed");

export const LISTED_TEXTS: Texts = Object.fromEntries(
  readdirSync(LISTED_FOLDER).map((name) => [name, readFileSync(join(LISTED_FOLDER, name), "utf8")]),
);

export const edited = (...edits: Edit[]) => edits.reduce((texts, edit) => edit(texts), LISTED_TEXTS);

export const loadListed = (texts: Texts) =>
  loadDay(Object.entries(texts).map(([name, text]) => fileFromText(name, text)));

export const listedDay = once(() => loadListed(LISTED_TEXTS));

const keeping =
  (keep: (name: string) => boolean): Edit =>
  (texts) =>
    Object.fromEntries(Object.entries(texts).filter(([name]) => keep(name)));
export const without = (pattern: RegExp) => keeping((name) => !pattern.test(name));
export const only = (pattern: RegExp) => keeping((name) => pattern.test(name));

export const replace =
  (file: string, from: string | RegExp, to: string): Edit =>
  (texts) => {
    const text = texts[file].replace(from, to);
    if (text === texts[file]) throw new Error(`${file} has no ${from}`);
    return { ...texts, [file]: text };
  };

/** Sets a field, as the file would spell it, in every line that holds `marker`. */
export const set =
  (file: string, marker: string, field: string, value: string | ((old: string) => string)): Edit =>
  (texts) => {
    const position = MEFFSTATION_LAYOUTS.find(({ name }) => name === file.split(".")[0])!.fields.findIndex(
      ({ name }) => name === field,
    );
    if (position === -1 || !texts[file].includes(marker)) throw new Error(`${file} has no ${field} or no ${marker}`);
    const change = (line: string) =>
      line
        .split(";")
        .map((old, at) => (at !== position ? old : typeof value === "string" ? value : value(old)))
        .join(";");
    return {
      ...texts,
      [file]: texts[file]
        .split("\r\n")
        .map((line) => (line && line.includes(marker) ? change(line) : line))
        .join("\r\n"),
    };
  };

export const add =
  (file: string, ...lines: string[]): Edit =>
  (texts) => ({ ...texts, [file]: (texts[file] ?? "") + lines.map((line) => `${line}\r\n`).join("") });

export const dropLine = (file: string, marker: string) => replace(file, new RegExp(`^.*${marker}.*\r\n`, "m"), "");

export function inEnglish(findings: readonly Findings[]) {
  const checks = findings
    .flatMap((subject) => subject.checks)
    .map((check) => ({
      ...check,
      name: `${check.account}: ${english(check.measure)}`,
      cause: check.cause && english(check.cause),
    }));
  return {
    checks,
    breaks: checks.filter((check) => check.status === "break"),
    unchecked: checks.filter((check) => check.status === "unchecked"),
    alerts: findings.flatMap(({ alerts = [] }) =>
      alerts.map(({ account, title, amount }) => [account, english(title), amount]),
    ),
    missing: findings.flatMap((subject) => subject.missing.map(({ file }) => file)),
    warnings: findings.flatMap((subject) => subject.warnings.map(english)),
    check(name: string) {
      const found = checks.filter((check) => check.name === name);
      if (found.length !== 1) throw new Error(`${found.length} checks are named "${name}"`);
      return found[0];
    },
  };
}

export async function reconciled(edits: Edit[] = [], settings: Settings = {}) {
  return inEnglish(reconcile(await (edits.length > 0 ? loadListed(edited(...edits)) : listedDay()), settings));
}
