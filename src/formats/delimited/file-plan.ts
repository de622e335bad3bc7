import { InputError, placeText } from "../../engine/input-error";
import { en, es, type Text } from "../../engine/text";
import type { FileProbe } from "../file-format";
import { type ColumnFields, describeColumns, fieldsOfHeader, headerIndex, isNeeded } from "../header";
import type { Field, Layout } from "../layout";
import { delimitedHead } from "../probe";
import type { TextRow } from "./text-rows";

/** How a delimited file is laid out, as its first rows show. */
export interface FilePlan {
  readonly separator: string;
  /** Up to and including the count of any repeating group. */
  readonly fields: ColumnFields;
  readonly header?: TextRow;
  readonly firstDataLine: number;
  /** Every row has at least this many fields. */
  readonly leastFields: number;
  readonly warnings: readonly Text[];
}

const filled = (row: TextRow): string[] => row.cells.filter((cell) => cell !== "");
const opensWithDigit = (cell: string): boolean => /^[-+]?\d/.test(cell);

/** Too narrow to be a row of the table, and not opening with a figure as a damaged row might. */
function isTitle(row: TextRow, width: number): boolean {
  return filled(row).length < Math.min(4, width) && !opensWithDigit(filled(row)[0]);
}

/** Fillers are not read, and neither is anything after the count of a repeating group. */
function readFields(fields: ColumnFields): ColumnFields {
  const count = fields.findIndex((field) => field?.repeats);
  return fields.slice(0, count < 0 ? undefined : count + 1).map((field) => (field?.filler ? undefined : field));
}

function planByHeader(
  rows: readonly TextRow[],
  index: number,
  layout: Layout,
  file: string,
): Omit<FilePlan, "separator"> {
  const header = rows[index];
  const place = { file, line: header.line };
  const fields = readFields(fieldsOfHeader(header.cells, layout, place));
  // Sorting a sheet can move the header below some of its rows.
  const isData = (row: TextRow): boolean =>
    row.cells.length === header.cells.length &&
    filled(row).length > Math.max(2, filled(header).length / 3) &&
    row.cells.some((cell, position) => fields[position] && fields[position].type !== "text" && opensWithDigit(cell));
  const firstDataLine = rows.slice(0, index).find(isData)?.line ?? header.nextLine;
  const isOwn = layout.family === "own";
  const isAbsent = (field: Field): boolean => !field.filler && !fields.includes(field);
  const absent = isOwn ? [] : layout.fields.slice(0, layout.minimumFields).filter(isAbsent);
  const warning = {
    en: en`${placeText(place)}: the header lacks ${describeColumns(absent)}, read as blank`,
    es: es`${placeText(place)}: la cabecera no incluye ${describeColumns(absent)}, cuyo valor se deja en blanco`,
  };
  // People who type a table leave out its last, optional cells.
  const lastNeeded = isOwn
    ? fields.findLastIndex((field) => field && isNeeded(field))
    : header.cells.slice(0, fields.length).findLastIndex((cell) => cell !== "");
  return { fields, header, firstDataLine, leastFields: lastNeeded + 1, warnings: absent.length > 0 ? [warning] : [] };
}

function planByOrder(rows: readonly TextRow[], layout: Layout, file: string): Omit<FilePlan, "separator"> {
  const fields = readFields(layout.fields);
  const leastFields = Math.min(layout.minimumFields ?? fields.length, fields.length);
  // If nothing but titles is in sight, the file is something else, and its first row will say so.
  const first: TextRow | undefined = rows.find((row) => !isTitle(row, leastFields)) ?? rows[0];
  const isForeignHeader =
    first !== undefined &&
    filled(first).length >= leastFields &&
    fields.some((field) => field?.type === "date") &&
    !first.cells.some(opensWithDigit);
  if (!isForeignHeader) return { fields, firstDataLine: first?.line ?? 1, leastFields, warnings: [] };
  const place = placeText({ file, line: first.line });
  const warning = {
    en: en`${place}: the header's names are not those of ${layout.name}, so columns are read in the specification's order`,
    es: es`${place}: los nombres de la cabecera no son los de ${layout.name}, por lo que las columnas se leen en el orden de la especificación`,
  };
  return { fields, header: first, firstDataLine: first.nextLine, leastFields, warnings: [warning] };
}

export function planFile(probe: FileProbe, layout: Layout, file: string): FilePlan {
  const { separator, rows } = delimitedHead(probe);
  const index = headerIndex(
    rows.map((row) => row.cells),
    layout,
  );
  if (index >= 0) return { separator, ...planByHeader(rows, index, layout, file) };
  if (layout.family !== "own") return { separator, ...planByOrder(rows, layout, file) };
  if (rows.length === 0) throw new InputError({ en: "the file is empty", es: "el fichero está vacío" }, { file });
  const needed = layout.fields.filter(isNeeded);
  const columns = describeColumns(needed.length > 0 ? needed : layout.fields);
  throw new InputError(
    { en: en`expected a header with ${columns}`, es: es`se esperaba una cabecera con ${columns}` },
    { file, line: rows[0].line },
  );
}
