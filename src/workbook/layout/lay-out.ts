import { sum } from "../../engine/collections";
import { checkFitsCell, checkFitsSheet, SHEET_ROWS } from "../limits";
import type { Steps } from "../pacing";
import { isFormula, valueOf, type SheetPlan, type TextBlock } from "../sheet-plan";
import { gridOf, placeChart, withRunOns, type Grid } from "./grid";
import { gridLooks } from "./grid-looks";
import { sharesColumns, sharesRows, type Area, type PlacedChart, type SheetLayout } from "./sheet-layout";
import { columnWidths, DEFAULT_WIDTH, gridRowPoints, pageOf, widthsPastCharts } from "./sizes";
import { statusColours, STYLES } from "./style";
import { LINE_POINTS, wrappedHeightPoints } from "./text-size";

const SPARE_SPILL_ROWS = 200;
/** In characters: the least and the most that a note spreads over. */
const NOTE_WIDTH = { least: 70, most: 150 };

const cellArea = ({ row, column }: TextBlock<string>): Area => ({ row, column, rowCount: 1, columnCount: 1 });

function splitBlocks(plan: SheetPlan<string>): { lines: TextBlock<string>[]; grids: Grid[]; charts: PlacedChart[] } {
  const parts = { lines: [] as TextBlock<string>[], grids: [] as Grid[], charts: [] as PlacedChart[] };
  for (const block of plan.blocks) {
    if (block.kind === "grid" || block.kind === "spill") {
      const grid = gridOf(block);
      if (grid.rowCount > 0) parts.grids.push(grid);
    } else if (block.kind !== "chart")
      parts.lines.push(block.ifLive ? { ...block, text: `${block.text} ${block.ifLive}`.trim() } : block);
    else if (block.chart.bars.length > 0) {
      const { placed, grid, caption } = placeChart(block, plan.language ?? "en");
      parts.charts.push(placed);
      parts.grids.push(grid);
      parts.lines.push(caption);
    }
  }
  return { ...parts, grids: withRunOns(parts.grids) };
}

function spareRowsBelow(grid: Grid, taken: readonly Area[]): number {
  if (grid.spill === undefined) return 0;
  const end = grid.row + grid.rowCount;
  const below = taken.filter((area) => area.row >= end && sharesColumns(area, grid));
  return Math.min(SPARE_SPILL_ROWS, SHEET_ROWS - end, ...below.map((area) => area.row - end));
}

/** A note spreads to the right, up to whatever else stands on its row. */
function noteArea(
  note: TextBlock<string>,
  taken: readonly Area[],
  widths: readonly number[],
): Area & { width: number } {
  const start = cellArea(note);
  const beside = taken.filter((area) => area.column > note.column && sharesRows(area, start));
  const limit = Math.min(...beside.map((area) => area.column));
  const spanned = [widths[note.column] ?? DEFAULT_WIDTH];
  for (let column = note.column + 1; column < limit; column++) {
    const next = widths[column] ?? DEFAULT_WIDTH;
    const fits = column < widths.length && sum(spanned) + next <= NOTE_WIDTH.most;
    if (!fits && sum(spanned) >= NOTE_WIDTH.least) break;
    spanned.push(next);
  }
  return { ...start, columnCount: spanned.length, width: sum(spanned) };
}

function runOnArea({ row, column, rowCount, columnCount, runOnColumns }: Grid): Area {
  return { row, column: column + columnCount - 1, rowCount, columnCount: runOnColumns + 1 };
}

/** Excel fits a row to text that is typed in it, but not to merged cells or to a formula's result. */
function statedRowHeights(
  notes: readonly { note: TextBlock<string>; area: { width: number } }[],
  grids: readonly Grid[],
  widths: readonly number[],
): Map<number, number> {
  const heights = new Map<number, number>();
  const needs = (row: number, points: number): void => {
    const others = heights.get(row) ?? Math.max(0, ...grids.map((grid) => gridRowPoints(grid, row, widths)));
    heights.set(row, Math.max(others, points));
  };
  for (const { note, area } of notes) needs(note.row, wrappedHeightPoints(note.text, area.width));
  for (const grid of grids) {
    if (grid.runOnColumns === 0 && grid.spill === undefined && !grid.cells.some((row) => row.some(isFormula))) continue;
    for (let row = grid.row; row < grid.row + grid.rowCount; row++) {
      const points = gridRowPoints(grid, row, widths);
      if (points > LINE_POINTS) needs(row, points);
    }
  }
  return heights;
}

/** Refuses a plan that no sheet can hold. */
export function* layOut(plan: SheetPlan<string>): Steps<SheetLayout> {
  const { lines, grids, charts } = splitBlocks(plan);
  const contents = [...lines.map((line) => ({ ...cellArea(line), cells: [[line.text]] })), ...grids];
  for (const { row, column, rowCount, columnCount, cells } of contents) {
    checkFitsSheet(row + rowCount, column + columnCount, plan.name);
    for (const [offset, values] of cells.entries()) {
      for (const cell of values) checkFitsCell(valueOf(cell), { argument: plan.name, row: row + offset + 1 });
      yield;
    }
  }
  const widths = widthsPastCharts(yield* columnWidths(grids, plan.columnWidths ?? []), charts);
  const grown = grids.map((grid) => ({ grid, spareRows: spareRowsBelow(grid, contents) }));
  const rooms = grown.map(({ grid, spareRows }) => ({ ...grid, rowCount: grid.rowCount + spareRows }));
  const formatted = grown.map(({ grid, spareRows }) => gridLooks(grid, spareRows));

  const wraps = (line: TextBlock<string>): boolean => line.kind !== "title" && line.kind !== "heading";
  const taken = [...contents, ...rooms];
  const notes = lines.filter(wraps).map((note) => ({ note, area: noteArea(note, taken, widths) }));
  const merged = grids.filter((grid) => grid.runOnColumns > 0 && grid.spill === undefined);
  const length = Math.max(widths.length, ...notes.map(({ area }) => area.column + area.columnCount));
  const allWidths = Array.from({ length }, (_, column) => widths[column] ?? DEFAULT_WIDTH);
  return {
    contents,
    looks: [
      ...formatted.flatMap(({ looks }) => looks),
      ...lines.filter((line) => !wraps(line)).map((line) => ({ ...cellArea(line), style: STYLES[line.kind] })),
      ...notes.map(({ note, area }) => ({ ...area, style: STYLES[note.kind] })),
    ],
    statusColours: statusColours(plan.language ?? "en"),
    statuses: formatted.flatMap(({ statuses }) => statuses),
    spillsWithTotal: rooms.filter((room) => room.spill !== undefined && room.lastRowIsTotal),
    merges: [...notes.map(({ area }) => area).filter((area) => area.columnCount > 1), ...merged.map(runOnArea)],
    charts,
    columnWidths: allWidths,
    rowHeightsPoints: statedRowHeights(notes, grids, widths),
    frozenRows: plan.frozenRows ?? 0,
    page: pageOf(allWidths),
  };
}
