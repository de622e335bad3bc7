import { applyRules } from "./field-rules";
import { text } from "./fields";
import type { ReadOptions } from "./file-format";
import { headerKey, namedFields } from "./header";
import type { InputFile } from "./input-file";
import type { Layout } from "./layout";
import { asHeaded, headerRowOf } from "./own/as-headed";
import { unreadColumnWarnings } from "./own/unread-columns";
import { headRows, probeFile } from "./probe";
import { readDelimited, textOf } from "./read-delimited";
import { placeOf, type Table } from "./table";
import { withWarnings } from "./table-rows";
import { totalsWarnings } from "./totals";

/** A user's table saved as a file, held to the same rules as `tableFromCells` holds a range. */
export async function tableFromFile(file: InputFile, declared: Layout, options: ReadOptions): Promise<Table> {
  const part = await textOf(file, declared, options);
  const top = headRows(await probeFile(part));
  const [header = [], ...body] = top.slice(Math.max(0, headerRowOf(top, declared)));
  const layout = asHeaded(declared, header, body);
  const placed = namedFields(header, layout);
  // The word "Total" may stand in a column that is otherwise not read.
  const keys = header.map(headerKey);
  const isLabel = (key: string, column: number): boolean =>
    !placed[column] && key !== "" && keys.indexOf(key) === keys.lastIndexOf(key);
  const labels = header.filter((_, column) => isLabel(keys[column], column));
  const fields = [...layout.fields, ...labels.map((name) => text(name, { incidental: true }))];
  const read = await readDelimited(part, { ...layout, fields }, options);
  const warnings = [
    ...unreadColumnWarnings(header, body, placed, layout, read.source),
    ...totalsWarnings(
      read.columns.map(({ values }) => values),
      (row) => placeOf(read, row),
    ),
  ];
  const table = { ...read, columns: read.columns.filter(({ name }) => !labels.includes(name)) };
  return applyRules(withWarnings(table, warnings), layout);
}
