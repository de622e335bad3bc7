import { en, es, joinTexts, type Text } from "../../engine/text";

/** How many of a step's differences its cause names. */
const NAMED_COUNT = 3;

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
