// Where a range's data starts, and which field each of its columns holds.
import { InputError } from "../engine/input-error";
import { en, es, type Text } from "../engine/text";
import { filledRows } from "./arguments";
import { isPadding } from "./blank-cells";
import { type ColumnFields, describeColumns, fieldsOfHeader, headerKey, isNeeded, namedFields } from "./header";
import type { Field, Layout } from "./layout";
import { asHeaded, headerRowOf, headings, underHeading } from "./own/as-headed";
import { BYSTANDER, unreadColumnWarnings } from "./own/unread-columns";
import { splitHeading } from "./values/units";

export interface RangeColumns {
  /** The header's row in the range, from 1, or 0 if there is none. */
  readonly headerRow: number;
  readonly placed: ColumnFields;
  /** As this range heads them: those of the layout, then a grid's further ones. */
  readonly fields: readonly Field[];
  readonly warnings?: readonly Text[];
}

const HEADER_ROWS = 10;

function inOrder(range: unknown[][], declared: Layout, order: readonly string[], argument: string): RangeColumns {
  const layout = asHeaded(declared, [], []);
  const stray = range.findIndex((cells) => !isPadding(cells.slice(order.length)));
  if (stray < 0) return { headerRow: 0, placed: fieldsOfHeader(order, layout, { argument }), fields: layout.fields };
  const names = order.join(", ");
  const why = { en: `the columns are ${names} and no more`, es: `las columnas son ${names} y ninguna más` };
  throw new InputError(why, { argument, row: stray + 1 });
}

function asGrid(range: unknown[][], layout: Layout, argument: string): RangeColumns {
  const [first, ...body] = filledRows(range);
  if (!first) return { headerRow: 0, placed: layout.fields, fields: layout.fields };
  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.length), first.cells.length);
  const placed = Array.from({ length: Math.max(width, layout.fields.length) }, (_, column) => {
    const [heading, below] = [first.cells[column], body.map(({ cells }) => cells[column])];
    const isSpare = isPadding([heading]) && isPadding(below);
    const field =
      layout.fields[column] ??
      (isSpare ? undefined : layout.further?.(heading, column + 1, { argument, row: first.row }));
    // A unit in the corner is that of every column with none of its own.
    const withUnit = splitHeading(String(heading)).said === "" ? first.cells[0] : heading;
    return field && underHeading(field, String(withUnit), below);
  });
  return { headerRow: first.row, placed, fields: placed.filter((field) => field !== undefined) };
}

/** A needed column that no heading names is the one in its place, unless that is plainly something else. */
function namedByPlace(header: readonly string[], layout: Layout): string[] {
  const named = namedFields(header, layout);
  return header.map((heading, column) => {
    const field = layout.fields[column];
    const isOpen = field && isNeeded(field) && !named.includes(field) && !named[column];
    return isOpen && !BYSTANDER.test(headerKey(heading)) ? field.name : heading;
  });
}

function byName(range: unknown[][], headerRow: number, declared: Layout, argument: string): RangeColumns {
  const [[written], body] = [headings([range[headerRow - 1]]), range.slice(headerRow)];
  const layout = asHeaded(declared, written, body);
  const header = layout.isHeader ? namedByPlace(written, layout) : written;
  const placed = fieldsOfHeader(header, layout, { argument, row: headerRow });
  const warnings = unreadColumnWarnings(header, body, placed, layout, argument);
  return { headerRow, placed, fields: layout.fields, warnings };
}

export function rangeColumns(range: unknown[][], layout: Layout, argument: string): RangeColumns {
  if (layout.further) return asGrid(range, layout, argument);
  const first = range.findIndex((cells) => !isPadding(cells));
  const isFirst = first >= 0 && layout.isHeader?.(range[first]);
  const header = isFirst ? first : headerRowOf(range.slice(0, Math.max(first, 0) + HEADER_ROWS), layout);
  if (header >= 0) return byName(range, header + 1, layout, argument);
  if (layout.order) return inOrder(range, layout, layout.order, argument);
  const needed = layout.fields.filter(isNeeded);
  const columns = describeColumns(needed.length > 0 ? needed : layout.fields);
  const why = {
    en: en`the range must start with a header that has ${columns}`,
    es: es`el rango debe empezar por una cabecera con ${columns}`,
  };
  throw new InputError(why, { argument });
}
