import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { InputError } from "../../engine/input-error";
import { en, es } from "../../engine/text";
import { fileFromText, type InputFile, readBytes } from "../input-file";
import { describeSize, LIMITS } from "../limits";
import type { ZipEntry } from "./zip";

/** Stands for a cell that holds #N/A or the like, which the library would otherwise hand over as an empty one. */
const ERROR_CELL = /(<(?:\w+:)?c\s[^>]*?\bt=["'])e(["'])/g;

function dateText(date: Date): string {
  if (Number.isNaN(date.getTime())) return "#VALUE!";
  // A serial's fraction is seldom a whole number of seconds in binary.
  const [day, time] = new Date(Math.round(date.getTime() / 1000) * 1000).toISOString().slice(0, -5).split("T");
  if (date.getUTCFullYear() < 1905) return time;
  return time === "00:00:00" ? day : `${day}T${time}`;
}

function cellText(cell: unknown): string {
  if (cell === null || cell === undefined) return "";
  if (typeof cell === "string") return `"${cell.replaceAll('"', '""')}"`;
  if (typeof cell === "boolean") return String(cell).toUpperCase();
  if (typeof cell === "object") return dateText(cell as Date);
  // A fourth decimal shows that the point in 1.234 is no thousands mark.
  return String(cell).replace(/^-?\d{1,3}\.\d{3}$/, "$&0");
}

function sheetText(rows: readonly (readonly unknown[])[]): string {
  // Excel leaves each line whole in column A when the file's separator is not that of its own locale.
  const unsplit = rows.every((row) => row.slice(1).every((cell) => cell === null));
  const line = (row: readonly unknown[]): string =>
    unsplit && typeof row[0] === "string" ? row[0] : row.map(cellText).join(";");
  return rows.map((row) => `${line(row)}\n`).join("");
}

/** Checked and stored again unpacked, since the library would unpack large parts in a worker made from a blob. */
async function storedWorkbook(entries: readonly ZipEntry[], name: string): Promise<ArrayBuffer> {
  const parts = entries.filter((entry) => /\.(xml|rels)$/i.test(entry.path));
  if (parts.reduce((total, part) => total + part.sizeBytes, 0) > LIMITS.wholeTextBytes) {
    const limit = describeSize(LIMITS.wholeTextBytes);
    throw new InputError(
      {
        en: en`its sheets unpack to more than the limit of ${limit}: use the CSV file`,
        es: es`descomprimidas, sus hojas superan el límite de ${limit}: use el fichero CSV`,
      },
      { file: name },
    );
  }
  const stored: Record<string, Uint8Array> = {};
  for (const part of parts) {
    const bytes = await readBytes(part);
    const xml = part.path.includes("worksheets/") ? new TextDecoder().decode(bytes) : "";
    const shown = xml.replace(ERROR_CELL, "$1str$2");
    stored[part.path] = shown === xml ? bytes : new Uint8Array(new TextEncoder().encode(shown));
  }
  return zipSync(stored, { level: 0 }).buffer as ArrayBuffer;
}

/** Each sheet that holds anything as delimited text, a line for a row, so that one reader serves both. */
export async function workbookSheets(entries: readonly ZipEntry[], name: string): Promise<InputFile[]> {
  const sheets = await readWorkbook(await storedWorkbook(entries, name), { trim: false }).catch((error: unknown) => {
    throw new InputError(
      {
        en: `the workbook cannot be read (${(error as Error).message})`,
        es: `no se puede leer el libro (${(error as Error).message})`,
      },
      { file: name },
    );
  });
  const filled = sheets.filter(({ data }) => data.length > 0);
  if (filled.length === 0) return [fileFromText(name, "")];
  return filled.map(({ sheet, data }) =>
    fileFromText(filled.length === 1 ? name : `${name}/${sheet}`, sheetText(data)),
  );
}
