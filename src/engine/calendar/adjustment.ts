import { addBusinessDays, type BusinessCalendar } from "./business-calendar";
import { civilDate, type Day } from "./day";

const CONVENTIONS = ["FOLLOWING", "MODFOLLOWING", "PRECEDING", "NONE"] as const;

/** Where a date that falls on a holiday moves to. */
export type BusinessDayConvention = (typeof CONVENTIONS)[number];

export function parseConvention(text: string): BusinessDayConvention | undefined {
  const name = text
    .toUpperCase()
    .replace(/[^A-Z]/g, "")
    .replace("MODIFIED", "MOD");
  return CONVENTIONS.find((convention) => convention === name);
}

export function adjust(calendar: BusinessCalendar, day: Day, convention: BusinessDayConvention): Day {
  if (convention === "NONE" || calendar.isBusinessDay(day)) return day;
  if (convention === "PRECEDING") return addBusinessDays(calendar, day, -1);
  const following = addBusinessDays(calendar, day, 1);
  const leavesMonth = convention === "MODFOLLOWING" && civilDate(following).month !== civilDate(day).month;
  return leavesMonth ? addBusinessDays(calendar, day, -1) : following;
}
