import { cached } from "../../engine/cache";
import type { Place } from "../../engine/input-error";
import { headerKey } from "../header";
import type { Words } from "../layout";
import { quoted } from "./convention";
import { refuseValue } from "./rules";

const meanings = cached((words: Words): Map<string, string> => {
  const entries = Array.isArray(words) ? words.map((word: string) => [word, []] as const) : Object.entries(words);
  return new Map(entries.flatMap(([word, others]) => [word, ...others].map((other) => [headerKey(other), word])));
});

export function wordOf<Word extends string>(written: string, words: Words<Word>, place: Place): Word {
  const word = meanings(words).get(headerKey(written));
  if (word !== undefined) return word as Word;
  const known = [...new Set(meanings(words).values())];
  return refuseValue({ en: known.join(" or "), es: known.join(" o ") }, quoted(written), place);
}
