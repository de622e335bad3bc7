import { layOut } from "../layout/lay-out";
import type { Area, SheetLayout } from "../layout/sheet-layout";
import { STATUS_COLOURS, STYLES, type Style } from "../layout/style";
import { runAtOnce } from "../pacing";
import { valueOf, type Constant, type SheetPlan } from "../sheet-plan";
import { addDrawing } from "./chart-part";
import { withFormulaTexts } from "./formula-texts";
import { linkId, type Part, type XlsxPackage } from "./package";
import type { SharedParts } from "./shared-parts";
import { worksheetXml, type XlsxRow } from "./worksheet";
import { areaReference, element, list } from "./xml";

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
  return rows.map(({ values, styles }, row) => ({
    values,
    styles: styles.map((style) => shared.styleNumber(style)),
    heightPoints: layout.rowHeightsPoints.get(row),
  }));
}

export function addPlanSheet(xlsx: XlsxPackage, shared: SharedParts, plan: SheetPlan): Part {
  const layout = withFormulaTexts(runAtOnce(layOut(plan)));
  const drawings = layout.charts.length > 0 ? [addDrawing(xlsx, layout.charts, plan.name)] : [];
  const merges = layout.merges.map((area) => element("mergeCell", { ref: areaReference(area) }));
  const sheet = {
    ...layout,
    rows: rowsOf(layout, shared),
    isReport: true,
    merges: list("mergeCells", merges),
    links: drawings.length > 0 ? element("drawing", { "r:id": linkId(0) }) : "",
  };
  return xlsx.add("worksheet", worksheetXml(sheet, shared), drawings);
}
