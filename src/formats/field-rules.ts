import { remember } from "../engine/cache";
import { groupBy } from "../engine/collections";
import { at, InputError, type Place } from "../engine/input-error";
import { type Text, trailing } from "../engine/text";
import type { Field, Layout } from "./layout";
import {
  type Column,
  findColumn,
  isNumberColumn,
  type NumberColumn,
  placeOf,
  rowIndexes,
  type Table,
  texts,
} from "./table";
import { selectRows, withWarnings } from "./table-rows";
import { checked, farApart, oddity } from "./values/rules";
import { shifted } from "./values/units";
import { wordOf } from "./values/words";

function ruledText(text: string, { words, blankMeans = "", fault }: Field, place: Place): string {
  if (text === "") return blankMeans;
  const why = fault?.(text.toUpperCase());
  if (why) throw new InputError(why, place);
  return words ? wordOf(text, words, place) : text;
}

/**
 * A heading's unit is honoured. But a cell that shows 5% holds 0.05, under "(%)" as anywhere, so where the numbers
 * make sense as they are, the user is told which way they were read.
 */
function inOwnUnit(values: Float64Array, field: Field, place: Place, warnings: Text[]): Float64Array {
  const { rule, typed: { power = 0, isSure = false } = {} } = field;
  if (power === 0) return values;
  const honoured = values.map((value) => value && shifted(value, power));
  const isUsual = (value: number): boolean =>
    !value || (rule?.holds(value) === true && rule.isUsual?.(value) !== false);
  const example = values.find(Boolean);
  if (isSure || power !== -2 || example === undefined || !values.every(isUsual)) return honoured;
  // A rule that finds the smallest rates usual cannot tell, and 0.03 is far more often 3% than 0.03%.
  const isFormatted = !honoured.every(isUsual) || (rule?.isUsual?.(0) === true && Math.abs(example) < 0.1);
  const shown = `${shifted(example, isFormatted ? 2 : 0)}%`;
  const warning = {
    en: `${example} under a heading in % is read as ${shown}. If that is wrong, take the % from the heading and give fractions.`,
    es: `${example} bajo una cabecera en % se lee como ${shown}. Si no es así, quite el % de la cabecera e indique tantos por uno.`,
  };
  warnings.push(trailing(at(place, warning)));
  return isFormatted ? values : honoured;
}

function ruledColumn(table: Table, column: Column, field: Field, warnings: Text[]): Column {
  const place = (row: number): Place => placeOf(table, row, field.name);
  if (isNumberColumn(column)) {
    const ruled = (value: number, row: number): number =>
      Number.isNaN(value) || (value === 0 && field.zeroIsBlank) ? NaN : checked(value, field.rule, place(row));
    const values = inOwnUnit(column.values, field, { argument: table.source, field: field.name }, warnings);
    return { ...column, values: field.rule || field.zeroIsBlank ? values.map(ruled) : values };
  }
  // A long table repeats a few words and ISINs, and each is judged once.
  const known = new Map<string, string>();
  const values = column.values.map((text, row) => remember(known, text, () => ruledText(text, field, place(row))));
  return { ...column, values };
}

/** What is first said of any row: one slip often runs down a whole column. */
function firstDoubt(table: Table, field: Field, doubt: (row: number, place: Place) => Text[]): Text[] {
  for (let row = 0; row < table.rowCount; row++) {
    const found = doubt(row, placeOf(table, row, field.name));
    if (found.length > 0) return found;
  }
  return [];
}

/** For each row, the middle number of the rows of its ISIN, or of all rows in a table with none. */
function medians(table: Table, values: Float64Array): Float64Array {
  const isins = findColumn(table, "ISIN")?.values;
  const filled = groupBy(
    rowIndexes(table).filter((row) => values[row]),
    (row) => isins?.[row],
  );
  const middles = new Map(
    [...filled].map(([isin, rows]) => [isin, Float64Array.from(rows, (row) => values[row]).sort()[rows.length >> 1]]),
  );
  return values.map((_, row) => middles.get(isins?.[row]) ?? NaN);
}

function numberDoubts(table: Table, { values }: NumberColumn, field: Field): Text[] {
  const { rule, near = "", name } = field;
  const others = findColumn(table, near)?.values;
  const [beside = "", besideRule] = field.usualBeside ?? [];
  const besides = findColumn(table, beside)?.values;
  if (!rule?.isUsual && !others && !besides) return [];
  const compared = near === name ? medians(table, values) : others;
  const otherName = near === name ? { en: "the median", es: "la mediana" } : near;
  return firstDoubt(table, field, (row, place) => [
    ...oddity(
      Number.isNaN(values[row]) ? undefined : values[row],
      besides?.[row] && values[row] ? besideRule : rule,
      place,
    ),
    ...farApart(values[row], Number(compared?.[row]), otherName, place),
  ]);
}

function caseDoubts(table: Table, codes: readonly string[], field: Field): Text[] {
  if (field.type !== "text" || field.words || field.fault || field.anyCase) return [];
  const spellings = new Map<string, string>();
  return firstDoubt(table, field, (row, place) => {
    const [code, first] = [codes[row], remember(spellings, codes[row].toUpperCase(), () => codes[row])];
    if (code === first) return [];
    const warning = {
      en: `"${code}" and "${first}" differ only in case. If they are one code, spell it one way.`,
      es: `«${code}» y «${first}» solo difieren en las mayúsculas. Si son un mismo código, escríbalo igual.`,
    };
    return [trailing(at(place, warning))];
  });
}

function ofAccount(table: Table, account: string): Table {
  const accounts = texts(table, "Account");
  const rows = rowIndexes(table).filter((row) => ["", account].includes(accounts[row]));
  return selectRows(table, rows);
}

/** Holds a user's table, from a range or a file, to what its fields declare, and warns of what is odd. Synonyms become the word itself. */
export function applyRules(read: Table, { fields, onlyAccount }: Layout): Table {
  const table = onlyAccount === undefined ? read : ofAccount(read, onlyAccount);
  const byName = new Map(fields.map((field) => [field.name, field]));
  const fieldOf = (column: Column): Field => byName.get(column.name) ?? { name: column.name, type: column.type };
  const warnings: Text[] = [];
  const ruled = {
    ...table,
    columns: table.columns.map((column) => ruledColumn(table, column, fieldOf(column), warnings)),
  };
  const doubts = ruled.columns.flatMap((column) =>
    isNumberColumn(column)
      ? numberDoubts(ruled, column, fieldOf(column))
      : caseDoubts(read, texts(read, column.name), fieldOf(column)),
  );
  return withWarnings(ruled, [...warnings, ...doubts]);
}
