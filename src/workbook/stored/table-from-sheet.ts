import { InputError, VALUE_NEEDED } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import { isNumberType, type Column, type Table } from "../../formats/table";
import type { Steps } from "../pacing";
import { headersOf } from "./data-sheet";
import type { StoredColumn, StoredTable } from "./day-index";

/** An Excel table's cells as they stand now. */
export interface SheetCells {
  readonly sheetName: string;
  readonly header: readonly unknown[];
  readonly body: readonly (readonly unknown[])[];
  /** The sheet row of the first row below the header, counting from 1. */
  readonly firstRow: number;
}

const ROWS_PER_STEP = 8192;

function faultOf(value: unknown, { type, required }: StoredColumn): Text | undefined {
  if (value === "") return required ? VALUE_NEEDED : undefined;
  if (!isNumberType(type)) {
    const isCode = type === "text" && Number.isSafeInteger(value);
    return typeof value === "string" || isCode
      ? undefined
      : {
          en: `${value} is not text: type it after an apostrophe`,
          es: `${value} no es texto: escríbalo precedido de un apóstrofo`,
        };
  }
  if (typeof value !== "number")
    return {
      en: `"${value}" is not a ${type === "date" ? "date" : "number"}`,
      es: `«${value}» no es ${type === "date" ? "una fecha" : "un número"}`,
    };
  return type === "number" || Number.isInteger(value)
    ? undefined
    : {
        en: `${value} is not a whole ${type === "date" ? "day" : "number"}`,
        es: `${value} no es un ${type === "date" ? "día" : "número"} entero`,
      };
}

/** Columns are found by header. Rows go back into load order, and those that the user added come last. */
export function* tableFromSheet(stored: StoredTable, cells: SheetCells): Steps<Table> {
  const { body, firstRow } = cells;
  const source = `sheet "${cells.sheetName}"`;
  const positions = headersOf(stored.columns).map((header) => {
    const position = cells.header.findIndex((value) => String(value) === header);
    if (position < 0)
      throw new InputError(
        { en: "the column was renamed or deleted", es: "la columna se ha eliminado o ha cambiado de nombre" },
        { argument: source, field: header },
      );
    return position;
  });
  const orderColumn = positions[stored.columns.length];
  const orders = body.map((row) => (typeof row[orderColumn] === "number" ? row[orderColumn] : Number.MAX_VALUE));
  const rows = [...body.keys()]
    .filter((row) => orders[row] !== Number.MAX_VALUE || positions.some((position) => body[row][position] !== ""))
    .sort((left, right) => orders[left] - orders[right]);

  const columns: Column[] = [];
  for (const [index, column] of stored.columns.entries()) {
    const { name, type } = column;
    const [numbers, texts] = [new Float64Array(isNumberType(type) ? rows.length : 0), [] as string[]];
    for (let at = 0; at < rows.length; at++) {
      const value = body[rows[at]][positions[index]];
      const fault = faultOf(value, column);
      if (fault) throw new InputError(fault, { argument: source, row: firstRow + rows[at], field: name });
      if (isNumberType(type)) numbers[at] = value === "" ? NaN : (value as number);
      else texts.push(String(value));
      if (at % ROWS_PER_STEP === 0) yield;
    }
    columns.push(isNumberType(type) ? { name, type, values: numbers } : { name, type, values: texts });
  }
  const lines = Uint32Array.from(rows, (row) => firstRow + row);
  return { family: stored.family, name: stored.layout, source, rowCount: rows.length, columns, lines, fromRange: true };
}
