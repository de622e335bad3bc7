import { english } from "../engine/text";
import { formatOf, formatValue, isNumeric } from "../report/format-value";
import type { Report, ReportTable } from "../report/report";

/** A file's text must not move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

function renderTable(table: ReportTable): string[] {
  const header = table.columns.map((column) => english(column.label));
  const body = table.rows.map((row, position) =>
    row.map((value, column) => formatValue(value, formatOf(table, position, column), "en")),
  );
  const widths = header.map((label, column) =>
    body.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), label.length),
  );
  const line = (cells: readonly string[]): string =>
    cells
      .map((cell, column) =>
        isNumeric(table.columns[column].format) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]),
      )
      .join("  ")
      .trimEnd();
  return [
    english(table.title),
    line(header),
    line(header.map((label) => "-".repeat(label.length))),
    ...body.map(line),
    "",
  ];
}

export function renderReport(report: Report): string {
  const title = english(report.title);
  const lines = [
    title,
    "=".repeat(title.length),
    ...report.warnings.map((warning) => `Warning: ${english(warning)}`),
    "",
    ...report.tables.flatMap(renderTable),
    ...report.notes.map(english),
  ];
  return `${lines.map(printable).join("\n").trimEnd()}\n`;
}
