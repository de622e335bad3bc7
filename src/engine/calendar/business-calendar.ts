import { type Day, weekday } from "./day";

export interface BusinessCalendar {
  isBusinessDay(day: Day): boolean;
}

export function isWeekend(day: Day): boolean {
  return weekday(day) > 5;
}

/** Counts back when `count` is negative. Zero leaves the day as it is, business day or not. */
export function addBusinessDays(calendar: BusinessCalendar, day: Day, count: number): Day {
  const step = Math.sign(count);
  let reached = day;
  for (let left = Math.abs(count); left > 0;) {
    reached += step;
    if (calendar.isBusinessDay(reached)) left--;
  }
  return reached;
}
