import { InputError } from "../engine/input-error";
import { unpack } from "./archive/unpack";
import { scanFile } from "./delimited/scan-file";
import { TableBuilder } from "./delimited/table-builder";
import { collapseDuplicates } from "./duplicates";
import type { ReadOptions } from "./file-format";
import type { InputFile } from "./input-file";
import type { Layout } from "./layout";
import { hasHeaderOf, probeFile } from "./probe";
import type { Table } from "./table";
import { withWarnings } from "./table-rows";

/** The file itself, or the one sheet or entry in it that holds the table. */
export async function textOf(file: InputFile, layout: Layout, options: ReadOptions): Promise<InputFile> {
  const inside = (await unpack([file], options)).map((unpacked) => unpacked.file);
  if (inside.length === 1) return inside[0];
  const fitting: InputFile[] = [];
  for (const candidate of inside) if (hasHeaderOf(await probeFile(candidate), layout)) fitting.push(candidate);
  if (fitting.length === 1) return fitting[0];
  const reason = {
    en: `expected one sheet or file in it with the columns of ${layout.name}, but found ${fitting.length}`,
    es: `se esperaba dentro una sola hoja o fichero con las columnas de ${layout.name}, pero hay ${fitting.length}`,
  };
  throw new InputError(reason, { file: file.name });
}

/** A delimited file as a table with every column of its layout, however it was saved: docs/input.md. */
export async function readDelimited(file: InputFile, layout: Layout, options: ReadOptions = {}): Promise<Table> {
  const text = await textOf(file, layout, options);
  const { sink, warnings } = await scanFile(
    text,
    layout,
    options,
    (fields, expectedRows) => new TableBuilder(text.name, layout, fields, expectedRows),
  );
  return collapseDuplicates(withWarnings(sink.table(), warnings), layout);
}
