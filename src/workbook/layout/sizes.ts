import { sum } from "../../engine/collections";
import { formatValue } from "../../report/format-value";
import type { Steps } from "../pacing";
import { valueOf } from "../sheet-plan";
import { PICTURE_WIDTH_POINTS } from "./chart-layout";
import { formatAt, type Grid } from "./grid";
import type { Page, PlacedChart } from "./sheet-layout";
import { textWidth, widthPoints, wrappedHeightPoints } from "./text-size";

/** All in characters. */
export const DEFAULT_WIDTH = 10;
const LONGEST_LINE = 50;
const LONGEST_HEADER_LINE = 18;
const LONGEST_WORD = 70;
const PADDING = 3;
/** The most that is still readable when fitted to an A4 page. */
const PAGE_WIDTH = { portrait: 170, landscape: 280 };

function neededWidth(grid: Grid, row: number, offset: number): number {
  const value = valueOf(grid.cells[row][offset]);
  if (value === null) return 0;
  if (typeof value === "number") {
    return formatValue(value, formatAt(grid, row - grid.headerRows, offset), "en").length + PADDING;
  }
  const longestWord = Math.max(...value.split(" ", 20).map(textWidth));
  const line = Math.max(longestWord, row < grid.headerRows ? LONGEST_HEADER_LINE : LONGEST_LINE);
  return Math.ceil(Math.min(textWidth(value), line, LONGEST_WORD)) + PADDING;
}

/** The columns that one of a grid's own takes up: more than one only where its text runs on. */
function columnsOf(grid: Grid, offset: number): number[] {
  const length = offset === grid.columnCount - 1 ? grid.runOnColumns + 1 : 1;
  return Array.from({ length }, (_, more) => grid.column + offset + more);
}

/** Text can wrap, so a stated width holds for it. A number cannot, so it widens even a stated column. */
export function* columnWidths(grids: readonly Grid[], stated: readonly number[]): Steps<number[]> {
  const widths = [...stated];
  const runOns: { columns: number[]; needed: number }[] = [];
  for (const grid of grids) {
    for (let offset = 0; offset < grid.columnCount; offset++) {
      const columns = columnsOf(grid, offset);
      const isStated = stated[columns[0]] !== undefined;
      let needed = isStated ? 0 : DEFAULT_WIDTH;
      for (const [row, cells] of grid.cells.entries()) {
        if (isStated && typeof valueOf(cells[offset]) !== "number") continue;
        needed = Math.max(needed, neededWidth(grid, row, offset));
        yield;
      }
      if (columns.length > 1) runOns.push({ columns, needed });
      else widths[columns[0]] = Math.max(widths[columns[0]] ?? 0, needed);
    }
  }
  // A column left empty between two blocks is only a gap.
  const filled = Array.from(widths, (width) => width ?? PADDING);
  for (const { columns, needed } of runOns) {
    const lacking = needed - sum(columns.map((column) => filled[column]));
    if (lacking > 0) for (const column of columns) filled[column] += Math.ceil(lacking / columns.length);
  }
  return filled;
}

/** The sheet's widths, carried on to the right edge of its charts. */
export function widthsPastCharts(ownWidths: readonly number[], charts: readonly PlacedChart[]): number[] {
  const widths = [...ownWidths];
  for (const chart of charts) {
    for (let column = chart.column, points = 0; points < PICTURE_WIDTH_POINTS; column++) {
      points += widthPoints((widths[column] ??= DEFAULT_WIDTH));
    }
  }
  return Array.from(widths, (width) => width ?? DEFAULT_WIDTH);
}

/** `row` is the sheet's. Zero if the grid has no text there. */
export function gridRowPoints(grid: Grid, row: number, widths: readonly number[]): number {
  const heights = (grid.cells[row - grid.row] ?? []).map((cell, offset) => {
    const [value, width] = [valueOf(cell), sum(columnsOf(grid, offset).map((column) => widths[column]))];
    return typeof value === "string" ? wrappedHeightPoints(value, width) : 0;
  });
  return Math.max(0, ...heights);
}

export function pageOf(widths: readonly number[]): Page {
  const width = sum(widths);
  return { isLandscape: width > PAGE_WIDTH.portrait, pagesWide: Math.max(1, Math.ceil(width / PAGE_WIDTH.landscape)) };
}
