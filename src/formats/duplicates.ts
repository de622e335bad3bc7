import { InputError, placeText } from "../engine/input-error";
import { en, es, type Text } from "../engine/text";
import type { Layout } from "./layout";
import { repeatedRows } from "./repeated-rows";
import { type Column, findColumn, isNumberColumn, placeOf, plainValue, rowIndexes, type Table } from "./table";
import { selectRows, withWarnings } from "./table-rows";

function respelled(texts: readonly string[], spelling: (text: string) => string): string[] {
  const spellings = new Map([...new Set(texts)].map((text) => [text, spelling(text)]));
  return texts.map((text) => spellings.get(text) ?? text);
}

function comparedColumns(table: Table, layout: Layout | undefined): Column[] {
  const incidental = new Set(layout?.fields.filter((field) => field.incidental).map((field) => field.name));
  return table.columns.filter((column) => !incidental.has(column.name));
}

/** Where a row stands, as seen from another row of its table. */
function describeRow(table: Table, row: number, from: number): Text {
  const { file, line, row: rangeRow } = placeOf(table, row);
  return placeText({ file: file === placeOf(table, from).file ? undefined : file, line, row: rangeRow });
}

export function describeRepeats(count: number, first: Text, original: Text): Text {
  const others =
    count > 1 ? `, as ${count === 2 ? "is 1 more repeated row" : `are ${count - 1} more repeated rows`}` : "";
  const otras =
    count > 1 ? `, igual que ${count === 2 ? "otra fila repetida" : `otras ${count - 1} filas repetidas`}` : "";
  return {
    en: en`${first}: repeats ${original} and is counted once${others}`,
    es: es`${first}: repite ${original} y se cuenta una vez${otras}`,
  };
}

/** Of rows with one key, keeps the first if they agree in everything, with a warning, and refuses them if not. */
export function collapseDuplicates(table: Table, layout: Layout): Table {
  const keyFields = layout.fields.filter((field) => field.key && findColumn(table, field.name));
  if (keyFields.length === 0 || table.rowCount < 2) return table;
  const keys = keyFields.flatMap(({ name, spelling }) => {
    const column = findColumn(table, name);
    if (!column) return [];
    return spelling && !isNumberColumn(column) ? { ...column, values: respelled(column.values, spelling) } : column;
  });
  const repeated = repeatedRows(keys, table.rowCount);
  if (repeated.size === 0) return table;
  const columns = comparedColumns(table, layout).filter(
    (column) => !keyFields.some(({ name }) => name === column.name),
  );
  for (const [row, original] of repeated) {
    const column = columns.find(({ values }) => !Object.is(values[row], values[original]));
    if (!column) continue;
    const [here, there] = [row, original].map(
      (at) => plainValue(column, at)?.toString() ?? { en: "a blank", es: "un blanco" },
    );
    const other = describeRow(table, original, row);
    const reason = {
      en: en`conflicting duplicate: ${other} has the same key, but ${there} where this row has ${here}`,
      es: es`duplicado contradictorio: ${other} tiene la misma clave, pero ${there} donde esta fila tiene ${here}`,
    };
    throw new InputError(reason, placeOf(table, row, column.name));
  }
  const [[row, original]] = repeated;
  const warning = describeRepeats(repeated.size, placeText(placeOf(table, row)), describeRow(table, original, row));
  const kept = rowIndexes(table).filter((at) => !repeated.has(at));
  return withWarnings(selectRows(table, kept), [warning]);
}

/** For a joined table with no key: a row that two files both have may be one payment or two, so it is refused. */
export function refuseOverlap(table: Table, layout: Layout): void {
  for (const [row, original] of repeatedRows(comparedColumns(table, layout), table.rowCount)) {
    if (table.rowSources?.[row] === table.rowSources?.[original]) continue;
    const other = describeRow(table, original, row);
    const reason = {
      en: en`${other} has this row too, but the files differ: keep only one of them`,
      es: es`${other} también tiene esta fila, pero los ficheros difieren: deje solo uno`,
    };
    throw new InputError(reason, placeOf(table, row));
  }
}

/** Whether two tables hold the same rows in the same order. */
export function sameRows(left: Table, right: Table, layout?: Layout): boolean {
  if (left.rowCount !== right.rowCount || left.columns.length !== right.columns.length) return false;
  return comparedColumns(left, layout).every((column) => {
    const other = findColumn(right, column.name)?.values;
    const isSame = (value: string | number, row: number): boolean => Object.is(value, other?.[row]);
    return isNumberColumn(column) ? column.values.every(isSame) : column.values.every(isSame);
  });
}
