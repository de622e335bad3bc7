import { isoDay } from "../../engine/calendar/day";
import type { Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { identityOf } from "../identity";
import { sampleOf } from "../samples";
import type { Scope } from "../worker/job";
import { type OpenDay, pane, update } from "./store";

function isSampleDay(day: ClearingDay): boolean {
  return sampleOf(day) !== undefined;
}

export function dateLabel({ date }: Pick<OpenDay, "date">): Text {
  return date === null ? { en: "No date", es: "Sin fecha" } : isoDay(date);
}

export function shownDay(): OpenDay | undefined {
  return pane().days.find(({ id }) => id === pane().shownDayId);
}

export function showDay(id: number): void {
  update({ shownDayId: id, page: "day" });
}

/** Synthetic days and real ones never meet in a calculation. */
export function daysOfKind(synthetic: boolean): ClearingDay[] {
  return pane().days.flatMap(({ day, sample }) => (day && (sample !== undefined) === synthetic ? [day] : []));
}

export function scopeOf(day: ClearingDay): Scope {
  const kin = daysOfKind(isSampleDay(day));
  return { day, days: kin.includes(day) ? kin : [...kin, day], settings: pane().settings };
}

/** Opens a day and shows it, in place of the one that it grew from. */
export function openDay(
  day: ClearingDay,
  { replaces, workbookName }: { replaces?: ClearingDay; workbookName?: string },
): OpenDay {
  const opened: OpenDay = { id: identityOf(day), date: day.date, day, sample: sampleOf(day), workbookName };
  const others = pane().days.filter((other) => other.id !== opened.id && other.day !== replaces);
  const days = [...others, opened].sort((left, right) => (left.date ?? 0) - (right.date ?? 0));
  update({ days, shownDayId: opened.id, page: "day" });
  return opened;
}

export function changeDay(id: number, change: Partial<OpenDay>): void {
  update({ days: pane().days.map((open) => (open.id === id ? { ...open, ...change } : open)) });
}

/** Takes a day off the pane. Its sheets stay. */
export function closeDay(id: number): void {
  const days = pane().days.filter((open) => open.id !== id);
  const shownDayId = pane().shownDayId === id ? days.at(-1)?.id : pane().shownDayId;
  update({ days, shownDayId, skipped: [], page: pane().page === "day" && days.length === 0 ? "start" : pane().page });
}
