import { widthPoints } from "../layout/text-size";
import { dataRow, TABLE_STYLE, type DataSheet } from "../stored/data-sheet";
import { align } from "./apply-style";
import { asTyped, rowsPerBatch, type Writing } from "./run";

const COLUMN_BYTES = 5_000;

export async function fillDataSheet(
  writing: Writing,
  sheet: Excel.Worksheet,
  { table, looks, rowBytes, tableName }: DataSheet & { readonly tableName: string },
  onRowsWritten: (rowCount: number) => void,
): Promise<void> {
  const batchRows = rowsPerBatch(looks.length, rowBytes);
  for (let start = 0; start < table.rowCount; start += batchRows) {
    const length = Math.min(batchRows, table.rowCount - start);
    const rows = Array.from({ length }, (_, row) => dataRow(table, start + row).map(asTyped));
    await writing.sendRepeatable(() => (sheet.getRangeByIndexes(start + 1, 0, length, looks.length).values = rows));
    onRowsWritten(length);
  }
  sheet.getRangeByIndexes(0, 0, 1, looks.length).values = [looks.map(({ header }) => asTyped(header))];
  // An Excel table has at least one row below its header.
  const bodyRows = Math.max(table.rowCount, 1);
  const added = sheet.tables.add(sheet.getRangeByIndexes(0, 0, bodyRows + 1, looks.length), true);
  added.name = tableName;
  added.style = TABLE_STYLE;
  // Formats come after the values: a cell already formatted as text may keep the apostrophe.
  for (const [column, { numberFormat, alignment, width }] of looks.entries()) {
    await writing.reserve(COLUMN_BYTES);
    sheet.getRangeByIndexes(1, column, bodyRows, 1).numberFormat = [[numberFormat]];
    const { format } = sheet.getRangeByIndexes(0, column, bodyRows + 1, 1);
    format.columnWidth = widthPoints(width);
    align(format, alignment);
  }
  await writing.send();
}
