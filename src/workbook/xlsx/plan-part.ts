import { rangeAddress } from "../address";
import { layOut } from "../layout/lay-out";
import type { Area, SheetLayout } from "../layout/sheet-layout";
import { STATUS_COLOURS, STYLES, type Style } from "../layout/style";
import { LINE_POINTS, wrappedHeightPoints } from "../layout/text-size";
import { runAtOnce } from "../pacing";
import { valueOf, type Constant, type SheetPlan } from "../sheet-plan";
import { addDrawing } from "./chart-part";
import { markedAsValues, withFormulaTexts } from "./formula-texts";
import { linkId, type Part, type XlsxPackage } from "./package";
import type { SharedParts } from "./shared-parts";
import { worksheetXml, type XlsxRow } from "./worksheet";
import { areaReference, element, list } from "./xml";

/** Not every viewer fits rows when it opens a file. */
function fittedHeightPoints(values: readonly Constant[], styles: readonly Style[], widths: readonly number[]): number {
  const heights = styles.map(({ wrap, sizePoints = 0 }, column) => {
    const value = values[column];
    return wrap && typeof value === "string" ? wrappedHeightPoints(value, widths[column]) : sizePoints * 1.5;
  });
  return Math.max(LINE_POINTS, ...Object.values(heights));
}

function rowMerges({ merges }: SheetLayout): Area[] {
  return merges.flatMap((area) =>
    Array.from({ length: area.rowCount }, (_, down) => ({ ...area, row: area.row + down, rowCount: 1 })),
  );
}

/** Nothing recalculates in this file, so spills cannot grow and status colours are fixed. */
function rowsOf(layout: SheetLayout, shared: SharedParts): XlsxRow[] {
  const rowCount = layout.contents.reduce((last, content) => Math.max(last, content.row + content.rowCount), 0);
  const rows = Array.from({ length: rowCount }, () => ({ values: [] as Constant[], styles: [] as Style[] }));
  const paint = (area: Area, styleOf: (value: Constant) => Style | undefined): void => {
    for (const { values, styles } of rows.slice(area.row, area.row + area.rowCount)) {
      for (let column = area.column; column < area.column + area.columnCount; column++) {
        styles[column] = { ...styles[column], ...styleOf((values[column] ??= null)) };
      }
    }
  };
  for (const { row, column, cells } of layout.contents) {
    cells.forEach((values, down) => {
      values.forEach((cell, across) => (rows[row + down].values[column + across] = valueOf(cell)));
    });
  }
  for (const look of layout.looks) paint(look, () => look.style);
  for (const area of layout.statuses) {
    paint(area, (value) => {
      const status = STATUS_COLOURS.find(({ words }) => words.includes(String(value).toLowerCase()));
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
    styles: styles.map((style) => shared.styleNumber(style)),
    heightPoints: layout.rowHeightsPoints.get(row) ?? fitted(row),
  }));
}

/** The print area leaves the formulas' text out, which would shrink the page past reading. */
export function addPlanSheet(
  xlsx: XlsxPackage,
  shared: SharedParts,
  plan: SheetPlan,
): { part: Part; printArea?: string } {
  const plain = runAtOnce(layOut(markedAsValues(plan)));
  const layout = withFormulaTexts(plain);
  const drawings = layout.charts.length > 0 ? [addDrawing(xlsx, layout.charts, plan.name)] : [];
  const merges = rowMerges(layout).map((area) => element("mergeCell", { ref: areaReference(area) }));
  const sheet = {
    ...layout,
    rows: rowsOf(layout, shared),
    merges: list("mergeCells", merges),
    links: drawings.length > 0 ? element("drawing", { "r:id": linkId(0) }) : "",
  };
  const part = xlsx.add("worksheet", worksheetXml(sheet, shared), drawings);
  if (layout === plain) return { part };
  return { part, printArea: `'${plan.name}'!${rangeAddress(0, 0, sheet.rows.length, plain.columnWidths.length)}` };
}
