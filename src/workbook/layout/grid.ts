import { en, es, type Language, translate } from "../../engine/text";
import type { Format } from "../../report/report";
import { isNumeric } from "../../report/format-value";
import type { Cell, ChartBlock, GridBlock, SpillBlock, TextBlock } from "../sheet-plan";
import { categoryTitle, chartTable, PICTURE_ROWS, seriesOf } from "./chart-layout";
import type { Content, PlacedChart } from "./sheet-layout";

/** Any block of cells in columns: a grid, a spill or a chart's table. */
export interface Grid
  extends
    Content,
    Pick<GridBlock<string>, "formats" | "rowFormats" | "lastRowIsTotal" | "totalRow" | "input" | "runsOn"> {
  readonly headerRows: 0 | 1;
  /** How many more columns its last one runs on under. */
  readonly runOnColumns: number;
}

/** Shorter text fits a column of its own without making it look wrong for figures. */
const RUN_ON_CHARACTERS = 24;

function rectangle(rows: readonly (readonly Cell<string>[])[]): Pick<Content, "cells" | "rowCount" | "columnCount"> {
  const columnCount = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  const cells = rows.map((row) => Array.from({ length: columnCount }, (_, column) => row[column] ?? null));
  return { cells, rowCount: rows.length, columnCount };
}

export function gridOf(block: GridBlock<string> | SpillBlock): Grid {
  const { row, column, formats, rowFormats, lastRowIsTotal, totalRow, runsOn } = block;
  const shared = { row, column, formats, rowFormats, lastRowIsTotal, totalRow, runsOn, runOnColumns: 0 };
  if (block.kind === "spill") return { ...shared, ...rectangle(block.values), headerRows: 1, spill: block.formula };
  const rows = block.header ? [block.header, ...block.rows] : block.rows;
  return { ...shared, ...rectangle(rows), headerRows: block.header ? 1 : 0, input: block.input };
}

/** Stacked tables share their columns, so one table's sentences would otherwise widen another's figures. */
export function withRunOns(grids: readonly Grid[]): Grid[] {
  const rightEdge = grids.reduce((edge, grid) => Math.max(edge, grid.column + grid.columnCount), 0);
  return grids.map((grid) => {
    const last = grid.columnCount - 1;
    const isLong = (cell: Cell<string>): boolean => typeof cell === "string" && cell.length > RUN_ON_CHARACTERS;
    const runsOn = grid.runsOn && grid.formats[last] === "text" && grid.cells.some((cells) => isLong(cells[last]));
    return runsOn ? { ...grid, runOnColumns: rightEdge - grid.column - grid.columnCount } : grid;
  });
}

export function placeChart(
  block: ChartBlock,
  language: Language,
): { placed: PlacedChart; grid: Grid; caption: TextBlock<string> } {
  const { chart, row, column, formula, valuesAt } = block;
  const series = seriesOf(chart, formula !== undefined, language);
  const format: Format = series.every(({ values }) => values.every(Number.isInteger)) ? "integer" : "amount";
  const ending = formula
    ? "."
    : { en: ", which do not follow later edits.", es: ", que no recogen cambios posteriores." };
  const caption: TextBlock<string> = valuesAt
    ? {
        kind: "heading",
        ...valuesAt,
        text: translate({ en: "The chart's values", es: "Valores del gráfico" }, language),
      }
    : {
        kind: "note",
        row: row + PICTURE_ROWS,
        column,
        text: translate(
          { en: en`${chart.title}: the chart's values${ending}`, es: es`${chart.title}: valores del gráfico${ending}` },
          language,
        ),
      };
  const grid: Grid = {
    row: caption.row + 1,
    column: caption.column,
    ...rectangle(chartTable(chart, series, language)),
    headerRows: 1,
    runOnColumns: 0,
    formats: ["text", ...series.map(() => format)],
    spill: formula,
  };
  return {
    placed: { chart, row, column, series, categoryTitle: categoryTitle(chart, language), table: grid },
    grid,
    caption,
  };
}

/** `row` counts from below the header. */
export function formatAt(grid: Grid, row: number, column: number): Format {
  const format = grid.formats[column] ?? "text";
  return isNumeric(format) ? (grid.rowFormats?.[row] ?? format) : format;
}
