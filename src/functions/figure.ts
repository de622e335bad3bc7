import { InputError, MissingInputError } from "../engine/input-error";
import { en, english, es, firstFew, type Text, translate } from "../engine/text";
import { cellsOf, isEmpty, textArgument } from "../formats/arguments";
import { isBlank } from "../formats/blank-cells";
import { plainLetters } from "../formats/header";
import { LABELS } from "../report/irs/labels";
import { answer } from "./errors";

/** Punctuation counts, as it does in a code or a date. */
const lettersOf = (cell: unknown): string => plainLetters(String(cell ?? "")).replace(/[\s_]/g, "");
/** A spill is in English, but the pane may have shown the margin's figures in Spanish. */
const ENGLISH_KEYS = new Map(
  Object.values(LABELS).map((label) => [lettersOf(translate(label, "es")), lettersOf(english(label))]),
);
const keyOf = (cell: unknown): string => ENGLISH_KEYS.get(lettersOf(cell)) ?? lettersOf(cell);

/** A name that fits several rows or columns is refused, since the first of them could be the wrong figure. */
function onlyOne<Item>(found: readonly Item[], name: string, known: readonly unknown[], argument: string): Item {
  if (found.length === 1) return found[0];
  const names = firstFew([...new Set(known.filter((cell) => !isBlank(cell)))], String, { most: 20 });
  const why: Text =
    found.length === 0
      ? { en: en`the table has no "${name}"; it has ${names}`, es: es`la tabla no tiene «${name}»; tiene ${names}` }
      : {
          en: `"${name}" is in the table ${found.length} times`,
          es: `«${name}» está ${found.length} veces en la tabla`,
        };
  throw new InputError(why, { argument });
}

function rowNamed(rows: readonly unknown[][], name: string): unknown[] {
  const isNamed = (cell: unknown): boolean => keyOf(cell) === keyOf(name);
  const byLabel = rows.filter(([label]) => isNamed(label));
  const found =
    byLabel.length > 0 ? byLabel : rows.filter((row) => row.some((cell) => typeof cell === "string" && isNamed(cell)));
  return onlyOne(
    found,
    name,
    rows.map(([label]) => label),
    "name",
  );
}

function figureOf([header, ...body]: unknown[][], name: string, column: string | undefined): unknown {
  const rows = body.filter(([label]) => !/^(Warning(:|$)|Note$)/.test(String(label)));
  const headed = (heading: string): number[] => [...header.keys()].filter((at) => keyOf(header[at]) === keyOf(heading));
  if (column !== undefined) return rowNamed(rows, name)[onlyOne(headed(column), column, header, "column")];
  if (headed(name).length > 0 && !rows.some(([label]) => keyOf(label) === keyOf(name))) {
    const records = rows.filter(([label]) => label !== "Total");
    const row = records.length === 1 ? records[0] : rows.find(([label]) => label === "Total");
    const why = {
      en: `"${name}" is a column with several rows: name the row first`,
      es: `«${name}» es una columna con varias filas: indique antes la fila`,
    };
    const cell = row?.[onlyOne(headed(name), name, header, "name")];
    if (!row || (records.length > 1 && isBlank(cell))) throw new InputError(why, { argument: "name" });
    return cell;
  }
  const row = rowNamed(rows, name);
  const figures = [...header.keys()].filter((at) => at > 0 && (header.length === 2 || typeof row[at] === "number"));
  if (figures.length < 2) return row[figures[0]];
  const names = figures.map((at) => header[at]).join(", ");
  throw new InputError({ en: `name one of ${names}`, es: `indique una de ${names}` }, { argument: "column" });
}

/**
 * One figure of another function's result, by its name and not by its place. It leaves that result's warnings behind.
 * @customfunction FIGURE
 * @param table A result with its header, such as BME.IM(...) or A1#.
 * @param name A row's label, such as Total IM; or a column's heading, for its only row or its total.
 * @param [column] The column's heading, where the row has several figures.
 * @returns The figure, or #N/A if the result leaves it blank.
 */
export function FIGURE(table: unknown[][], name: unknown, column?: string): unknown {
  return answer(() => {
    const wanted = textArgument(name, "name");
    const figure = figureOf(cellsOf(table), wanted, isEmpty(column) ? undefined : textArgument(column, "column"));
    if (!isBlank(figure)) return figure;
    throw new MissingInputError({
      en: `the table leaves "${wanted}" blank`,
      es: `la tabla deja «${wanted}» en blanco`,
    });
  });
}
