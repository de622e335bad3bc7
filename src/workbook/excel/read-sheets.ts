import { InputError } from "../../engine/input-error";
import type { Table } from "../../formats/table";
import { columnLetters } from "../address";
import type { Area } from "../layout/sheet-layout";
import { SHEET_ROWS } from "../limits";
import { runInSlices } from "../pacing";
import { headersOf } from "../stored/data-sheet";
import type { DayIndex, StoredTable } from "../stored/day-index";
import { readSessionSheet, SESSION_SHEET_COLUMNS } from "../stored/session-sheet";
import { tableFromSheet } from "../stored/table-from-sheet";
import { AREA_PROPERTIES, areaOf, readCells, type SheetValue } from "./read-cells";
import { inExcel, withRetries } from "./requests";
import { rangeOf } from "./run";

/** Where a stored table stands now. */
export interface TablePlace {
  readonly tableId: string;
  readonly sheetId: string;
}

export function findSessionSheet(dayName: string): Promise<string> {
  return inExcel(async (context) => {
    const missing = new InputError({
      en: `the workbook has no day named ${dayName}: its session sheet was deleted`,
      es: `el libro no tiene ningún día llamado ${dayName}: se ha eliminado su hoja de sesión`,
    });
    const item = context.workbook.names.getItemOrNullObject(dayName).load("type");
    await context.sync();
    if (item.isNullObject || item.type !== "Range") throw missing;
    const sheet = item.getRange().worksheet.load("id");
    await context.sync();
    return sheet.id;
  });
}

export function readIndex(sessionSheetId: string): Promise<DayIndex> {
  return inExcel(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sessionSheetId).load("name");
    const used = sheet.getUsedRange(true).load(AREA_PROPERTIES);
    await context.sync();
    const area = { ...areaOf(used), columnCount: SESSION_SHEET_COLUMNS };
    return readSessionSheet(await readCells(sheet, area), sheet.name);
  });
}

/** A table is found by its own name or, if that was changed, as the only table of its sheet. */
export function findTables(stored: readonly StoredTable[]): Promise<TablePlace[]> {
  return inExcel(async (context) => {
    const tables = context.workbook.tables.load("items/id,items/name");
    await context.sync();
    const found = tables.items.map((table) => ({ table, sheet: table.worksheet.load(["id", "name"]) }));
    await context.sync();
    return stored.map(({ tableName, sheetName, source }) => {
      const onSheet = found.filter(({ sheet }) => sheet.name === sheetName);
      const isRenamed = onSheet.length === 1 && !onSheet[0].table.name.startsWith("BME_");
      const match = found.find(({ table }) => table.name === tableName) ?? (isRenamed ? onSheet[0] : undefined);
      if (match) return { tableId: match.table.id, sheetId: match.sheet.id };
      const reason = {
        en: `the table ${tableName}, which held ${source}, is gone: load the day's files again`,
        es: `ya no existe la tabla ${tableName}, que contenía ${source}: vuelva a cargar los ficheros del día`,
      };
      throw new InputError(reason, { argument: `sheet "${sheetName}"` });
    });
  });
}

/** A sum and a count that Excel works out itself: a cheap sign of whether a large table has changed. */
export function tableTotals(tableName: string): Promise<string> {
  return inExcel(async (context) => {
    const { tables, functions } = context.workbook;
    const body = tables.getItem(tableName).getDataBodyRange();
    const totals = [functions.sum(body).load("value"), functions.countA(body).load("value")];
    await context.sync();
    return totals.map(({ value }) => value).join();
  });
}

/** Excel's own search, which it refuses on a protected sheet. */
async function searchForFormula(
  sheet: Excel.Worksheet,
  area: Area,
  columns: readonly number[],
): Promise<string | undefined> {
  const found = runsOf(columns).map(([first, columnCount]) => {
    // With the header, because Excel searches the whole sheet when it is given a single cell.
    const row = Math.max(area.row - 1, 0);
    const run = { row, rowCount: area.row + area.rowCount - row, column: area.column + first, columnCount };
    return rangeOf(sheet, run).getSpecialCellsOrNullObject("Formulas").load("address");
  });
  await sheet.context.sync();
  const address = found.find((cells) => !cells.isNullObject)?.address;
  return address && /!([^!,;]+)([,;]|$)/.exec(address)?.[1];
}

/** Text that starts with "=" is its own value. A formula is not. */
function firstFormula(
  formulas: SheetValue[][],
  values: SheetValue[][],
  area: Area,
  columns: readonly number[],
): string | undefined {
  for (const [row, cells] of formulas.entries()) {
    const column = columns.find((at) => String(cells[at]).startsWith("=") && cells[at] !== values[row][at]);
    if (column !== undefined) return `${columnLetters(area.column + column)}${area.row + row + 1}`;
  }
  return undefined;
}

export function readTable(
  stored: StoredTable,
  { tableId, sheetId }: TablePlace,
): Promise<{ table: Table; area: Area }> {
  return inExcel(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId).load("name");
    const protection = sheet.protection.load("protected");
    const table = context.workbook.tables.getItem(tableId).load("showTotals");
    const headers = table.columns.load("items/name");
    const body = table.getDataBodyRange().load(AREA_PROPERTIES);
    await context.sync();
    const [argument, area] = [`sheet "${sheet.name}"`, areaOf(body)];
    const header = headers.items.map(({ name }) => name);

    const nextRow = area.row + area.rowCount;
    if (!table.showTotals && nextRow < SHEET_ROWS) {
      const [below] = await readCells(sheet, { ...area, row: nextRow, rowCount: 1 });
      const reason = {
        en: "the row is under the table, not in it: resize the table, or leave an empty row between",
        es: "la fila está debajo de la tabla, no dentro: amplíe la tabla o deje una fila vacía entre ambas",
      };
      if (below.some((value) => value !== "")) throw new InputError(reason, { argument, row: nextRow + 1 });
    }
    // A formula's result can change with no edit to this sheet, and so with no change to the session cell.
    const names = new Set(headersOf(stored.columns));
    const ours = [...header.keys()].filter((position) => names.has(header[position]));
    const cells = await readCells(sheet, area, stored.rowBytes);
    const formula = protection.protected
      ? firstFormula(await readCells(sheet, area, stored.rowBytes, "formulas"), cells, area, ours)
      : await withRetries(() => searchForFormula(sheet, area, ours));
    if (formula)
      throw new InputError(
        {
          en: `there is a formula in ${formula}: paste its result as a value`,
          es: `hay una fórmula en ${formula}: pegue su resultado como valor`,
        },
        { argument },
      );

    const sheetCells = { sheetName: sheet.name, header, body: cells, firstRow: area.row + 1 };
    return { table: await runInSlices(tableFromSheet(stored, sheetCells)), area };
  });
}

/** Ascending positions as runs of neighbours, each its first position and its length. */
function runsOf(positions: readonly number[]): [number, number][] {
  const runs: [number, number][] = [];
  for (const position of positions) {
    const last = runs.at(-1);
    if (last && last[0] + last[1] === position) last[1]++;
    else runs.push([position, 1]);
  }
  return runs;
}
