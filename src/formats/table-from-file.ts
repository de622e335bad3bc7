import { unpack } from "./archive/unpack";
import { applyRules } from "./field-rules";
import type { ReadOptions } from "./file-format";
import type { InputFile } from "./input-file";
import type { Layout } from "./layout";
import { unreadColumnWarnings } from "./own/unread-columns";
import { headRows, probeFile } from "./probe";
import { readDelimited } from "./read-delimited";
import type { Table } from "./table";
import { withWarnings } from "./table-rows";

/** A user's table saved as a file, held to the same rules as `tableFromCells` holds a range. */
export async function tableFromFile(file: InputFile, layout: Layout, options: ReadOptions): Promise<Table> {
  const table = await readDelimited(file, layout, options);
  // A workbook or a zip holds the table in one of its parts.
  const part = (await unpack([file], options)).find((unpacked) => unpacked.file.name === table.source);
  const top = part ? headRows(await probeFile(part.file)) : [];
  return applyRules(withWarnings(table, unreadColumnWarnings(top, layout, table.source)), layout);
}
