import { sum } from "../../engine/collections";
import { checkFitsCell, checkFitsSheet, SHEET_ROWS } from "../limits";
import type { Steps } from "../pacing";
import { valueOf, type SheetPlan, type TextBlock } from "../sheet-plan";
import { PICTURE_ROWS } from "./chart-layout";
import { gridLooks, gridOf, placeChart, type Grid } from "./grid";
import { sharesColumns, sharesRows, type Area, type PlacedChart, type SheetLayout } from "./sheet-layout";
import { columnWidths, DEFAULT_WIDTH, wrappedHeightPoints } from "./sizes";
import { STYLES } from "./style";

const SPARE_SPILL_ROWS = 200;
/** In characters: the least and the most that a note spreads over. */
const NOTE_WIDTH = { least: 70, most: 130 };

const cellArea = ({ row, column }: TextBlock): Area => ({ row, column, rowCount: 1, columnCount: 1 });

function splitBlocks(plan: SheetPlan): { lines: TextBlock[]; grids: Grid[]; charts: PlacedChart[] } {
  const parts = { lines: [] as TextBlock[], grids: [] as Grid[], charts: [] as PlacedChart[] };
  for (const block of plan.blocks) {
    if (block.kind === "grid" || block.kind === "spill") {
      const grid = gridOf(block);
      if (grid.rowCount > 0) parts.grids.push(grid);
    } else if (block.kind !== "chart") parts.lines.push(block);
    else if (block.chart.bars.length > 0) {
      const { placed, grid, caption } = placeChart(block);
      parts.charts.push(placed);
      parts.grids.push(grid);
      parts.lines.push({ kind: "note", row: block.row + PICTURE_ROWS, column: block.column, text: caption });
    }
  }
  return parts;
}

function spareRowsBelow(grid: Grid, taken: readonly Area[]): number {
  if (grid.spill === undefined) return 0;
  const end = grid.row + grid.rowCount;
  const below = taken.filter((area) => area.row >= end && sharesColumns(area, grid));
  return Math.min(SPARE_SPILL_ROWS, SHEET_ROWS - end, ...below.map((area) => area.row - end));
}

/** A note spreads to the right, up to whatever else stands on its row. */
function noteArea(note: TextBlock, taken: readonly Area[], widths: readonly number[]): Area & { width: number } {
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

function tallestCellPoints(row: number, grids: readonly Grid[], widths: readonly number[]): number {
  const heights = grids.flatMap((grid) =>
    (grid.cells[row - grid.row] ?? []).map((cell, offset) => {
      const value = valueOf(cell);
      return typeof value === "string" ? wrappedHeightPoints(value, widths[grid.column + offset]) : 0;
    }),
  );
  return Math.max(0, ...heights);
}

/** Refuses a plan that no sheet can hold. */
export function* layOut(plan: SheetPlan): Steps<SheetLayout> {
  const { lines, grids, charts } = splitBlocks(plan);
  const contents = [...lines.map((line) => ({ ...cellArea(line), cells: [[line.text]] })), ...grids];
  for (const { row, column, rowCount, columnCount, cells } of contents) {
    checkFitsSheet(row + rowCount, column + columnCount, plan.name);
    for (const [offset, values] of cells.entries()) {
      for (const cell of values) checkFitsCell(valueOf(cell), { argument: plan.name, row: row + offset + 1 });
      yield;
    }
  }
  const widths = yield* columnWidths(grids, plan.columnWidths ?? []);
  const grown = grids.map((grid) => ({ grid, spareRows: spareRowsBelow(grid, contents) }));
  const rooms = grown.map(({ grid, spareRows }) => ({ ...grid, rowCount: grid.rowCount + spareRows }));
  const formatted = grown.map(({ grid, spareRows }) => gridLooks(grid, spareRows));

  const wraps = (line: TextBlock): boolean => line.kind === "note" || line.kind === "warning";
  const taken = [...contents, ...rooms];
  const notes = lines.filter(wraps).map((note) => ({ note, area: noteArea(note, taken, widths) }));
  const rowHeightsPoints = new Map<number, number>();
  for (const { note, area } of notes) {
    const others = rowHeightsPoints.get(note.row) ?? tallestCellPoints(note.row, grids, widths);
    rowHeightsPoints.set(note.row, Math.max(others, wrappedHeightPoints(note.text, area.width)));
  }
  const columnCount = Math.max(widths.length, ...notes.map(({ area }) => area.column + area.columnCount));
  return {
    contents,
    looks: [
      ...formatted.flatMap(({ looks }) => looks),
      ...lines.filter((line) => !wraps(line)).map((line) => ({ ...cellArea(line), style: STYLES[line.kind] })),
      ...notes.map(({ note, area }) => ({ ...area, style: STYLES[note.kind] })),
    ],
    statuses: formatted.flatMap(({ statuses }) => statuses),
    spillsWithTotal: rooms.filter((room) => room.spill !== undefined && room.lastRowIsTotal),
    merges: notes.map(({ area }) => area).filter((area) => area.columnCount > 1),
    charts,
    columnWidths: Array.from({ length: columnCount }, (_, column) => widths[column] ?? DEFAULT_WIDTH),
    rowHeightsPoints,
    frozenRows: plan.frozenRows ?? 0,
  };
}
