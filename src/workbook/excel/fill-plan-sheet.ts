import { columnLetters } from "../address";
import type { Area, Content, SheetLayout } from "../layout/sheet-layout";
import { widthPoints } from "../layout/text-size";
import { isFormula, type Constant } from "../sheet-plan";
import { applyLook } from "./apply-style";
import { drawChart } from "./draw-chart";
import { asTyped, BATCH_BYTES, rangeOf, type Writing } from "./run";

/** Upper estimates of what office.js sends to address a range, and to style one. */
const RANGE_BYTES = 1_000;
const STYLE_BYTES = 4_000;
const BYTES_PER_CHARACTER = 3;

async function writeContent(writing: Writing, sheet: Excel.Worksheet, content: Content): Promise<void> {
  const rows = content.spill === undefined ? content.cells : [[{ formula: content.spill, value: null }]];
  for (let start = 0; start < rows.length;) {
    const batch: Constant<string>[][] = [];
    let bytes = RANGE_BYTES;
    while (start + batch.length < rows.length && bytes < BATCH_BYTES / 2) {
      const typed = rows[start + batch.length].map((cell) => (isFormula(cell) ? cell.formula : asTyped(cell)));
      bytes += BYTES_PER_CHARACTER * JSON.stringify(typed).length;
      batch.push(typed);
    }
    await writing.reserve(bytes);
    sheet.getRangeByIndexes(content.row + start, content.column, batch.length, batch[0].length).formulas = batch;
    start += batch.length;
  }
}

/** The formula is written for the area's first cell. */
function formatWhere(sheet: Excel.Worksheet, area: Area, formula: string): Excel.ConditionalRangeFormat {
  const { custom } = rangeOf(sheet, area).conditionalFormats.add("Custom");
  custom.rule.formula = formula;
  return custom.format;
}

/**
 * Conditional formats, because a live status can change and a spill can grow. The rules use no function and no comma:
 * outside cells, Excel has been reported to read a formula with the user's own list separator.
 */
async function addRules(writing: Writing, sheet: Excel.Worksheet, layout: SheetLayout): Promise<void> {
  for (const area of layout.statuses) {
    const first = `${columnLetters(area.column)}${area.row + 1}`;
    for (const { words, colour, fill } of layout.statusColours) {
      await writing.reserve(STYLE_BYTES);
      const format = formatWhere(sheet, area, `=${words.map((word) => `(${first}="${word}")`).join("+")}`);
      format.font.color = colour;
      format.fill.color = fill;
    }
  }
  for (const area of layout.spillsWithTotal) {
    const letters = Array.from({ length: area.columnCount }, (_, offset) => columnLetters(area.column + offset));
    const joined = (row: number): string => letters.map((letter) => `$${letter}${row}`).join("&");
    await writing.reserve(STYLE_BYTES);
    formatWhere(sheet, area, `=(${joined(area.row + 1)}<>"")*(${joined(area.row + 2)}="")`).font.bold = true;
  }
}

export async function fillPlanSheet(writing: Writing, sheet: Excel.Worksheet, layout: SheetLayout): Promise<void> {
  sheet.showGridlines = false;
  for (const [column, width] of layout.columnWidths.entries()) {
    await writing.reserve(RANGE_BYTES);
    sheet.getCell(0, column).format.columnWidth = widthPoints(width);
  }
  for (const content of layout.contents) await writeContent(writing, sheet, content);
  for (const look of layout.looks) {
    await writing.reserve(STYLE_BYTES);
    applyLook(sheet, look);
  }
  for (const area of layout.merges) {
    await writing.reserve(RANGE_BYTES);
    rangeOf(sheet, area).merge(true);
  }
  for (const [row, heightPoints] of layout.rowHeightsPoints) {
    await writing.reserve(RANGE_BYTES);
    sheet.getCell(row, 0).format.rowHeight = heightPoints;
  }
  await addRules(writing, sheet, layout);
  for (const chart of layout.charts) await drawChart(writing, sheet, chart);
  if (layout.frozenRows > 0) sheet.freezePanes.freezeRows(layout.frozenRows);
  await writing.send();
}
