import { type Day, dayOf, parseIsoDay } from "../engine/calendar/day";
import { InputError, type Place } from "../engine/input-error";
import { isBlank } from "../formats/blank-cells";

/** An argument's name, or a place inside it. */
type Where = string | Place;

function refuse(where: Where, reason: string): never {
  throw new InputError(reason, typeof where === "string" ? { argument: where } : where);
}

function shown(value: unknown): string {
  if (isBlank(value)) return "a blank";
  if (typeof value === "string") return `"${value}"`;
  return typeof value === "object" ? "an error value" : String(value);
}

/** Rows of cells. Excel always gives these for a range; a caller in Node may give one value or one row. */
export function cellsOf(value: unknown): unknown[][] {
  if (!Array.isArray(value)) return [[value]];
  return value.every(Array.isArray) ? value : [value];
}

export function isOneCell(value: unknown): boolean {
  const cells = cellsOf(value);
  return cells.length === 1 && cells[0].length === 1;
}

function oneCell(value: unknown, where: Where): unknown {
  return isOneCell(value) ? cellsOf(value)[0][0] : refuse(where, "expected one value, not a range");
}

/** Omitted, or a reference to empty cells. */
export function isOmitted(value: unknown): boolean {
  return cellsOf(value).every((row) => row.every(isBlank));
}

/** Reads an optional argument with any reader here: `optional(rank, "rank", countArgument)`. */
export function optional<Read>(
  value: unknown,
  name: string,
  read: (value: unknown, name: string) => Read,
): Read | undefined {
  return isOmitted(value) ? undefined : read(value, name);
}

/** Text is refused: "1,250" means two different numbers in Madrid and in London. */
export function numberArgument(value: unknown, where: Where): number {
  const cell = oneCell(value, where);
  return typeof cell === "number" && Number.isFinite(cell)
    ? cell
    : refuse(where, `expected a number, not ${shown(cell)}`);
}

export function positiveArgument(value: unknown, where: Where): number {
  const number = numberArgument(value, where);
  return number > 0 ? number : refuse(where, `expected a number above zero, not ${number}`);
}

export function notNegativeArgument(value: unknown, where: Where): number {
  const number = numberArgument(value, where);
  return number >= 0 ? number : refuse(where, `expected zero or more, not ${number}`);
}

export function countArgument(value: unknown, where: Where): number {
  const number = numberArgument(value, where);
  return Number.isInteger(number) && number >= 1
    ? number
    : refuse(where, `expected a whole number from 1, not ${number}`);
}

/** Strictly between 0 and 1, as a confidence level or a decay factor is. */
export function fractionArgument(value: unknown, where: Where): number {
  const number = numberArgument(value, where);
  return number > 0 && number < 1
    ? number
    : refuse(where, `expected a fraction between 0 and 1, such as 0.99, not ${number}`);
}

export function textArgument(value: unknown, where: Where): string {
  const cell = oneCell(value, where);
  const readable = !isBlank(cell) && (typeof cell === "string" || typeof cell === "number");
  return readable ? String(cell).trim() : refuse(where, `expected text, not ${shown(cell)}`);
}

const FIRST_DAY = dayOf(1950, 1, 1);
const LAST_DAY = dayOf(2200, 12, 31);

/** An Excel serial, whose time of day is dropped, or ISO text. */
export function dateArgument(value: unknown, where: Where): Day {
  const cell = oneCell(value, where);
  const day =
    typeof cell === "number" ? Math.floor(cell) : typeof cell === "string" ? parseIsoDay(cell.trim()) : undefined;
  const plausible = day !== undefined && day >= FIRST_DAY && day <= LAST_DAY;
  return plausible
    ? day
    : refuse(where, `expected a date from 1950 to 2200, as a date cell or as YYYY-MM-DD, not ${shown(cell)}`);
}

function plainWord(word: string): string {
  return word.normalize("NFD").replace(/\p{M}/gu, "").toUpperCase();
}

/** One of a few words, whatever its case and accents. */
export function choiceArgument<Choice extends string>(
  value: unknown,
  where: Where,
  choices: readonly Choice[],
): Choice {
  const word = textArgument(value, where);
  const choice = choices.find((candidate) => plainWord(candidate) === plainWord(word));
  return choice ?? refuse(where, `expected ${choices.join(" or ")}, not "${word}"`);
}

/** One row or one column of numbers. Blanks after the last number are padding. */
export function vectorArgument(value: unknown, name: string): number[] {
  const cells = cellsOf(value);
  if (cells.length > 1 && cells[0].length > 1) refuse(name, "expected one row or one column");
  const line = cells.flat();
  const length = line.findLastIndex((cell) => !isBlank(cell)) + 1;
  if (length === 0) refuse(name, "expected at least one number");
  return line.slice(0, length).map((cell, position) => numberArgument(cell, `${name}, value ${position + 1}`));
}
