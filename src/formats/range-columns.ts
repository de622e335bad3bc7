// Where a range's data starts, and which field each of its columns holds.
import { InputError } from "../engine/input-error";
import { en, es } from "../engine/text";
import { filledRows } from "./arguments";
import { isPadding } from "./blank-cells";
import { type ColumnFields, describeColumns, fieldsOfHeader, headerIndex, isNeeded } from "./header";
import type { Layout } from "./layout";
import { unreadColumnWarnings } from "./own/unread-columns";

export interface RangeColumns {
  /** The header's row in the range, from 1, or 0 if there is none. */
  readonly headerRow: number;
  readonly placed: ColumnFields;
  readonly warnings?: readonly string[];
}

const HEADER_ROWS = 10;

function inOrder(range: unknown[][], headerRow: number, placed: ColumnFields, argument: string): RangeColumns {
  const stray = range.findIndex((cells, position) => position >= headerRow && !isPadding(cells.slice(placed.length)));
  if (stray < 0) return { headerRow, placed };
  const names = placed.map((field) => field?.name).join(", ");
  const why = { en: `the columns are ${names} and no more`, es: `las columnas son ${names} y ninguna más` };
  throw new InputError(why, { argument, row: stray + 1 });
}

function byPlace(range: unknown[][], { fields, isHeader, further }: Layout, argument: string): RangeColumns {
  const [first, ...body] = filledRows(range);
  const place = { argument, row: first?.row };
  const headerRow = first && isHeader?.(first.cells, place) ? first.row : 0;
  if (!further || headerRow === 0) return inOrder(range, headerRow, fields, argument);
  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.length), first.cells.length);
  const isSpare = (column: number): boolean => [first, ...body].every(({ cells }) => isPadding([cells[column]]));
  const placed = Array.from(
    { length: width },
    (_, column) => fields[column] ?? (isSpare(column) ? undefined : further(first.cells[column], column + 1, place)),
  );
  return { headerRow, placed };
}

export function rangeColumns(range: unknown[][], layout: Layout, argument: string): RangeColumns {
  if (layout.isHeader) return byPlace(range, layout, argument);
  const top = range.slice(0, HEADER_ROWS).map((row) => row.map((cell) => (typeof cell === "string" ? cell : "")));
  const header = headerIndex(top, layout);
  if (header >= 0) {
    const placed = fieldsOfHeader(top[header], layout, { argument, row: header + 1 });
    return { headerRow: header + 1, placed, warnings: unreadColumnWarnings(top, layout, argument) };
  }
  if (layout.order) return inOrder(range, 0, fieldsOfHeader(layout.order, layout, { argument }), argument);
  const needed = layout.fields.filter(isNeeded);
  const columns = describeColumns(needed.length > 0 ? needed : layout.fields);
  const why = {
    en: en`the range must start with a header that has ${columns}`,
    es: es`el rango debe empezar por una cabecera con ${columns}`,
  };
  throw new InputError(why, { argument });
}
