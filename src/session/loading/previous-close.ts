import { addBusinessDays } from "../../engine/calendar/business-calendar";
import { type Day, isoDay } from "../../engine/calendar/day";
import { TARGET } from "../../engine/calendar/target";
import { english } from "../../engine/text";
import type { Table } from "../../formats/table";
import { asWarnings, type ClearingDay, warningsOf } from "../clearing-day";

/**
 * BME publishes these at the close only, and margins the next day's intraday positions with them. Fixings are history,
 * and so stay true. Trades, curves, sensitivities and results do not, and are never carried over.
 */
const STANDING_FILES = [
  "CSCENARIOS",
  "CMARGINPARAMETERS",
  "CLIQUIDITYMARGIN",
  "CGENERICPRODUCTS",
  "CCALENDAR",
  "CFIXING",
];

/** The file that a table came from: "CSCENARIOS plain" is of CSCENARIOS. */
export function fileKind(table: Table): string {
  return table.family === "irs" ? table.name.split(" ")[0] : table.name;
}

export function isStanding(table: Table): boolean {
  return table.family === "irs" && STANDING_FILES.includes(fileKind(table));
}

/** The close of the business day before. An older one would give a margin that BME never called. */
export function isPreviousClose(close: Day | null, intraday: Day | null): boolean {
  return close !== null && intraday !== null && close < intraday && close >= addBusinessDays(TARGET, intraday, -1);
}

/** Among some days, the business day before this one. An older one says nothing of D-1. */
export function previousDayOf(day: ClearingDay, days: readonly ClearingDay[]): ClearingDay | undefined {
  return days.findLast((other) => isPreviousClose(other.date, day.date));
}

/** An intraday day with the standing data that it lacks taken from the close before. */
export function withPreviousClose(day: ClearingDay, close: ClearingDay): ClearingDay {
  const present = new Set(day.tables.filter((table) => table.family === "irs").map(fileKind));
  const borrowed = close.tables.filter((table) => isStanding(table) && !present.has(fileKind(table)));
  if (borrowed.length === 0 || close.date === null) return day;
  const kinds = [...new Set(borrowed.map(fileKind))];
  const files = close.files.filter((file) => kinds.includes(file.kind));
  const aboutThem = warningsOf(close).filter((warning) => files.some((file) => english(warning).startsWith(file.name)));
  const note = {
    en: `Intraday files: ${kinds.join(", ")} ${kinds.length === 1 ? "is" : "are"} taken from the close of ${isoDay(close.date)}`,
    es: `Ficheros intradía: ${kinds.join(", ")} se ${kinds.length === 1 ? "toma" : "toman"} del cierre del ${isoDay(close.date)}`,
  };
  return {
    date: day.date,
    tables: [...day.tables, ...borrowed],
    files: [...day.files, ...files],
    ...asWarnings([...warningsOf(day), ...aboutThem, note]),
  };
}
