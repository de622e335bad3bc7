import { InputError } from "../../engine/input-error";
import { digits, en, es } from "../../engine/text";
import type { TableCell } from "../../reconcile/check";
import { headersOf } from "../stored/data-sheet";
import { readSnapshot } from "./days";
import { AREA_PROPERTIES, areaOf, readCells, type SheetValue } from "./read-cells";
import { findTables } from "./read-sheets";
import { inExcel } from "./requests";

const MOST_SELECTED_CELLS = 2_000_000;

/** Rows and columns count from 0. */
function selectCell(sheetId: string, row: number, column: number): Promise<void> {
  return inExcel(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId).load("visibility");
    await context.sync();
    // A workbook whose structure is protected refuses even a change to the same visibility.
    if (sheet.visibility !== "Visible") sheet.visibility = "Visible";
    sheet.activate();
    sheet.getCell(row, column).select();
  });
}

/** Finds the cell wherever sorting or moving has taken it. A column that the sheet does not keep gives the row's first. */
export async function selectTableCell(dayName: string, cell: TableCell): Promise<void> {
  const { index, sheetRows } = await readSnapshot(dayName);
  const position = index.tables.findIndex(({ family, layout }) => family === cell.family && layout === cell.table);
  if (position < 0)
    throw new InputError({
      en: `${dayName} has no table ${cell.table}`,
      es: `${dayName} no tiene la tabla ${cell.table}`,
    });
  const stored = index.tables[position];
  const [{ tableId, sheetId }] = await findTables([stored]);
  const header = headersOf(stored.columns)[stored.columns.findIndex(({ name }) => name === cell.column)];
  const column = await inExcel(async (context) => {
    const found = context.workbook.tables.getItem(tableId);
    const [columns, body] = [found.columns.load("items/name"), found.getDataBodyRange().load("columnIndex")];
    await context.sync();
    return (
      body.columnIndex +
      Math.max(
        0,
        columns.items.findIndex(({ name }) => name === header),
      )
    );
  });
  await selectCell(sheetId, sheetRows[position][cell.row] - 1, column);
}

/** The selection without its empty edges, or the block around it if it is one cell. */
export function readSelection(): Promise<{ address: string; cells: SheetValue[][] }> {
  return inExcel(async (context) => {
    const areas = context.workbook.getSelectedRanges().load("areaCount");
    await context.sync();
    if (areas.areaCount !== 1)
      throw new InputError({ en: "select one block of cells, not several", es: "seleccione un solo bloque de celdas" });
    const selected = context.workbook.getSelectedRange().load(AREA_PROPERTIES);
    await context.sync();
    const isOneCell = selected.rowCount === 1 && selected.columnCount === 1;
    const used = (isOneCell ? selected.getSurroundingRegion() : selected).getUsedRangeOrNullObject(true);
    used.load([...AREA_PROPERTIES, "address"]);
    await context.sync();
    if (used.isNullObject)
      throw new InputError({ en: "the selected cells are empty", es: "las celdas seleccionadas están vacías" });
    if (used.rowCount * used.columnCount > MOST_SELECTED_CELLS) {
      const reason = {
        en: en`the selection has more than ${digits(MOST_SELECTED_CELLS, 0)} cells`,
        es: es`la selección tiene más de ${digits(MOST_SELECTED_CELLS, 0)} celdas`,
      };
      throw new InputError(reason, { argument: used.address });
    }
    return { address: used.address, cells: await readCells(selected.worksheet, areaOf(used)) };
  });
}
