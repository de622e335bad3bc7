import type { Area } from "../layout/sheet-layout";
import { errorCode, withRetries } from "./requests";
import { rangeOf, rowsPerBatch } from "./run";

export type SheetValue = string | number | boolean;

export const AREA_PROPERTIES = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

export function areaOf({ rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { row: rowIndex, column: columnIndex, rowCount, columnCount };
}

/** Reads in batches, and in smaller ones if the cells hold more text than `rowBytes` allows for. A blank is "". */
export async function readCells(
  sheet: Excel.Worksheet,
  area: Area,
  rowBytes: number = 1,
  property: "values" | "formulas" = "values",
): Promise<SheetValue[][]> {
  const rows: SheetValue[][] = [];
  let batchRows = rowsPerBatch(area.columnCount, rowBytes);
  while (rows.length < area.rowCount) {
    const rowCount = Math.min(batchRows, area.rowCount - rows.length);
    const read = async (): Promise<SheetValue[][]> => {
      const range = rangeOf(sheet, { ...area, row: area.row + rows.length, rowCount }).load(property);
      await sheet.context.sync();
      return range[property];
    };
    try {
      rows.push(...(await withRetries(read)));
    } catch (error) {
      if (errorCode(error) !== "ResponsePayloadSizeLimitExceeded" || rowCount === 1) throw error;
      batchRows = Math.ceil(rowCount / 4);
    }
  }
  return rows;
}
