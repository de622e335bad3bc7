import { zipSync } from "fflate";
import writeXlsxFile from "write-excel-file/universal";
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

export async function xlsxOf(rows: readonly (readonly (string | number | Date | null)[])[]): Promise<Uint8Array> {
  const data = rows.map((row) =>
    row.map((value) => (value instanceof Date ? { value, type: Date, format: "dd/mm/yyyy" } : value)),
  );
  return new Uint8Array(await (await writeXlsxFile(data as any).toBlob()).arrayBuffer());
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
