import { type CivilDate, civilDate, type Day, dayOf, daysInMonth } from "./day";

/** The fractions of the 2006 ISDA Definitions §4.16 that BME clears. */
export type DayCount =
  "30/360" | "30E/360" | "30E/360.ISDA" | "ACT/360" | "ACT/365.FIXED" | "ACT/ACT.ISDA" | "ACT/ACT.ICMA";

/** ACT/365.ISDA is the older name of ACT/ACT.ISDA, not a fixed 365; ISMA became ICMA. */
const SPELLINGS = new Map<string, DayCount>([
  ["30/360", "30/360"],
  ["30E/360", "30E/360"],
  ["30E/360ISDA", "30E/360.ISDA"],
  ["ACT/360", "ACT/360"],
  ["ACT/365FIXED", "ACT/365.FIXED"],
  ["ACT/365F", "ACT/365.FIXED"],
  ["ACT/365ISDA", "ACT/ACT.ISDA"],
  ["ACT/ACTISDA", "ACT/ACT.ISDA"],
  ["ACT/ACTICMA", "ACT/ACT.ICMA"],
  ["ACT/ACTISMA", "ACT/ACT.ICMA"],
]);

export function parseDayCount(text: string): DayCount | undefined {
  return SPELLINGS.get(text) ?? SPELLINGS.get(text.toUpperCase().replace(/[\s._()]/g, ""));
}

/** What two of the fractions need to know of the leg. */
export interface PeriodContext {
  /** 30E/360.ISDA leaves the end of February alone when the leg ends there. */
  readonly endsLeg?: boolean;
  /** ACT/ACT.ICMA: the length of the leg's regular periods. */
  readonly regularMonths?: number;
  readonly stub?: "initial" | "final";
  /** The day of the month on which they end, which a short month hides. */
  readonly rollDay?: number;
}

export function yearFraction(dayCount: DayCount, start: Day, end: Day, context: PeriodContext = {}): number {
  if (start === end) return 0;
  switch (dayCount) {
    case "ACT/360":
      return (end - start) / 360;
    case "ACT/365.FIXED":
      return (end - start) / 365;
    case "ACT/ACT.ISDA":
      return civilDate(end).year - civilDate(start).year + (shareOfYearGone(end) - shareOfYearGone(start));
    case "ACT/ACT.ICMA":
      return regularPeriodsCovered(start, end, context) * ((context.regularMonths ?? 12) / 12);
    default:
      return thirtyDayMonths(dayCount, civilDate(start), civilDate(end), context) / 360;
  }
}

function thirtyDayMonths(dayCount: DayCount, start: CivilDate, end: CivilDate, { endsLeg }: PeriodContext): number {
  const endsMonth = (date: CivilDate): boolean => date.dayOfMonth === daysInMonth(date.year, date.month);
  let first = Math.min(start.dayOfMonth, 30);
  let last = dayCount === "30/360" && first < 30 ? end.dayOfMonth : Math.min(end.dayOfMonth, 30);
  if (dayCount === "30E/360.ISDA") {
    if (endsMonth(start)) first = 30;
    if (endsMonth(end) && !(endsLeg && end.month === 2)) last = 30;
  }
  return 360 * (end.year - start.year) + 30 * (end.month - start.month) + last - first;
}

function shareOfYearGone(day: Day): number {
  const { year } = civilDate(day);
  const newYear = dayOf(year, 1, 1);
  return (day - newYear) / (dayOf(year + 1, 1, 1) - newYear);
}

/** A stub is measured against the regular periods that would have run on from its regular end. */
function regularPeriodsCovered(start: Day, end: Day, { regularMonths = 12, stub, rollDay = 0 }: PeriodContext): number {
  if (!stub) return 1;
  const [anchor, step] = stub === "initial" ? [end, -regularMonths] : [start, regularMonths];
  const { year, month, dayOfMonth } = civilDate(anchor);
  const roll = dayOfMonth === daysInMonth(year, month) ? Math.max(rollDay, dayOfMonth) : dayOfMonth;
  const daysAway = (months: number): number =>
    Math.abs(dayOf(year, month + months, Math.min(roll, daysInMonth(year, month + months))) - anchor);
  for (let whole = 0; ; whole++) {
    const near = daysAway(step * whole);
    const far = daysAway(step * (whole + 1));
    if (end - start <= far) return whole + (end - start - near) / (far - near);
  }
}
