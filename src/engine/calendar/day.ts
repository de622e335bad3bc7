/** A whole day number with no time zone. It equals Excel's serial (1900 system) from March 1900 on. */
export type Day = number;

export interface CivilDate {
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  readonly dayOfMonth: number;
}

const UNIX_EPOCH: Day = 25569;
const MILLISECONDS_PER_DAY = 86_400_000;
/** Days from 1 March of the year 0. Counting from March puts the leap day at the end of a year. */
const MARCH_EPOCH_OFFSET = 693_899;
const DAYS_IN_400_YEARS = 146_097;

/** A month or day past its end carries over, so month 13 is January of the next year. */
export function dayOf(year: number, month: number, dayOfMonth: number): Day {
  const months = 12 * year + month - 3;
  const years = Math.floor(months / 12);
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const dayOfYear = Math.floor((153 * (months - 12 * years) + 2) / 5) + dayOfMonth - 1;
  return 365 * years + leapDays + dayOfYear - MARCH_EPOCH_OFFSET;
}

/** In whole numbers, because a book's accruals ask for tens of thousands of these and a Date is slow to make. */
export function civilDate(day: Day): CivilDate {
  const era = Math.floor((day + MARCH_EPOCH_OFFSET) / DAYS_IN_400_YEARS);
  const dayOfEra = day + MARCH_EPOCH_OFFSET - era * DAYS_IN_400_YEARS;
  const leapDays = Math.floor(dayOfEra / 1460) - Math.floor(dayOfEra / 36_524) + Math.floor(dayOfEra / 146_096);
  const yearOfEra = Math.floor((dayOfEra - leapDays) / 365);
  const dayOfYear = dayOfEra - (365 * yearOfEra + Math.floor(yearOfEra / 4) - Math.floor(yearOfEra / 100));
  const monthsFromMarch = Math.floor((5 * dayOfYear + 2) / 153);
  return {
    year: era * 400 + yearOfEra + (monthsFromMarch >= 10 ? 1 : 0),
    month: ((monthsFromMarch + 2) % 12) + 1,
    dayOfMonth: dayOfYear - Math.floor((153 * monthsFromMarch + 2) / 5) + 1,
  };
}

export function daysInMonth(year: number, month: number): number {
  return dayOf(year, month + 1, 1) - dayOf(year, month, 1);
}

/** The day, or undefined if the calendar has none such (30 February). */
export function existingDay(year: number, month: number, dayOfMonth: number): Day | undefined {
  const exists = year >= 100 && month >= 1 && month <= 12 && dayOfMonth >= 1;
  return exists && (dayOfMonth <= 28 || dayOfMonth <= daysInMonth(year, month))
    ? dayOf(year, month, dayOfMonth)
    : undefined;
}

/** The day number of YYYY-MM-DD. Undefined for any other text, or a date that does not exist. */
export function parseIsoDay(text: string): Day | undefined {
  const parts = /^(\d{4})-(\d{2})-(\d{2})$/.exec(text);
  return parts ? existingDay(Number(parts[1]), Number(parts[2]), Number(parts[3])) : undefined;
}

/** A day number as YYYY-MM-DD. Throws `RangeError` for NaN, which is a table's blank. */
export function isoDay(day: Day): string {
  return new Date((day - UNIX_EPOCH) * MILLISECONDS_PER_DAY).toISOString().slice(0, 10);
}

/** 1 is Monday and 7 is Sunday. */
export function weekday(day: Day): number {
  return ((((day - 2) % 7) + 7) % 7) + 1;
}

/** The same day of a later or earlier month, or that month's last day if it is shorter. */
export function addMonths(day: Day, months: number): Day {
  const { year, month, dayOfMonth } = civilDate(day);
  return dayOf(year, month + months, Math.min(dayOfMonth, daysInMonth(year, month + months)));
}
