import { InputError, type Place } from "../engine/input-error";
import type { Constant } from "./sheet-plan";

export const SHEET_ROWS = 1_048_576;
const SHEET_COLUMNS = 16_384;
const CELL_CHARACTERS = 32_767;

const count = (value: number): string => value.toLocaleString("en-GB");

export function fitsSheet(rowCount: number, columnCount: number): boolean {
  return rowCount <= SHEET_ROWS && columnCount <= SHEET_COLUMNS;
}

export function checkFitsSheet(rowCount: number, columnCount: number, source: string): void {
  const refuse = (needed: number, unit: string, most: number): never => {
    throw new InputError(`it needs ${count(needed)} ${unit}, and a sheet holds ${count(most)}`, { file: source });
  };
  if (rowCount > SHEET_ROWS) refuse(rowCount, "rows", SHEET_ROWS);
  if (columnCount > SHEET_COLUMNS) refuse(columnCount, "columns", SHEET_COLUMNS);
}

export function checkFitsCell(value: Constant, place: Place): void {
  if (typeof value === "number" && !Number.isFinite(value)) throw new InputError(`a cell cannot hold ${value}`, place);
  if (typeof value === "string" && value.length > CELL_CHARACTERS) {
    const reason = `the text has ${count(value.length)} characters, and a cell holds ${count(CELL_CHARACTERS)}`;
    throw new InputError(reason, place);
  }
}
