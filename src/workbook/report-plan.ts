import type { Text } from "../engine/text";
import type { Report, ReportTable } from "../report/report";
import { chartRowCount } from "./layout/chart-layout";
import type { Block, SheetPlan, TextBlock } from "./sheet-plan";

/** A header further down than this would take too much of the window if it were frozen. */
const MOST_FROZEN_ROWS = 8;
const RECORD_NOTE = {
  en: "Values as calculated when this sheet was written. They do not follow later edits.",
  es: "Valores calculados al escribir esta hoja. No recogen cambios posteriores.",
};

/** A table's heading, values and chart, from a given row down. `nextRow` leaves one row free. */
function tableBlocks(table: ReportTable, row: number): { blocks: Block[]; nextRow: number } {
  const blocks: Block[] = [
    { kind: "heading", row, column: 0, text: table.title },
    {
      kind: "grid",
      row: row + 1,
      column: 0,
      header: table.columns.map((column) => column.label),
      rows: table.rows,
      formats: table.columns.map((column) => column.format),
      rowFormats: table.rowFormats,
      lastRowIsTotal: table.lastRowIsTotal,
      runsOn: true,
    },
  ];
  const nextRow = row + table.rows.length + 3;
  if (!table.chart || table.chart.kind === "line") return { blocks, nextRow };
  blocks.push({ kind: "chart", row: nextRow, column: 0, chart: table.chart });
  return { blocks, nextRow: nextRow + chartRowCount(table.chart) + 1 };
}

/** A report as a sheet of values. A verdict and warnings come before the figures that they qualify. */
export function reportPlan(report: Report, sheetName: Text, verdict?: Pick<TextBlock, "kind" | "text">): SheetPlan {
  const blocks: Block[] = [
    { kind: "title", row: 0, column: 0, text: report.title },
    { kind: "note", row: 1, column: 0, text: RECORD_NOTE },
  ];
  let row = 2;
  if (verdict) blocks.push({ ...verdict, row: row++, column: 0 });
  for (const warning of report.warnings) blocks.push({ kind: "warning", row: row++, column: 0, text: warning });
  row++;
  const isOneList = report.tables.length === 1 && !report.tables[0].chart && row + 2 <= MOST_FROZEN_ROWS;
  const frozenRows = isOneList ? row + 2 : 0;
  for (const table of report.tables) {
    const placed = tableBlocks(table, row);
    blocks.push(...placed.blocks);
    row = placed.nextRow;
  }
  for (const note of report.notes) blocks.push({ kind: "note", row: row++, column: 0, text: note });
  return { name: sheetName, blocks, frozenRows };
}
