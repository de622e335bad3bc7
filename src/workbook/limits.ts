import { InputError, type Place } from "../engine/input-error";
import { en, es } from "../engine/text";
import { describeCount } from "../formats/limits";
import type { Constant } from "./sheet-plan";

export const SHEET_ROWS = 1_048_576;
const SHEET_COLUMNS = 16_384;
const CELL_CHARACTERS = 32_767;

export function fitsSheet(rowCount: number, columnCount: number): boolean {
  return rowCount <= SHEET_ROWS && columnCount <= SHEET_COLUMNS;
}

export function checkFitsSheet(rowCount: number, columnCount: number, source: string): void {
  const refuse = (needed: number, unit: string, most: number): never => {
    throw new InputError(
      {
        en: en`it needs ${describeCount(needed)} ${unit}, and a sheet holds ${describeCount(most)}`,
        es: es`necesita ${describeCount(needed)} ${unit === "rows" ? "filas" : "columnas"}, y una hoja admite ${describeCount(most)}`,
      },
      { file: source },
    );
  };
  if (rowCount > SHEET_ROWS) refuse(rowCount, "rows", SHEET_ROWS);
  if (columnCount > SHEET_COLUMNS) refuse(columnCount, "columns", SHEET_COLUMNS);
}

export function checkFitsCell(value: Constant, place: Place): void {
  if (typeof value === "number" && !Number.isFinite(value))
    throw new InputError({ en: `a cell cannot hold ${value}`, es: `una celda no puede contener ${value}` }, place);
  if (typeof value === "string" && value.length > CELL_CHARACTERS) {
    const reason = {
      en: en`the text has ${describeCount(value.length)} characters, and a cell holds ${describeCount(CELL_CHARACTERS)}`,
      es: es`el texto tiene ${describeCount(value.length)} caracteres, y una celda admite ${describeCount(CELL_CHARACTERS)}`,
    };
    throw new InputError(reason, place);
  }
}
