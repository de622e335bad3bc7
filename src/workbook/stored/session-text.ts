import { isoDay, parseIsoDay, type Day } from "../../engine/calendar/day";

const SESSION_TEXT = /^BME (\d{4}-\d{2}-\d{2}|undated) #(\w+)(?: \(\d+\))?$/;

/** Goes before the fingerprint of a day that has no data sheets. */
export const HELD = "held_";
/** Stands in place of the fingerprint while the sheets hold bad data. */
export const UNREADABLE = "unreadable";

/**
 * What a session cell holds, such as "BME 2026-07-22 #5f0c1a9be2d47a30". A date loaded again repeats the number
 * that ends its defined name, so that an edited copy can never be answered from its untouched twin.
 */
export function sessionText(date: Day | null, fingerprint: string, dayName: string = ""): string {
  const copy = /_(\d{1,4})$/.exec(dayName)?.[1];
  return `BME ${date === null ? "undated" : isoDay(date)} #${fingerprint}${copy ? ` (${copy})` : ""}`;
}

export function parseSessionText(text: unknown): { date: Day | null; fingerprint: string } | undefined {
  const parts = typeof text === "string" ? SESSION_TEXT.exec(text) : null;
  return parts ? { date: parseIsoDay(parts[1]) ?? null, fingerprint: parts[2] } : undefined;
}

export function heldFingerprint(text: unknown): string | undefined {
  const fingerprint = parseSessionText(text)?.fingerprint;
  return fingerprint?.startsWith(HELD) ? fingerprint.slice(HELD.length) : undefined;
}
