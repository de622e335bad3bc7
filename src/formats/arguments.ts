// One value that a user gave: a function's argument or a flag.
import { type Day, dayOf } from "../engine/calendar/day";
import { InputError, type Place } from "../engine/input-error";
import type { Text } from "../engine/text";
import { isBlank, isPadding } from "./blank-cells";
import type { Words } from "./layout";
import { quoted } from "./values/convention";
import { dateReadings } from "./values/date-text";
import { checked, type NumberRule, refuseValue } from "./values/rules";
import { typedReadings } from "./values/units";
import { A_NUMBER, cleanText } from "./values/value-reader";
import { wordOf } from "./values/words";

/** An argument's name, or a place inside it. */
type Where = string | Place;

function placeOf(where: Where): Place {
  return typeof where === "string" ? { argument: where } : where;
}

function refuse(expected: Text, cell: unknown, where: Where): never {
  const written = typeof cell === "string" ? quoted(cell) : String(cell);
  const found = typeof cell === "object" ? { en: "an error value", es: "un valor de error" } : written;
  return refuseValue(expected, isBlank(cell) ? { en: "a blank", es: "una celda vacía" } : found, placeOf(where));
}

/** A number that carries its own format, such as a linked data type's price, arrives as an object. */
function isFormattedNumber(cell: unknown): cell is { basicValue: number } {
  return typeof cell === "object" && cell !== null && "basicValue" in cell && typeof cell.basicValue === "number";
}

/** Rows of cells. Excel always gives these for a range; a caller in Node may give one value or one row. */
export function cellsOf(value: unknown): unknown[][] {
  const rows: unknown[][] = !Array.isArray(value) ? [[value]] : value.every(Array.isArray) ? value : [value];
  if (!rows.some((row) => row.some(isFormattedNumber))) return rows;
  return rows.map((row) => row.map((cell) => (isFormattedNumber(cell) ? cell.basicValue : cell)));
}

/** The rows that are not padding, each with its number in the range, from 1. */
export function filledRows(value: unknown): { cells: unknown[]; row: number }[] {
  return cellsOf(value).flatMap((cells, position) => (isPadding(cells) ? [] : { cells, row: position + 1 }));
}

export function isOneCell(value: unknown): boolean {
  const cells = cellsOf(value);
  return cells.length === 1 && cells[0].length === 1;
}

function oneCell(value: unknown, where: Where): unknown {
  if (isOneCell(value)) return cellsOf(value)[0][0];
  return refuseValue({ en: "one value", es: "un solo valor" }, { en: "a range", es: "un rango" }, placeOf(where));
}

/** Omitted, or a reference to empty cells. */
export function isOmitted(value: unknown): boolean {
  return cellsOf(value).every((row) => row.every(isBlank));
}

/** The same, where a 0 means nothing and so can only be an empty cell, as some platforms pass it. */
export function isEmpty(value: unknown): boolean {
  return cellsOf(value).every(isPadding);
}

function onlyReading(readings: Readonly<Record<string, number | undefined>>): number | undefined {
  const distinct = new Set(Object.values(readings).filter((reading) => reading !== undefined));
  return distinct.size === 1 ? [...distinct][0] : undefined;
}

/** Text such as "3,6%" or "100m" is read, but not "1,250": that means two different numbers in Madrid and in London. */
export function numberArgument(value: unknown, where: Where, rule?: NumberRule): number {
  const cell = oneCell(value, where);
  const readings = typeof cell === "string" ? typedReadings(cleanText(cell), rule?.unit) : undefined;
  const read = readings ? onlyReading(readings) : cell;
  if (typeof read === "number" && Number.isFinite(read)) return checked(read, rule, placeOf(where));
  const plain = { en: "a number that can be read one way only", es: "un número sin ambigüedad" };
  return refuse(readings?.["."] === undefined ? A_NUMBER : plain, cell, where);
}

export function optionalNumber(value: unknown, where: Where, rule?: NumberRule): number | undefined {
  return isOmitted(value) ? undefined : numberArgument(value, where, rule);
}

export function textArgument(value: unknown, where: Where): string {
  const cell = oneCell(value, where);
  const readable = !isBlank(cell) && (typeof cell === "string" || typeof cell === "number");
  return readable ? String(cell).trim() : refuse({ en: "text", es: "un texto" }, cell, where);
}

export function wordArgument<Word extends string>(value: unknown, where: Where, words: Words<Word>): Word {
  return wordOf(textArgument(value, where), words, placeOf(where));
}

export function optionalWord<Word extends string>(value: unknown, where: Where, words: Words<Word>): Word | undefined {
  return isEmpty(value) ? undefined : wordArgument(value, where, words);
}

const FIRST_DAY = dayOf(1950, 1, 1);
const LAST_DAY = dayOf(2200, 12, 31);
const LIKELY_DATE: Text = {
  en: "a date from 1950 to 2200, as a date cell or as YYYY-MM-DD",
  es: "una fecha de 1950 a 2200, como celda de fecha o como AAAA-MM-DD",
};

/** An Excel serial, whose time of day is dropped, or text that can be read one way only. */
export function dateArgument(value: unknown, where: Where): Day {
  const cell = oneCell(value, where);
  const day =
    typeof cell === "number"
      ? Math.floor(cell)
      : typeof cell === "string"
        ? onlyReading(dateReadings(cleanText(cell)))
        : undefined;
  return day !== undefined && day >= FIRST_DAY && day <= LAST_DAY ? day : refuse(LIKELY_DATE, cell, where);
}

export function optionalDate(value: unknown, where: Where): Day | undefined {
  return isEmpty(value) ? undefined : dateArgument(value, where);
}

/** One row or one column of numbers. Blanks after the last number are padding. */
export function vectorArgument(value: unknown, argument: string, rule?: NumberRule): number[] {
  const given = cellsOf(value);
  const [isRow, isColumn] = [isEmpty(given.slice(1)), isEmpty(given.map((row) => row.slice(1)))];
  if (!isRow && !isColumn)
    throw new InputError(
      { en: "expected one row or one column", es: "se esperaba una fila o una columna" },
      { argument },
    );
  const line = isRow && (given.length === 1 || !isColumn) ? given[0] : given.map(([cell]) => cell);
  const length = line.findLastIndex((cell) => !isBlank(cell)) + 1;
  if (length === 0)
    throw new InputError({ en: "expected at least one number", es: "se esperaba al menos un número" }, { argument });
  return line
    .slice(0, length)
    .map((cell, position) => numberArgument(cell, `${argument}, value ${position + 1}`, rule));
}
