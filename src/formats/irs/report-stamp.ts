import { type Day, isoDay, parseIsoDay } from "../../engine/calendar/day";
import { InputError, type Place } from "../../engine/input-error";
import type { FileContent } from "../file-format";
import { numbers, placeOf, type Table, texts } from "../table";

const SECONDS_PER_DAY = 86_400;

/** What the fields that open every row say of the report. */
export interface ReportStamp {
  readonly date: Day;
  /** The row that was taken to speak for the file. */
  readonly line: number;
  readonly reportType: string;
  /** ISO text, if given. */
  readonly printedAt?: string;
}

export function mixedDays(date: Day, first: ReportStamp, place: Place): InputError {
  return new InputError(
    {
      en: `the row is of ${isoDay(date)}, but line ${first.line} is of ${isoDay(first.date)}: a file holds one day`,
      es: `la fila es del ${isoDay(date)}, pero la línea ${first.line} es del ${isoDay(first.date)}: un fichero contiene un solo día`,
    },
    place,
  );
}

/** Refuses rows of different days. Undefined for a table with no rows. */
export function stampOf(table: Table): ReportStamp | undefined {
  if (table.rowCount === 0) return undefined;
  const dates = numbers(table, "rptSessionDate");
  const [reportType, printedAt] = [texts(table, "rptType")[0], texts(table, "rptPrntRunDat")[0]];
  const stamp = { date: dates[0], line: table.lines[0], reportType, printedAt };
  const stray = dates.findIndex((date) => date !== stamp.date);
  if (stray >= 0) throw mixedDays(dates[stray], stamp, placeOf(table, stray, "rptSessionDate"));
  return stamp;
}

function secondsOfDay(parts: RegExpExecArray | null): number {
  return parts ? Number(parts[1]) * 3600 + Number(parts[2]) * 60 + Number(parts[3]) : 0;
}

/** BME names an intraday file CTRADES-11:45:30. Windows allows no colon, so any mark or none may stand there. */
export function timingOf(
  stamp: ReportStamp | undefined,
  baseName: string,
): Pick<FileContent, "date" | "intraday" | "revision"> {
  if (!stamp) return {};
  const nameTime = /[a-z][-_ ]([01]\d|2[0-3])\D?([0-5]\d)\D?([0-5]\d)(?!\d)/i.exec(baseName.replace(/%3A/gi, ":"));
  const intraday = /^(end|eod)/i.test(stamp.reportType)
    ? false
    : /^(intra|id$)/i.test(stamp.reportType) || nameTime !== null;
  if (!intraday) return { date: stamp.date, intraday };
  const printedAt = stamp.printedAt ?? "";
  const printedDays = (parseIsoDay(printedAt.slice(0, 10)) ?? stamp.date) - stamp.date;
  const printedSeconds = printedDays * SECONDS_PER_DAY + secondsOfDay(/T(\d\d):(\d\d):(\d\d)/.exec(printedAt));
  // The time inside the file decides, and the name's breaks a tie.
  return { date: stamp.date, intraday, revision: printedSeconds * SECONDS_PER_DAY + secondsOfDay(nameTime) };
}
