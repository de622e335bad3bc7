import { zipSync } from "fflate";
import { fileFromBytes, type InputFile } from "../../src/formats/input-file";
import { plainValue, rowIndexes, type Table } from "../../src/formats/table";
import type { ClearingDay } from "../../src/session/clearing-day";
import { editRows, sampleTexts, type SampleTexts } from "./sample";

/** The sample cut down to two trades, a month of fixings and its last twelve days of history, for quick tests. */
export function smallSample(): SampleTexts {
  let texts = sampleTexts();
  texts = editRows(texts, "CCOUPONS", (row) => (row["CCP Trade Id"] <= "T000002" ? row : null));
  texts = editRows(texts, "CFIXING", (row) => (row["Fixing Date"] >= "2026-05-15" ? row : null));
  const [header, ...rows] = texts.CSCENARIOS.split("\r\n");
  return { ...texts, CSCENARIOS: [header, ...rows.filter((row) => /"HYP"|"HIS";2026-06|^$/.test(row))].join("\r\n") };
}

export function rowsOfTable(table: Table) {
  return rowIndexes(table).map((row) => table.columns.map((column) => plainValue(column, row)));
}

/** What a day holds, without where it came from. */
export function contentOf(day: ClearingDay) {
  const tables = day.tables.map((table) => [
    table.name,
    { columns: table.columns.map((column) => column.name), rows: rowsOfTable(table) },
  ]);
  return { date: day.date, tables: Object.fromEntries(tables) };
}

export function utf8(text: string): Uint8Array {
  return new Uint8Array(new TextEncoder().encode(text));
}

export function zipOf(entries: Record<string, string | Uint8Array>, level: 0 | 6 = 6): Uint8Array {
  const bytes = Object.entries(entries).map(([name, entry]) => [name, typeof entry === "string" ? utf8(entry) : entry]);
  return zipSync(Object.fromEntries(bytes), { level, mtime: "2026-06-17" });
}

type Cell = string | number | Date | null;

function cellXml(value: Cell, row: number, column: number): string {
  const letter = (index: number) => String.fromCharCode(65 + index);
  const address = `${column < 26 ? "" : letter(Math.floor(column / 26) - 1)}${letter(column % 26)}${row + 1}`;
  if (value === null) return "";
  if (value instanceof Date) return `<c r="${address}" s="1"><v>${value.getTime() / 86_400_000 + 25569}</v></c>`;
  if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${value.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</t></is></c>`;
}

/** The least that makes a workbook of one sheet. Dates are serials with Excel's short date format. */
export function xlsxOf(rows: readonly (readonly Cell[])[]): Uint8Array {
  const relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const relation = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="${relations}/${type}" Target="${target}"/>`;
  const data = rows.map(
    (cells, row) => `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, row, column)).join("")}</row>`,
  );
  return zipOf({
    "xl/workbook.xml": `<workbook xmlns:r="${relations}"><sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${relation("rId1", "worksheet", "worksheets/sheet1.xml")}${relation("rId2", "styles", "styles.xml")}</Relationships>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    "xl/worksheets/sheet1.xml": `<worksheet><sheetData>${data.join("")}</sheetData></worksheet>`,
  });
}

/** A file that arrives a few bytes at a time, each piece in the same buffer. */
export function fileInPieces(name: string, bytes: Uint8Array, pieceBytes: number): InputFile {
  return {
    ...fileFromBytes(name, bytes),
    async *chunks() {
      const buffer = new Uint8Array(pieceBytes);
      for (let start = 0; start < bytes.length; start += pieceBytes) {
        const piece = bytes.subarray(start, start + pieceBytes);
        buffer.set(piece);
        yield buffer.subarray(0, piece.length);
      }
    },
  };
}
