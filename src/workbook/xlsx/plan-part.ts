import { cached } from "../../engine/cache";
import { rangeAddress } from "../address";
import { layOut } from "../layout/lay-out";
import type { Area, SheetLayout } from "../layout/sheet-layout";
import { STYLES, type Style } from "../layout/style";
import { LINE_POINTS, wrappedHeightPoints } from "../layout/text-size";
import { runAtOnce } from "../pacing";
import { isNative, valueOf, type Cell, type SheetPlan } from "../sheet-plan";
import { addDrawing } from "./chart-part";
import { markedAsValues, withFormulaTexts } from "./formula-texts";
import { linkId, type Part, type XlsxPackage } from "./package";
import type { SharedParts } from "./shared-parts";
import { noPrintArea, worksheetXml, type XlsxRow } from "./worksheet";
import { areaReference, element, list } from "./xml";

/** Not every viewer fits rows when it opens a file. */
function fittedHeightPoints(
  values: readonly Cell<string>[],
  styles: readonly Style[],
  widths: readonly number[],
): number {
  const heights = styles.map(({ wrap, sizePoints = 0 }, column) => {
    const value = valueOf(values[column]);
    return wrap && typeof value === "string" ? wrappedHeightPoints(value, widths[column]) : sizePoints * 1.5;
  });
  return Math.max(LINE_POINTS, ...Object.values(heights));
}

function rowMerges({ merges }: SheetLayout): Area[] {
  return merges.flatMap((area) =>
    Array.from({ length: area.rowCount }, (_, down) => ({ ...area, row: area.row + down, rowCount: 1 })),
  );
}

const PLAIN: Style = {};

/** Only native formulas recalculate in this file, so spills cannot grow and other statuses' colours are fixed. */
function rowsOf(layout: SheetLayout, shared: SharedParts): XlsxRow[] {
  const rowCount = layout.contents.reduce((last, content) => Math.max(last, content.row + content.rowCount), 0);
  const rows = Array.from({ length: rowCount }, () => ({ values: [] as Cell<string>[], styles: [] as Style[] }));
  // A sheet of scenarios has 400,000 cells and a handful of styles.
  const combined = cached((under: Style) => cached((over: Style): Style => ({ ...under, ...over })));
  const styleNumber = cached((style: Style) => shared.styleNumber(style));
  const paint = (area: Area, styleOf: (value: Cell<string>) => Style | undefined): void => {
    for (const { values, styles } of rows.slice(area.row, area.row + area.rowCount)) {
      for (let column = area.column; column < area.column + area.columnCount; column++) {
        styles[column] = combined(styles[column] ?? PLAIN)(styleOf((values[column] ??= null)) ?? PLAIN);
      }
    }
  };
  for (const { row, column, cells } of layout.contents) {
    cells.forEach((values, down) => {
      values.forEach(
        (cell, across) => (rows[row + down].values[column + across] = isNative(cell) ? cell : valueOf(cell)),
      );
    });
  }
  for (const look of layout.looks) paint(look, () => look.style);
  for (const area of layout.statuses) {
    paint(area, (value) => {
      if (isNative(value)) return undefined;
      const status = layout.statusColours.find(({ words }) => words.includes(String(value).toLowerCase()));
      return status && { colour: status.colour, fill: status.fill };
    });
  }
  for (const room of layout.spillsWithTotal) {
    const spill = layout.contents.find(({ row, column }) => row === room.row && column === room.column);
    if (spill) paint({ ...spill, row: spill.row + spill.rowCount - 1, rowCount: 1 }, () => STYLES.total);
  }
  // The layout states the height of any row whose merged text wraps.
  const merged = new Set(rowMerges(layout).map(({ row }) => row));
  const fitted = (row: number): number =>
    merged.has(row) ? LINE_POINTS : fittedHeightPoints(rows[row].values, rows[row].styles, layout.columnWidths);
  return rows.map(({ values, styles }, row) => ({
    values,
    styles: styles.map((style) => styleNumber(style)),
    heightPoints: layout.rowHeightsPoints.get(row) ?? fitted(row),
  }));
}

/** A status that a formula gives can change, and its colour with it. */
function statusRules({ statuses, statusColours }: SheetLayout): string {
  if (statuses.length === 0) return "";
  const rules = statusColours
    .flatMap(({ words }, dxfId) => words.map((word) => ({ word, dxfId })))
    .map(({ word, dxfId }, at) =>
      element("cfRule", { type: "cellIs", dxfId, priority: at + 1, operator: "equal" }, `<formula>"${word}"</formula>`),
    );
  return element("conditionalFormatting", { sqref: statuses.map(areaReference).join(" ") }, rules);
}

/** The print area leaves the formulas' text out, which would shrink the page past reading. */
export function addPlanSheet(
  xlsx: XlsxPackage,
  shared: SharedParts,
  plan: SheetPlan<string>,
): { part: Part; printArea?: string } {
  const blocks = plan.blocks.filter((block) => !(block.kind === "grid" && block.onlyInExcel));
  const plain = runAtOnce(layOut(markedAsValues({ ...plan, blocks })));
  const layout = withFormulaTexts(plain, plan.language ?? "en");
  const drawings = layout.charts.length > 0 ? [addDrawing(xlsx, layout.charts, plan.name)] : [];
  const merges = rowMerges(layout).map((area) => element("mergeCell", { ref: areaReference(area) }));
  const rows = rowsOf(layout, shared);
  const sheet = {
    ...layout,
    rows,
    merges: list("mergeCells", merges),
    rules: rows.some(({ values }) => values.some(isNative)) ? statusRules(layout) : "",
    links: drawings.length > 0 ? element("drawing", { "r:id": linkId(0) }) : "",
  };
  const part = xlsx.add("worksheet", worksheetXml(sheet, shared), drawings);
  const { printedRows = rows.length } = plan;
  if (layout === plain && printedRows >= rows.length) return { part };
  if (printedRows === 0) return { part, printArea: noPrintArea(layout.columnWidths.length) };
  return { part, printArea: rangeAddress(0, 0, printedRows, plain.columnWidths.length) };
}
