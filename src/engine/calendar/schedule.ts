import { groupBy } from "../collections";
import { InputError } from "../input-error";
import { adjust, type BusinessDayConvention } from "./adjustment";
import type { BusinessCalendar } from "./business-calendar";
import { civilDate, type Day, dayOf, daysInMonth, isoDay, weekday } from "./day";
import { averageDays, type Tenor } from "./tenor";

/** The day of the month on which periods end: 31 is every month's last day, IMM its third Wednesday. */
export type Roll = number | "IMM";

export interface ScheduleTerms {
  /** Unadjusted, as are the other dates here. */
  readonly effective: Day;
  readonly maturity: Day;
  /** Null for one period from start to end. */
  readonly frequency: Tenor | null;
  readonly roll?: Roll;
  readonly firstRegularStart?: Day | null;
  readonly lastRegularEnd?: Day | null;
  /** Where the odd days go when no date above says. By default a short first period. */
  readonly initialStub?: "short" | "long";
  readonly finalStub?: "short" | "long";
  readonly calendar: BusinessCalendar;
  readonly convention: BusinessDayConvention;
  readonly effectiveConvention?: BusinessDayConvention;
  readonly maturityConvention?: BusinessDayConvention;
}

export interface SchedulePeriod {
  readonly start: Day;
  readonly end: Day;
  readonly unadjustedEnd: Day;
  readonly stub?: "initial" | "final";
}

/** A hundred years of weekly periods. */
const MOST_PERIODS = 5300;
/** The furthest that a weekend and its holidays move a date. */
export const LONGEST_ADJUSTMENT_DAYS = 5;

function rolled(anchor: Day, frequency: Tenor, times: number, roll: Roll): Day {
  if (frequency.unit === "day") return anchor + frequency.count * times;
  const { year, month: anchorMonth } = civilDate(anchor);
  const month = anchorMonth + frequency.count * times;
  if (roll !== "IMM") return dayOf(year, month, Math.min(roll, daysInMonth(year, month)));
  const fifteenth = dayOf(year, month, 15);
  return fifteenth + ((10 - weekday(fifteenth)) % 7);
}

/** The ends of the regular periods, from the first one's start. What lies outside them is a stub. */
function regularDates(terms: ScheduleTerms, frequency: Tenor): Day[] {
  const first = terms.firstRegularStart ?? terms.effective;
  const last = terms.lastRegularEnd ?? terms.maturity;
  const forward =
    typeof terms.lastRegularEnd !== "number" && (terms.firstRegularStart ?? terms.finalStub) !== undefined;
  const [anchor, limit, step] = forward ? [first, last, 1] : [last, first, -1];
  // 28 February may stand for a later day of the month, which the other end then shows.
  const [anchorDay, limitDay] = [civilDate(anchor).dayOfMonth, civilDate(limit).dayOfMonth];
  const clipped = limitDay > anchorDay && rolled(anchor, frequency, 0, limitDay) === anchor;
  const roll = terms.roll ?? (clipped && frequency.unit === "month" ? limitDay : anchorDay);
  const adjusted = (day: Day): Day => adjust(terms.calendar, day, terms.convention);

  const dates = [anchor];
  while (dates[dates.length - 1] !== limit) {
    const next = rolled(anchor, frequency, step * dates.length, roll);
    const beyond = (next - limit) * step;
    if (beyond > 0 && (beyond > LONGEST_ADJUSTMENT_DAYS || adjusted(next) !== adjusted(limit))) break;
    dates.push(beyond > 0 ? limit : next);
  }
  const isLong = (forward ? terms.finalStub : terms.initialStub) === "long";
  if (dates[dates.length - 1] !== limit) {
    if (limit !== terms.effective && limit !== terms.maturity) dates.push(limit);
    else if (isLong && dates.length > 1) dates.pop();
  }
  return forward ? dates : dates.reverse();
}

/** The roll as the terms state it, or else the commonest day on which regular periods end in a month of 31 days. */
export function rollDayOf(roll: Roll | undefined, regularEnds: readonly Day[]): number | undefined {
  if (roll !== undefined) return roll === "IMM" ? undefined : roll;
  const telling = regularEnds.map(civilDate).filter(({ year, month }) => daysInMonth(year, month) === 31);
  const byDay = [...groupBy(telling, ({ dayOfMonth }) => dayOfMonth)];
  return byDay.sort(([left, lefts], [right, rights]) => rights.length - lefts.length || right - left).at(0)?.[0];
}

function checkDates({ effective, maturity, firstRegularStart, lastRegularEnd, frequency }: ScheduleTerms): void {
  const dates = [effective, firstRegularStart ?? effective, lastRegularEnd ?? maturity, maturity];
  if (effective >= maturity || dates.some((date, position) => position > 0 && date < dates[position - 1]))
    throw new InputError({
      en: `the dates of a leg from ${isoDay(effective)} to ${isoDay(maturity)} are out of order`,
      es: `las fechas de una pata del ${isoDay(effective)} al ${isoDay(maturity)} no están en orden`,
    });
  if (frequency && (maturity - effective) / averageDays(frequency) > MOST_PERIODS)
    throw new InputError({
      en: `a leg may have at most ${MOST_PERIODS} periods`,
      es: `una pata admite como máximo ${MOST_PERIODS} periodos`,
    });
}

/** A leg's calculation periods. One that adjustment shrinks to nothing is left out. */
export function schedule(terms: ScheduleTerms): SchedulePeriod[] {
  checkDates(terms);
  const { effective, maturity, frequency, calendar, convention } = terms;
  const regular = frequency ? regularDates(terms, frequency) : [effective, maturity];
  const dates = [...new Set([effective, ...regular, maturity])];
  const lastEnd = adjust(calendar, maturity, terms.maturityConvention ?? convention);

  const periods: SchedulePeriod[] = [];
  let start = adjust(calendar, effective, terms.effectiveConvention ?? convention);
  for (const unadjustedEnd of dates.slice(1)) {
    const end = unadjustedEnd === maturity ? lastEnd : Math.min(adjust(calendar, unadjustedEnd, convention), lastEnd);
    if (end <= start) continue;
    const isFinalStub = unadjustedEnd > regular[regular.length - 1];
    const stub = unadjustedEnd === regular[0] ? "initial" : isFinalStub ? "final" : undefined;
    periods.push({ start, end, unadjustedEnd, stub });
    start = end;
  }
  return periods;
}
