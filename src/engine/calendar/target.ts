import { remember } from "../cache";
import { type BusinessCalendar, isWeekend } from "./business-calendar";
import { civilDate, type Day, dayOf } from "./day";

/** Gregorian Easter Sunday, by the Meeus-Jones-Butcher computus. */
export function easterSunday(year: number): Day {
  const golden = year % 19;
  const century = Math.floor(year / 100);
  const yearOfCentury = year % 100;
  const lunarCorrection = Math.floor((century - Math.floor((century + 8) / 25) + 1) / 3);
  const toFullMoon = (19 * golden + century - Math.floor(century / 4) - lunarCorrection + 15) % 30;
  const toSunday = (32 + 2 * (century % 4) + 2 * Math.floor(yearOfCentury / 4) - toFullMoon - (yearOfCentury % 4)) % 7;
  const weeksBack = Math.floor((golden + 11 * toFullMoon + 22 * toSunday) / 451);
  return dayOf(year, 3, 22 + toFullMoon + toSunday - 7 * weeksBack);
}

function closingDays(year: number): Day[] {
  const days = [dayOf(year, 1, 1), dayOf(year, 12, 25)];
  const easter = easterSunday(year);
  if (year >= 2000) days.push(easter - 2, easter + 1, dayOf(year, 5, 1), dayOf(year, 12, 26));
  if (year === 1999 || year === 2001) days.push(dayOf(year, 12, 31));
  return days;
}

const closingDaysByYear = new Map<number, readonly Day[]>();

/** The euro settlement calendar (business centre EUTA). */
export const TARGET: BusinessCalendar = {
  isBusinessDay(day: Day): boolean {
    if (isWeekend(day)) return false;
    const { year } = civilDate(day);
    return !remember(closingDaysByYear, year, () => closingDays(year)).includes(day);
  },
};
