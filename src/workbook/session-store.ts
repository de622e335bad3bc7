import { isoDay } from "../engine/calendar/day";
import { MissingInputError } from "../engine/input-error";
import type { ClearingDay } from "../session/clearing-day";
import { runAtOnce } from "./pacing";
import { dayFingerprint, tableFingerprint } from "./stored/fingerprint";
import { parseSessionText, sessionText } from "./stored/session-text";

/** Points at the session cell of the day loaded last. */
export const LATEST_SESSION_NAME = "BME_Session";
export const DAY_NAME_PREFIX = "BME_Day_";

type SessionSource = (text: string) => Promise<ClearingDay>;

const registered = new Map<string, ClearingDay>();

let source: SessionSource = (text) =>
  Promise.reject(
    new MissingInputError({
      en: `no loaded day has the session "${text}"`,
      es: `ningún día cargado tiene la sesión «${text}»`,
    }),
  );

export function isSessionText(text: unknown): boolean {
  return parseSessionText(text) !== undefined;
}

/** The day that a session cell stands for. */
export function sessionDay(text: string): Promise<ClearingDay> {
  const day = registered.get(text);
  return day ? Promise.resolve(day) : source(text);
}

/** Makes a day known without a workbook, and gives the text that functions take in place of a session cell. */
export function registerDay(day: ClearingDay): string {
  const fingerprints = day.tables.map((table) => runAtOnce(tableFingerprint(table)));
  const text = sessionText(day.date, dayFingerprint(day.date, fingerprints));
  registered.set(text, day);
  return text;
}

/** In Excel, days come from the workbook's sheets. */
export function setSessionSource(workbookSource: SessionSource): void {
  source = workbookSource;
}

/** The defined name of a day's session cell. If it is taken, the writers number it, in the day's formulas too. */
export function sessionName(day: Pick<ClearingDay, "date">): string {
  return DAY_NAME_PREFIX + (day.date === null ? "Undated" : isoDay(day.date).replaceAll("-", ""));
}
