import { english } from "../../engine/text";
import { isNumeric } from "../../report/format-value";
import type { Format } from "../../report/report";
import { isFormula, type Cell, type ChartBlock, type GridBlock, type SpillBlock } from "../sheet-plan";
import { chartTable, PICTURE_ROWS, seriesOf } from "./chart-layout";
import type { Area, Content, Look, PlacedChart } from "./sheet-layout";
import { NUMBER_FORMATS, STYLES, TEXT_FORMAT, type Style } from "./style";

/** Any block of cells in columns: a grid, a spill or a chart's table. */
export interface Grid extends Content {
  readonly headerRows: 0 | 1;
  readonly formats: readonly Format[];
  readonly rowFormats?: readonly Format[];
  readonly lastRowIsTotal?: boolean;
  readonly input?: boolean;
}

function rectangle(rows: readonly (readonly Cell[])[]): Pick<Content, "cells" | "rowCount" | "columnCount"> {
  const columnCount = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  const cells = rows.map((row) => Array.from({ length: columnCount }, (_, column) => row[column] ?? null));
  return { cells, rowCount: rows.length, columnCount };
}

export function gridOf(block: GridBlock | SpillBlock): Grid {
  const { row, column, formats, rowFormats, lastRowIsTotal } = block;
  const shared = { row, column, formats, rowFormats, lastRowIsTotal };
  if (block.kind === "spill") return { ...shared, ...rectangle(block.values), headerRows: 1, spill: block.formula };
  const rows = block.header ? [block.header, ...block.rows] : block.rows;
  return { ...shared, ...rectangle(rows), headerRows: block.header ? 1 : 0, input: block.input };
}

export function placeChart(block: ChartBlock): { placed: PlacedChart; grid: Grid; caption: string } {
  const { chart, row, column, formula } = block;
  const series = seriesOf(chart, formula !== undefined);
  const format: Format = series.every(({ values }) => values.every(Number.isInteger)) ? "integer" : "amount";
  const grid: Grid = {
    row: row + PICTURE_ROWS + 1,
    column,
    ...rectangle(chartTable(chart, series)),
    headerRows: 1,
    formats: ["text", ...series.map(() => format)],
    spill: formula,
  };
  const caption = `${english(chart.title)}: the chart's values${formula ? "" : ", which do not follow later edits"}.`;
  return { placed: { chart, row, column, series, table: grid }, grid, caption };
}

/** `row` counts from below the header. */
export function formatAt(grid: Grid, row: number, column: number): Format {
  const format = grid.formats[column] ?? "text";
  return isNumeric(format) ? (grid.rowFormats?.[row] ?? format) : format;
}

function alignment(grid: Grid, column: number): Style {
  const isRight = (format: Format | undefined): boolean => format === "date" || isNumeric(format ?? "text");
  if (isRight(grid.formats[column])) return { align: "right" };
  // Words would otherwise touch the figure on their left.
  return { align: "left", indent: isRight(grid.formats[column - 1]) };
}

/** One area for each run of rows in a column that give the same key. */
function columnRuns<Key>(
  grid: Grid,
  bodyRows: number,
  keyAt: (row: number, column: number) => Key,
): (Area & { key: Key })[] {
  const runs: (Area & { key: Key })[] = [];
  for (let column = 0; column < grid.columnCount; column++) {
    for (let start = 0, end = 1; start < bodyRows; end++) {
      const key = keyAt(start, column);
      if (end < bodyRows && keyAt(end, column) === key) continue;
      const row = grid.row + grid.headerRows + start;
      runs.push({ key, row, column: grid.column + column, rowCount: end - start, columnCount: 1 });
      start = end;
    }
  }
  return runs;
}

const TEXT_INPUT: Style = { ...STYLES.input, numberFormat: TEXT_FORMAT };

function inputStyle(grid: Grid, row: number, column: number): Style | undefined {
  const cell = grid.cells[row + grid.headerRows][column];
  if (isFormula(cell)) return undefined;
  return formatAt(grid, row, column) === "text" && typeof cell !== "number" ? TEXT_INPUT : STYLES.input;
}

/** `spareRows` are formatted beforehand, for a spill to grow into. */
export function gridLooks(grid: Grid, spareRows: number): { looks: Look[]; statuses: Area[] } {
  const { row, column, rowCount, columnCount, headerRows } = grid;
  const bodyRows = rowCount - headerRows;
  const runs = columnRuns(grid, bodyRows + spareRows, (row, column) => formatAt(grid, row, column));
  const looks: Look[] = runs.map(({ key, ...area }) => ({
    ...area,
    style: { ...alignment(grid, area.column - column), wrap: true, numberFormat: NUMBER_FORMATS[key] },
  }));
  if (headerRows) {
    for (let offset = 0; offset < columnCount; offset++) {
      const style = { ...STYLES.header, ...alignment(grid, offset) };
      looks.push({ row, column: column + offset, rowCount: 1, columnCount: 1, style });
    }
  }
  if (grid.input) {
    const inputs = columnRuns(grid, bodyRows, (row, column) => inputStyle(grid, row, column));
    for (const { key, ...area } of inputs) if (key) looks.push({ ...area, style: key });
  }
  if (grid.lastRowIsTotal && grid.spill === undefined && bodyRows > 0) {
    looks.push({ row: row + rowCount - 1, column, rowCount: 1, columnCount, style: STYLES.total });
  }
  return { looks, statuses: runs.filter(({ key }) => key === "status") };
}
