import { isoDay, parseIsoDay, type Day } from "../../engine/calendar/day";

const SESSION_TEXT = /^BME (\d{4}-\d{2}-\d{2}|undated) #(.+)$/;

/** Stands in place of the fingerprint while edited sheets are read again. */
export const RECHECKING = "rechecking";

/** What a session cell holds, such as "BME 2026-07-22 #5f0c1a9be2d47a30". */
export function sessionText(date: Day | null, fingerprint: string): string {
  return `BME ${date === null ? "undated" : isoDay(date)} #${fingerprint}`;
}

export function parseSessionText(text: unknown): { date: Day | null; fingerprint: string } | undefined {
  const parts = typeof text === "string" ? SESSION_TEXT.exec(text) : null;
  return parts ? { date: parseIsoDay(parts[1]) ?? null, fingerprint: parts[2] } : undefined;
}
