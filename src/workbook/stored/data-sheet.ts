import { HYPOTHETICAL_SCENARIOS, SCALED_SCENARIOS, UNSCALED_SCENARIOS } from "../../formats/irs/scenario-tables";
import { type Column, isNumberColumn, placeOf, type Table } from "../../formats/table";
import { FreeNames } from "../free-names";
import { NUMBER_FORMATS, type Style, TEXT_FORMAT } from "../layout/style";
import { textWidth } from "../layout/text-size";
import { checkFitsCell } from "../limits";
import type { Steps } from "../pacing";
import type { Constant } from "../sheet-plan";
import type { StoredColumn } from "./day-index";

/** The last column numbers the rows, so that sorting a table changes nothing. */
const ORDER_HEADER = "Load order";
export const TABLE_STYLE = "TableStyleMedium2";

const MOST_DECIMALS = 10;
const WIDEST_COLUMN = 70;
const FILTER_BUTTON_WIDTH = 4;
/** The indent keeps a header clear of its filter button, and a figure clear of the text on its right. */
const FIGURES = { align: "right", indent: 2 } as const;
const INDENT_WIDTH = 3;
/** Their headers are bare factors, so the format says the unit. */
const TABLES_IN_BP = [UNSCALED_SCENARIOS, SCALED_SCENARIOS, HYPOTHETICAL_SCENARIOS];
const LEAST_BP_DECIMALS = 3;
const NUMBER_BYTES = 25;
const ROWS_PER_STEP = 8192;

export interface ColumnLook {
  readonly header: string;
  readonly numberFormat: string;
  readonly alignment: Pick<Style, "align" | "indent">;
  readonly width: number;
}

/** A loaded table as a sheet: a header in row 1, then the rows, as one Excel table. */
export interface DataSheet {
  readonly table: Table;
  /** One for each of the table's columns, then the order column. */
  readonly looks: readonly ColumnLook[];
  readonly columns: readonly StoredColumn[];
  /** No row is longer than this when it crosses to or from Excel. */
  readonly rowBytes: number;
}

/** Excel wants a table's headers to differ by more than case. */
export function headersOf(columns: readonly { readonly name: string }[]): string[] {
  const free = new FreeNames();
  return [...columns.map(({ name }) => name), ORDER_HEADER].map((name) => free.header(name));
}

export function dataRow(table: Table, row: number): Constant<string>[] {
  const values = table.columns.map((column) => column.values[row]);
  return [...values.map((value) => (value === "" || Number.isNaN(value) ? null : value)), row + 1];
}

interface Survey {
  hasBlank: boolean;
  decimals: number;
  largest: number;
  longest: string;
}

function* survey(table: Table, column: Column): Steps<Survey> {
  const found: Survey = { hasBlank: false, decimals: 0, largest: 0, longest: "" };
  for (let row = 0; row < table.rowCount; row++) {
    const value = column.values[row];
    if (value === "" || Number.isNaN(value)) found.hasBlank = true;
    else if (typeof value === "string") {
      if (value.length > found.longest.length) checkFitsCell((found.longest = value), placeOf(table, row, column.name));
    } else {
      if (Math.abs(value) > found.largest) {
        checkFitsCell((found.largest = Math.abs(value)), placeOf(table, row, column.name));
      }
      const isShown = (scaled: number): boolean => Math.abs(scaled - Math.round(scaled)) <= Math.abs(scaled) * 1e-14;
      while (found.decimals < MOST_DECIMALS && !isShown(value * 10 ** found.decimals)) found.decimals++;
    }
    if (row % ROWS_PER_STEP === 0) yield;
  }
  return found;
}

function lookOf(table: Table, column: Column, header: string, { decimals, largest, longest }: Survey): ColumnLook {
  const look = (numberFormat: string, content: number): ColumnLook => ({
    header,
    numberFormat,
    alignment: isNumberColumn(column) ? FIGURES : { align: "left" },
    width: Math.ceil(Math.max(Math.min(content, WIDEST_COLUMN) + 2, textWidth(header) + FILTER_BUTTON_WIDTH)),
  });
  if (!isNumberColumn(column)) return look(TEXT_FORMAT, textWidth(longest));
  if (column.type === "date") return look(NUMBER_FORMATS.date, NUMBER_FORMATS.date.length + INDENT_WIDTH);
  const isInBp = table.family === "irs" && TABLES_IN_BP.includes(table.name);
  const places = isInBp ? Math.max(decimals, LEAST_BP_DECIMALS) : decimals;
  const ending = (places > 0 ? `.${"0".repeat(places)}` : "") + (isInBp ? '" bp"' : "");
  const width = (-Math.ceil(largest)).toLocaleString("en-GB").length + ending.replaceAll('"', "").length;
  return look(column.type === "integer" ? "0" : `#,##0${ending}`, width + INDENT_WIDTH);
}

export function* dataSheetOf(table: Table): Steps<DataSheet> {
  const headers = headersOf(table.columns);
  const [looks, columns] = [[] as ColumnLook[], [] as StoredColumn[]];
  let rowBytes = NUMBER_BYTES;
  for (const [position, column] of table.columns.entries()) {
    const found = yield* survey(table, column);
    looks.push(lookOf(table, column, headers[position], found));
    columns.push({ name: column.name, type: column.type, required: table.rowCount > 0 && !found.hasBlank });
    // JSON spends at most six bytes on a character.
    rowBytes += isNumberColumn(column) ? NUMBER_BYTES : 6 * found.longest.length + 4;
  }
  looks.push({ header: headers[table.columns.length], numberFormat: "0", alignment: FIGURES, width: 15 });
  return { table, looks, columns, rowBytes };
}
