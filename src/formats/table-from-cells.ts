import { isoDay } from "../engine/calendar/day";
import { InputError, type Place } from "../engine/input-error";
import { AmbiguousInputError } from "./ambiguous-input-error";
import { isPadding } from "./blank-cells";
import { collapseDuplicates } from "./duplicates";
import { describeColumns, fieldsOfHeader, headerIndex, isNeeded } from "./header";
import type { Field, Layout } from "./layout";
import { type Table, tableFromRows, type Value } from "./table";
import { withWarnings } from "./table-rows";
import { isDateSerial, timeOfSerial } from "./values/date-text";
import { ValueReader } from "./values/value-reader";

const HEADER_ROWS = 10;

function cellText(cell: unknown, place: Place): string {
  if (cell === null || cell === undefined) return "";
  if (typeof cell === "object") throw new InputError("the cell holds an error, not a value", place);
  return typeof cell === "boolean" ? String(cell).toUpperCase() : String(cell);
}

function cellValue(cell: unknown, field: Field, reader: ValueReader, place: Place): Value {
  if (typeof cell !== "number") return reader.read(field, cellText(cell, place), place);
  if (field.type === "number" || field.type === "integer") {
    if (!Number.isFinite(cell)) throw new InputError(`${cell} is not a number`, place);
    if (field.type === "integer" && !Number.isInteger(cell))
      throw new InputError(`${cell} is not a whole number`, place);
    return cell + 0;
  }
  // Zero is no code and no date, so here it can only be an empty cell.
  if (cell === 0) return reader.read(field, "", place);
  if (field.type === "timestamp" && isDateSerial(cell)) return `${isoDay(Math.floor(cell))}T${timeOfSerial(cell)}`;
  return reader.read(field, String(cell), place);
}

/** A range with a header as a table. Empty rows are passed over; a 0 in a number column of a filled row is a zero. */
export function tableFromCells(cells: readonly (readonly unknown[])[], layout: Layout, argumentName: string): Table {
  const top = cells.slice(0, HEADER_ROWS).map((row) => row.map((cell) => (typeof cell === "string" ? cell : "")));
  const header = headerIndex(top, layout);
  if (header < 0) {
    const needed = layout.fields.filter(isNeeded);
    const columns = describeColumns(needed.length > 0 ? needed : layout.fields);
    throw new InputError(`the range must start with a header that has ${columns}`, { argument: argumentName });
  }
  const placed = fieldsOfHeader(top[header], layout, { argument: argumentName, row: header + 1 });
  const fields = layout.fields.filter((field) => !field.filler);
  const positions = fields.map((field) => placed.indexOf(field));
  const isFilled = (row: number): boolean => !isPadding(positions.map((position) => cells[row][position]));
  const filledRows = cells.map((_, row) => row).filter((row) => row > header && isFilled(row));

  const reader = new ValueReader(layout.dialect);
  const readRow = (row: number): Value[] =>
    fields.map((field, at) =>
      cellValue(cells[row][positions[at]], field, reader, { argument: argumentName, row: row + 1, field: field.name }),
    );
  // A text with two readings waits until the other rows have had their say.
  const firstTry = filledRows.map((row) => {
    try {
      return readRow(row);
    } catch (error) {
      if (error instanceof AmbiguousInputError) return undefined;
      throw error;
    }
  });
  const rows = firstTry.map((values, at) => values ?? unambiguous(() => readRow(filledRows[at])));
  const identity = { family: layout.family, name: layout.name, source: argumentName };
  const table = tableFromRows(
    identity,
    fields,
    rows,
    filledRows.map((row) => row + 1),
  );
  return collapseDuplicates(withWarnings({ ...table, fromRange: true }, reader.warnings), layout);
}

/** A function has no way to be told the choice, so its remedy is another. */
function unambiguous(read: () => Value[]): Value[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof AmbiguousInputError)) throw error;
    const doubt = error.reason.slice(0, error.reason.lastIndexOf(":"));
    throw new InputError(
      `${doubt}: enter it as a ${error.choice === "dateOrder" ? "date" : "number"}, not as text`,
      error.place,
    );
  }
}
