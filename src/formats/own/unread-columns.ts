import { at, InputError } from "../../engine/input-error";
import { en, es, type Text, trailing } from "../../engine/text";
import { isPadding } from "../blank-cells";
import { type ColumnFields, headerKey } from "../header";
import type { Field, Layout } from "../layout";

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

/** A heading that is plainly none of a table's own figures. */
export const BYSTANDER = /^(notional|nominal|nocional|npv|van|mtm|note|nota|comment|comentario|tradeid$|id$|ref)/;
/** What would turn a figure round, multiply it, or put it in another currency. */
const QUALIFIER =
  /^(side|sentido|signo?|direction|payrec.*|buysell|cv|currency|ccy|divisa|moneda|units?|unidad|weight|peso|multipli(er|cador))$/;

/** Names each column that is not read. A misspelt optional heading, such as Status, would otherwise change the result unseen. */
export function unreadColumnWarnings(
  header: readonly string[],
  body: readonly (readonly unknown[])[],
  placed: ColumnFields,
  layout: Layout,
  argument: string,
): Text[] {
  const absent = layout.fields.filter((field) => !placed.includes(field));
  const meantBy = (key: string): Field | undefined =>
    absent.find(({ name, aliases = [] }) => [name, ...aliases].some((other) => resembles(key, headerKey(other))));
  const unread = header.flatMap((heading, column) => {
    const cells = placed[column] ? [] : body.map((row) => row[column]);
    if (placed[column] || (heading === "" && isPadding(cells))) return [];
    const key = headerKey(heading);
    const meant = meantBy(key);
    const mayBeFigure =
      !BYSTANDER.test(key) &&
      absent.some(({ type }) => type === "number") &&
      cells.some((cell) => cell !== 0 && /^[-+(]?\d[\d.,]*\s*[%)]?$/.test(String(cell)));
    const matters = !isPadding(cells) && (meant !== undefined || mayBeFigure || QUALIFIER.test(key));
    return { name: heading === "" ? `#${column + 1}` : `"${heading}"`, meant, matters };
  });
  const known = layout.fields.map(({ name }) => name).join(", ");
  const notRead = (some: typeof unread): Text => {
    const names = some.map(({ name }) => name).join(", ");
    return {
      en: `not read: ${names}. The columns are ${known}.`,
      es: `no se lee: ${names}. Las columnas son ${known}.`,
    };
  };
  const mattering = unread.filter(({ matters }) => matters);
  if (layout.cannotWarn && mattering.length > 0) {
    const why = {
      en: en`${notRead(mattering)} It could change the result: rename it, or leave it out`,
      es: es`${notRead(mattering)} Podría cambiar el resultado: cambie su título o quítela`,
    };
    throw new InputError(why, { argument });
  }
  const misspelt = unread.flatMap(({ name, meant }) =>
    meant
      ? at(
          { argument },
          {
            en: `the column ${name} is not read. If it is "${meant.name}", head it so`,
            es: `la columna ${name} no se lee. Si es «${meant.name}», titúlela así`,
          },
        )
      : [],
  );
  const others = unread.filter(({ meant }) => !meant);
  return others.length > 0 ? [...misspelt, trailing(at({ argument }, notRead(others)))] : misspelt;
}
