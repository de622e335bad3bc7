// Digital Assets General Conditions §2.3: when a crypto index future expires and settles.
import { addBusinessDays, type BusinessCalendar } from "../calendar/business-calendar";
import { civilDate, type Day, dayOf, weekday } from "../calendar/day";
import { TARGET } from "../calendar/target";

const FRIDAY = 5;
export const EXPIRY_HOUR_UTC = 16;

/** The conditions name no calendar. Ours is TARGET, less any closing days that the user adds. */
export function segmentCalendar(holidays: readonly Day[] = []): BusinessCalendar {
  const closed = new Set(holidays);
  return { isBusinessDay: (day) => TARGET.isBusinessDay(day) && !closed.has(day) };
}

/** Expiry (Digital Assets General Conditions §2.3), daily profit and loss (§2.7) and a tear-up (§1.14.1) all settle on the next business day. */
export function cashSettlementDate(day: Day, calendar: BusinessCalendar): Day {
  return addBusinessDays(calendar, day, 1);
}

export interface Expiry {
  readonly expiryDate: Day;
  readonly settlementDate: Day;
  /** The other months have a contract only if the trading venue lists one. */
  readonly quarterly: boolean;
  /** The conditions do not say that such an expiry moves. */
  readonly onClosingDay: boolean;
}

/** The last Friday of the month that `dayInMonth` falls in. */
export function expiryOf(dayInMonth: Day, calendar: BusinessCalendar): Expiry {
  const { year, month } = civilDate(dayInMonth);
  const monthEnd = dayOf(year, month + 1, 0);
  const expiryDate = monthEnd - ((weekday(monthEnd) - FRIDAY + 7) % 7);
  return {
    expiryDate,
    settlementDate: cashSettlementDate(expiryDate, calendar),
    quarterly: month % 3 === 0,
    onClosingDay: !calendar.isBusinessDay(expiryDate),
  };
}
