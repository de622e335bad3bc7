import { english, type Text } from "./text";

/** Each wording once, in order of first appearance. */
export function distinctTexts(texts: readonly Text[]): Text[] {
  return [...new Map(texts.map((text) => [english(text), text])).values()];
}
