import { remember } from "../engine/cache";
import { InputError, type Place } from "../engine/input-error";
import type { Field, Layout } from "./layout";
import { type Column, isNumberColumn, placeOf, rowIndexes, type Table, texts } from "./table";
import { selectRows } from "./table-rows";
import { checked } from "./values/rules";
import { wordOf } from "./values/words";

function ruledText(text: string, { words, blankMeans = "", fault }: Field, place: Place): string {
  if (text === "") return blankMeans;
  const why = fault?.(text.toUpperCase());
  if (why) throw new InputError(why, place);
  return words ? wordOf(text, words, place) : text;
}

function ruledColumn(table: Table, column: Column, field: Field): Column {
  const place = (row: number): Place => placeOf(table, row, field.name);
  if (isNumberColumn(column)) {
    const ruled = (value: number, row: number): number =>
      Number.isNaN(value) || (value === 0 && field.zeroIsBlank) ? NaN : checked(value, field.rule, place(row));
    return { ...column, values: column.values.map(ruled) };
  }
  // A long table repeats a few words and ISINs, and each is judged once.
  const known = new Map<string, string>();
  const values = column.values.map((text, row) => remember(known, text, () => ruledText(text, field, place(row))));
  return { ...column, values };
}

function ofAccount(table: Table, account: string): Table {
  const accounts = texts(table, "Account");
  const rows = rowIndexes(table).filter((row) => ["", account].includes(accounts[row]));
  return selectRows(table, rows);
}

/** Holds a user's table, from a range or a file, to what its fields declare. Synonyms become the word itself. */
export function applyRules(read: Table, { fields, onlyAccount }: Layout): Table {
  const table = onlyAccount === undefined ? read : ofAccount(read, onlyAccount);
  const ruled = fields.filter(({ rule, zeroIsBlank, words, fault }) => rule ?? zeroIsBlank ?? words ?? fault);
  const columns = table.columns.map((column) => {
    const field = ruled.find(({ name }) => name === column.name);
    return field ? ruledColumn(table, column, field) : column;
  });
  return { ...table, columns };
}
