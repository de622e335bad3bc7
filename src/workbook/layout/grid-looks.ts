import { isNumeric } from "../../report/format-value";
import { isFormula } from "../sheet-plan";
import { formatAt, type Grid } from "./grid";
import type { Area, Look } from "./sheet-layout";
import { NUMBER_FORMATS, STYLES, TEXT_FORMAT, type Style } from "./style";

const TEXT_INPUT: Style = { ...STYLES.input, numberFormat: TEXT_FORMAT };

function alignment({ formats }: Grid, column: number): Style {
  const isRight = (at: number): boolean => formats[at] === "date" || isNumeric(formats[at] ?? "text");
  if (isRight(column)) return { align: "right" };
  // Words would otherwise touch the figure or the colour on their left.
  return { align: "left", indent: isRight(column - 1) || formats[column - 1] === "status" ? 1 : 0 };
}

/** Few rectangles that cover the cells with a key, since Excel takes a request for each. */
function areasByKey<Key>(
  grid: Grid,
  bodyRows: number,
  keyAt: (row: number, column: number) => Key | undefined,
): { key: Key; area: Area }[] {
  const found: { key: Key; area: Area }[] = [];
  const lastFromRow = new Map<number, { key: Key; area: Area }>();
  for (let offset = 0; offset < grid.columnCount; offset++) {
    for (let start = 0, end = 1; start < bodyRows; end++) {
      const key = keyAt(start, offset);
      if (end < bodyRows && keyAt(end, offset) === key) continue;
      const [row, column, rowCount] = [grid.row + grid.headerRows + start, grid.column + offset, end - start];
      start = end;
      if (key === undefined) continue;
      const left = lastFromRow.get(row);
      const adjoins = left?.area.rowCount === rowCount && left.area.column + left.area.columnCount === column;
      if (adjoins && left.key === key) left.area = { ...left.area, columnCount: left.area.columnCount + 1 };
      else lastFromRow.set(row, found[found.push({ key, area: { row, column, rowCount, columnCount: 1 } }) - 1]);
    }
  }
  return found;
}

function inputStyle(grid: Grid, row: number, column: number): Style | undefined {
  const cell = grid.cells[row + grid.headerRows][column];
  if (isFormula(cell) || (grid.input === "numbers" && typeof cell !== "number")) return undefined;
  return formatAt(grid, row, column) === "text" && typeof cell !== "number" ? TEXT_INPUT : STYLES.input;
}

/** `spareRows` are formatted beforehand, for a spill to grow into. */
export function gridLooks(grid: Grid, spareRows: number): { looks: Look[]; statuses: Area[] } {
  const { row, column, rowCount, columnCount, headerRows, formats } = grid;
  const bodyRows = rowCount - headerRows;
  const roomRows = bodyRows + spareRows;
  const across = (offset: number, rowCount: number, style: Style): Look[] =>
    rowCount > 0 ? [{ row: row + offset, column, rowCount, columnCount: columnCount + grid.runOnColumns, style }] : [];
  const columns = Array.from({ length: columnCount }, (_, offset): Look => {
    // A spill's cells cannot be merged, so its text runs on by not wrapping.
    const wrap = grid.spill === undefined || grid.runOnColumns === 0 || offset < columnCount - 1;
    const area = { row, column: column + offset, rowCount: rowCount + spareRows, columnCount: 1 };
    return { ...area, style: { ...alignment(grid, offset), wrap } };
  });
  const numbers = areasByKey(grid, roomRows, (row, column) => {
    const numberFormat = NUMBER_FORMATS[formatAt(grid, row, column)];
    return numberFormat === NUMBER_FORMATS.text ? undefined : numberFormat;
  });
  const inputs = grid.input ? areasByKey(grid, bodyRows, (row, column) => inputStyle(grid, row, column)) : [];
  const totalRow = grid.totalRow ?? (grid.lastRowIsTotal && grid.spill === undefined ? bodyRows - 1 : -1);
  const statuses = areasByKey(grid, roomRows, (_, column) => (formats[column] === "status" ? column : undefined));
  return {
    looks: [
      ...columns,
      ...across(0, headerRows, STYLES.header),
      ...across(headerRows, bodyRows, { ruled: true }),
      ...numbers.map(({ key, area }) => ({ ...area, style: { numberFormat: key } })),
      ...inputs.map(({ key, area }) => ({ ...area, style: key })),
      ...across(headerRows + totalRow, totalRow < 0 ? 0 : 1, STYLES.total),
    ],
    statuses: statuses.map(({ area }) => area),
  };
}
