import { cached } from "../engine/cache";
import { detectSeparator, type TextRow, textRows } from "./delimited/text-rows";
import type { FileProbe } from "./file-format";
import { headerIndex, isNeeded, namedFields } from "./header";
import { baseName, type InputFile } from "./input-file";
import type { Layout } from "./layout";
import { decodeText, joinBytes, textChunks } from "./text-encoding";

const HEAD_BYTES = 16 * 1024;
/** Titles and export details take fewer rows than this. */
const HEAD_ROWS = 25;
/** A few rows this full are enough: they are the table itself. */
const FULL_ROWS = { count: 4, cells: 12 };

export const probeFile = cached(async (file: InputFile): Promise<FileProbe> => {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of textChunks(file)) {
    const piece = new Uint8Array(chunk.subarray(0, HEAD_BYTES - length));
    pieces.push(piece);
    length += piece.length;
    if (length === HEAD_BYTES) break;
  }
  return { baseName: baseName(file), head: decodeText(joinBytes(pieces)) };
});

export interface DelimitedHead {
  readonly separator: string;
  readonly rows: readonly TextRow[];
}

function firstRows(head: string, separator: string): TextRow[] {
  const rows: TextRow[] = [];
  let fullRows = 0;
  for (const row of textRows(head, separator)) {
    if (row.cells.filter(Boolean).length >= FULL_ROWS.cells) fullRows++;
    if (rows.push(row) === HEAD_ROWS || fullRows === FULL_ROWS.count) break;
  }
  return rows;
}

export const delimitedHead = cached(({ head }: FileProbe): DelimitedHead => {
  const separator = detectSeparator(head);
  return { separator, rows: firstRows(head, separator) };
});

/** The first rows that hold anything, split into trimmed cells. The last may be incomplete. */
export function headRows(probe: FileProbe): string[][] {
  return delimitedHead(probe).rows.map((row) => [...row.cells]);
}

/** Whether one of the first rows is a header with every column that the layout needs. */
export function hasHeaderOf(probe: FileProbe, layout: Layout): boolean {
  const rows = headRows(probe);
  const header = rows[headerIndex(rows, layout)];
  if (!header) return false;
  const named = namedFields(header, layout);
  return layout.fields.every((field) => !isNeeded(field) || named.includes(field));
}
