import { cached } from "../engine/cache";
import { InputError, type Place } from "../engine/input-error";
import { en, es, type Text } from "../engine/text";
import type { Field, Layout } from "./layout";

/** In lower case and without accents. */
export function plainLetters(text: string): string {
  return (/[^ -~]/.test(text) ? text.normalize("NFKD").replace(/\p{M}/gu, "") : text).toLowerCase();
}

/** One spelling for equal headers and words: case, accents, spaces and punctuation do not count. */
export function headerKey(text: string): string {
  return plainLetters(text).replace(/[^a-z0-9]/g, "");
}

/** The field that each column holds; undefined for a column that is not read. */
export type ColumnFields = readonly (Field | undefined)[];

const fieldsByKey = cached((layout: Layout): Map<string, Field[]> => {
  const byKey = new Map<string, Field[]>();
  const read = layout.fields.filter((field) => !field.filler);
  const names = read.map((field) => [field.name, field] as const);
  const aliases = read.flatMap((field) => (field.aliases ?? []).map((alias) => [alias, field] as const));
  for (const [name, field] of [...names, ...aliases]) {
    const key = headerKey(name);
    if (key !== "") byKey.set(key, [...(byKey.get(key) ?? []), field]);
  }
  return byKey;
});

/** The fields that a row's cells name. Where two fields share a spelling, they are taken in the layout's order. */
export function namedFields(cells: readonly string[], layout: Layout): ColumnFields {
  const byKey = fieldsByKey(layout);
  const taken = new Set<Field>();
  return cells.map((cell) => {
    const candidates = byKey.get(headerKey(cell));
    const field = candidates?.find((candidate) => !taken.has(candidate)) ?? candidates?.[0];
    if (field) taken.add(field);
    return field;
  });
}

export function countNamed(cells: readonly string[], layout: Layout): number {
  return new Set(namedFields(cells, layout).filter((field) => field !== undefined)).size;
}

/** Which of a file's first rows names the most fields, or -1 if none names enough of them to be a header. */
export function headerIndex(rows: readonly (readonly string[])[], layout: Layout): number {
  let [best, mostNamed] = [-1, 0];
  rows.forEach((cells, index) => {
    // A header has no figures, and most rows show that at a glance.
    if (mostNamed > 0 && cells.some((cell) => /^-?\d[\d.,/-]*$/.test(cell))) return;
    const named = countNamed(cells, layout);
    if (named > mostNamed) [best, mostNamed] = [index, named];
  });
  const enough = layout.family === "own" ? 1 : Math.min(3, layout.fields.length);
  return mostNamed >= enough ? best : -1;
}

export function isNeeded(field: Field): boolean {
  return Boolean(field.required || field.expected);
}

/**
 * BME's specifications give the order of the fields but no header, so a real one may spell them otherwise. Where the
 * names that we know all stand in their own places, the others are taken by place too.
 */
function fillByPlace(named: ColumnFields, layout: Layout): ColumnFields {
  const isFirst = (field: Field | undefined, position: number): boolean =>
    field !== undefined && named.indexOf(field) === position;
  if (named.some((field, position) => isFirst(field, position) && field !== layout.fields[position])) return named;
  const known = Math.max(named.findLastIndex(isFirst) + 1, layout.minimumFields ?? layout.fields.length);
  return named.map((field, position) => (position < known ? layout.fields[position] : field));
}

/** Refuses a header that names a field twice or lacks one that is needed. */
export function fieldsOfHeader(cells: readonly string[], layout: Layout, place: Place): ColumnFields {
  const named = namedFields(cells, layout);
  const fields = layout.family === "own" ? named : fillByPlace(named, layout);
  const twice = fields.find((field, position) => field && !field.filler && fields.indexOf(field) !== position);
  if (twice)
    throw new InputError(
      { en: `two columns are headed "${twice.name}"`, es: `dos columnas se titulan «${twice.name}»` },
      place,
    );
  const missing = layout.fields.filter((field) => isNeeded(field) && !fields.includes(field));
  if (missing.length === 0) return fields;
  const columns = describeColumns(missing);
  throw new InputError({ en: en`the header lacks ${columns}`, es: es`la cabecera no tiene ${columns}` }, place);
}

export function describeColumns(fields: readonly Field[]): Text {
  const names = fields.map((field) => `"${field.name}"`).join(", ");
  return fields.length === 1
    ? { en: `the column ${names}`, es: `la columna ${names}` }
    : { en: `the columns ${names}`, es: `las columnas ${names}` };
}
