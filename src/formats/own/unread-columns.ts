import { headerIndex, headerKey, namedFields } from "../header";
import type { Layout } from "../layout";

/** Shorter names resemble too much. */
const SHORTEST_NAME = 4;
/** One letter for another is a letter too many and a letter too few. */
const MOST_STRAY_LETTERS = 2;

/** The name with more words after it, or with a slip of the keyboard. */
function resembles(header: string, name: string): boolean {
  if (name.length < SHORTEST_NAME || header[0] !== name[0]) return false;
  const extra = [...name].reduce((rest, letter) => rest.replace(letter, ""), header).length;
  const lacking = name.length - (header.length - extra);
  return header.startsWith(name) || extra + lacking <= MOST_STRAY_LETTERS;
}

/** A misspelt optional header, such as Status, would otherwise change the result without a word. */
export function unreadColumnWarnings(rows: readonly (readonly string[])[], layout: Layout, source: string): string[] {
  const header = rows[headerIndex(rows, layout)] ?? [];
  const named = namedFields(header, layout);
  const absent = layout.fields.filter((field) => !named.includes(field));
  const misspelt = header.flatMap((cell, position) => {
    if (named[position]) return [];
    const meant = absent.find(({ name, aliases = [] }) =>
      [name, ...aliases].some((spelling) => resembles(headerKey(cell), headerKey(spelling))),
    );
    return meant ? [`${source}: the column "${cell}" is not read. If it is "${meant.name}", head it so`] : [];
  });
  const unread = header.map((cell) => cell.trim()).filter((cell, position) => cell !== "" && !named[position]);
  if (!layout.namesUnread || unread.length === 0) return misspelt;
  const columns = layout.order ?? layout.fields.map(({ name }) => name);
  return [...misspelt, `${source}: not read: "${unread.join('", "')}". The columns are ${columns.join(", ")}.`];
}
