import { formatValue } from "../../report/format-value";
import type { Steps } from "../pacing";
import { valueOf } from "../sheet-plan";
import { formatAt, type Grid } from "./grid";

export const DEFAULT_WIDTH = 10;
const LONGEST_LINE = 50;
const LONGEST_HEADER_LINE = 18;
const PADDING = 3;
export const LINE_POINTS = 15;
const TALLEST_ROW_POINTS = 409;

/** In widths of a digit, which is Excel's unit. Capitals are wider, and spaces and thin letters narrower. */
export function textWidth(text: string): number {
  return text.length + 0.25 * text.replace(/[^A-Z]/g, "").length - 0.4 * text.replace(/[^ ijlt]/g, "").length;
}

/** At 11 points a digit is 7 pixels wide, a cell adds 5, and a pixel is three quarters of a point. */
export function widthPoints(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

export function wrappedHeightPoints(text: string, width: number): number {
  const lines = text.split("\n").reduce((count, line) => count + Math.max(1, Math.ceil(textWidth(line) / Math.max(1, width - 2))), 0);
  return Math.min(TALLEST_ROW_POINTS, lines * LINE_POINTS);
}

/** Text can wrap, so a stated width holds for it. A number cannot, so it widens even a stated column. */
export function* columnWidths(grids: readonly Grid[], stated: readonly number[]): Steps<number[]> {
  const widths = [...stated];
  for (const grid of grids) {
    for (const [row, cells] of grid.cells.entries()) {
      cells.forEach((cell, offset) => {
        const [value, column] = [valueOf(cell), grid.column + offset];
        let needed = DEFAULT_WIDTH - PADDING;
        if (typeof value === "number" && Number.isFinite(value)) {
          needed = formatValue(value, formatAt(grid, row - grid.headerRows, offset), "en").length;
        } else if (stated[column] !== undefined) return;
        else if (typeof value === "string") {
          const longestWord = Math.max(...value.split(" ", 20).map(textWidth));
          const line = Math.max(longestWord, row < grid.headerRows ? LONGEST_HEADER_LINE : LONGEST_LINE);
          needed = Math.min(textWidth(value), line, LONGEST_LINE + 20);
        }
        widths[column] = Math.max(widths[column] ?? DEFAULT_WIDTH, Math.ceil(needed) + PADDING);
      });
      yield;
    }
  }
  // A column left empty between two blocks is only a gap.
  return Array.from(widths, (width) => width ?? PADDING);
}
