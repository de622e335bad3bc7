import { type Day, existingDay } from "../../engine/calendar/day";

export type DateOrder = "day-first" | "month-first";

/** A text's day under each order; undefined where it is no date in that order. */
export type DateReadings = Readonly<Record<DateOrder, Day | undefined>>;

const MONTH_NAMES: readonly (readonly string[])[] = [
  ["january", "enero"],
  ["february", "febrero"],
  ["march", "marzo"],
  ["april", "abril"],
  ["may", "mayo"],
  ["june", "junio"],
  ["july", "julio"],
  ["august", "agosto"],
  ["september", "septiembre", "setiembre"],
  ["october", "octubre"],
  ["november", "noviembre"],
  ["december", "diciembre"],
];
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun|lun|martes|mi[eé]|jue|vie|s[aá]b|dom)[a-zé]*\.?,?\s+/;
/** Excel's own pivot, 2029, would put a 30-year swap's maturity in the last century. */
const FIRST_TWO_DIGIT_YEAR = 1990;
const LONGEST_DATE = 60;
const SECONDS_PER_DAY = 86_400;

/** Serials from 1927 to 2173. A smaller or larger number in a date field is some other figure. */
export function isDateSerial(value: number): boolean {
  return value >= 10_000 && value < 100_000;
}

function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length === 4 ? year : FIRST_TWO_DIGIT_YEAR + ((year + 100 - (FIRST_TWO_DIGIT_YEAR % 100)) % 100);
}

function monthNumber(word: string): number {
  return MONTH_NAMES.findIndex((names) => names.some((name) => name.startsWith(word))) + 1;
}

/** The spellings that can be read one way only. */
function plainDay(text: string): Day | undefined {
  let parts = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (parts) return existingDay(Number(parts[1]), Number(parts[2]), Number(parts[3]));
  // YYYYMMDD that a spreadsheet formatted as a number, if it kept all eight digits.
  if (/^(\d\d[., ]\d{3}[., ]\d{3}|\d{8})([.,]0+)?$|^\d[.,]\d{7}0*E\+0?7$/i.test(text))
    return plainDay(text.replace(/\D/g, "").slice(0, 8));
  if (/^\d{5}$/.test(text)) return isDateSerial(Number(text)) ? Number(text) : undefined;
  // No locale writes the month first with dots.
  parts = /^(\d{1,2})\.(\d{1,2})\.(\d{4}|\d\d)$/.exec(text);
  if (parts) return existingDay(fullYear(parts[3]), Number(parts[2]), Number(parts[1]));
  const words = text
    .toLowerCase()
    .replace(WEEKDAY, "")
    .replace(/ del? /g, " ");
  parts = /^(\d{1,2})[-/ .]*([a-z]{3,})[-/ .,]*(\d{4}|\d\d)$/.exec(words);
  if (parts) return existingDay(fullYear(parts[3]), monthNumber(parts[2]), Number(parts[1]));
  parts = /^([a-z]{3,})[-/ .]+(\d{1,2})[-/ ,]+(\d{4}|\d\d)$/.exec(words);
  return parts ? existingDay(fullYear(parts[3]), monthNumber(parts[1]), Number(parts[2])) : undefined;
}

/** ISO, YYYYMMDD, an Excel serial, and the short and long dates of English and Spanish Excel. */
export function dateReadings(text: string): DateReadings {
  const parts = /^(\d{1,2})[-/](\d{1,2})[-/](\d{4}|\d\d)$/.exec(text);
  if (!parts) {
    const day = text.length > LONGEST_DATE ? undefined : plainDay(text);
    return { "day-first": day, "month-first": day };
  }
  const [first, second, year] = [Number(parts[1]), Number(parts[2]), fullYear(parts[3])];
  return { "day-first": existingDay(year, second, first), "month-first": existingDay(year, first, second) };
}

function clock(hours: number, minutes: number, seconds: number): string {
  return [hours, minutes, seconds].map((part) => String(part).padStart(2, "0")).join(":");
}

/** The time of day that a serial's fraction stands for. */
export function timeOfSerial(serial: number): string {
  const seconds = Math.min(Math.round((serial % 1) * SECONDS_PER_DAY), SECONDS_PER_DAY - 1);
  return clock(Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60);
}

/** As hh:mm:ss, with any fraction of a second and any zone kept. */
export function parseTime(text: string): string | undefined {
  if (/^0([.,]\d+)?$/.test(text)) return timeOfSerial(Number(text.replace(",", ".")));
  const parts =
    /^(\d{1,2}):(\d\d)(?::(\d\d)([.,]\d{1,9})?)?\s?(?:([ap])\.?\s?m\.?)?\s?(Z|[+-]\d\d(?::?\d\d)?)?$/i.exec(text) ??
    /^(\d\d)(\d\d)(\d\d)$/.exec(text);
  if (!parts) return undefined;
  const [, hourDigits, minutes, seconds = "0", fraction = "", half, zone = ""] = parts;
  const hours = half ? (Number(hourDigits) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hourDigits);
  if (Number(hourDigits) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  return clock(hours, Number(minutes), Number(seconds)) + fraction.replace(",", ".") + zone.toUpperCase();
}

/** Parts a timestamp into its date, still as text, and its time, which is undefined if it cannot be read. */
export function splitTimestamp(text: string): { date: string; time: string | undefined } {
  if (text.length > LONGEST_DATE) return { date: text, time: undefined };
  const serial = /^(\d{5})[.,](\d+)$/.exec(text);
  if (serial) return { date: serial[1], time: timeOfSerial(Number(`0.${serial[2]}`)) };
  const parts = /^(.+?)(?:T|-|,?\s+)(\d{1,2}:\d\d.*)$/.exec(text) ?? /^(\d{8})[T-]?(\d{6})$/.exec(text);
  return parts ? { date: parts[1], time: parseTime(parts[2]) } : { date: text, time: "00:00:00" };
}
