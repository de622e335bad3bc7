import { isoDay } from "../engine/calendar/day";
import { InputError, type Place } from "../engine/input-error";
import { en, es, type Language, translate } from "../engine/text";
import { AmbiguousInputError } from "./ambiguous-input-error";
import { cellsOf, isEmpty } from "./arguments";
import { isPadding } from "./blank-cells";
import { collapseDuplicates } from "./duplicates";
import { applyRules } from "./field-rules";
import type { Field, Layout } from "./layout";
import { rangeColumns } from "./range-columns";
import { type Table, tableFromRows, type Value } from "./table";
import { withWarnings } from "./table-rows";
import { totalsWarnings } from "./totals";
import { refuseKind } from "./values/convention";
import { isDateSerial, timeOfSerial } from "./values/date-text";
import { A_DATE, A_NUMBER, A_WHOLE_NUMBER, ValueReader } from "./values/value-reader";

function cellText(cell: unknown, place: Place): string {
  if (cell === null || cell === undefined) return "";
  if (typeof cell === "object")
    throw new InputError({ en: "the cell holds an error, not a value", es: "la celda contiene un error" }, place);
  return typeof cell === "boolean" ? String(cell).toUpperCase() : String(cell);
}

function cellValue(cell: unknown, field: Field, reader: ValueReader, place: Place): Value {
  if (typeof cell !== "number") return reader.read(field, cellText(cell, place), place);
  if (field.type === "number" || field.type === "integer") {
    const isRead = field.type === "integer" ? Number.isInteger(cell) : Number.isFinite(cell);
    return isRead ? cell + 0 : refuseKind(String(cell), field.type === "integer" ? A_WHOLE_NUMBER : A_NUMBER, place);
  }
  // Zero is no code and no date, so here it can only be an empty cell.
  if (cell === 0) return reader.read(field, "", place);
  if (field.type === "timestamp" && isDateSerial(cell)) return `${isoDay(Math.floor(cell))}T${timeOfSerial(cell)}`;
  return reader.read(field, String(cell), place);
}

/** A line that one of our functions put under its result, which may be another's input. */
export function isRemark([first, ...rest]: readonly unknown[]): boolean {
  return typeof first === "string" && first.startsWith("Warning: ") && isPadding(rest);
}

/** A user's range as a table. Empty rows are passed over; a 0 in a number column of a filled row is a zero. */
export function tableFromCells(range: unknown, layout: Layout, argument: string): Table {
  const cells = cellsOf(range);
  const { headerRow, placed, fields: all, warnings = [] } = rangeColumns(cells, layout, argument);
  const fields = all.filter((field) => !field.filler);
  const [spanned, positions] = [all, fields].map((some) => some.map((field) => placed.indexOf(field)));
  const isFilled = (row: number): boolean =>
    !isPadding(spanned.map((position) => cells[row][position])) && !isRemark(cells[row]);
  const dataRows = cells.map((_, row) => row).filter((row) => row >= headerRow && isFilled(row));
  const totals = totalsWarnings(
    placed.map((_, column) => dataRows.map((row) => cells[row][column])),
    (at) => ({ argument, row: dataRows[at] + 1 }),
    layout.cannotWarn,
  );

  const reader = new ValueReader(layout.dialect);
  const readRow = (row: number): Value[] =>
    fields.map((field, at) =>
      cellValue(cells[row][positions[at]], field, reader, { argument, row: row + 1, field: field.name }),
    );
  // A text with two readings waits until the other rows have had their say.
  const firstTry = dataRows.map((row) => {
    try {
      return readRow(row);
    } catch (error) {
      if (error instanceof AmbiguousInputError) return undefined;
      throw error;
    }
  });
  const rows = firstTry.map((values, at) => values ?? unambiguous(() => readRow(dataRows[at])));
  const identity = { family: layout.family, name: layout.name, source: argument };
  const table = tableFromRows(
    identity,
    fields,
    rows,
    dataRows.map((row) => row + 1),
  );
  const distinct = collapseDuplicates(withWarnings({ ...table, fromRange: true }, reader.warnings), layout);
  return applyRules(withWarnings(distinct, [...warnings, ...totals]), { ...layout, fields });
}

export function optionalTable(range: unknown, layout: Layout, argument: string): Table | undefined {
  return isEmpty(range) ? undefined : tableFromCells(range, layout, argument);
}

/** A function has no way to be told the choice, so its remedy is another. */
function unambiguous(read: () => Value[]): Value[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof AmbiguousInputError)) throw error;
    const kind = error.choice === "dateOrder" ? A_DATE : A_NUMBER;
    const doubt = (language: Language): string => translate(error.why, language).replace(/:[^:]*$/, "");
    const why = {
      en: en`${doubt("en")}: enter it as ${kind}, not as text`,
      es: es`${doubt("es")}: introdúzcalo como ${kind}, no como texto`,
    };
    throw new InputError(why, error.place);
  }
}
