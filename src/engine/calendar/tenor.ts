import { addMonths, type Day } from "./day";

/** A length of time as the market counts it: years are held as months and weeks as days. */
export interface Tenor {
  readonly count: number;
  readonly unit: "day" | "month";
}

const DAYS_PER_MONTH = 365.25 / 12;

export function months(count: number): Tenor {
  return { count, unit: "month" };
}

/** Reads 2D, 1W, 6M or 10Y. */
export function parseTenor(text: string): Tenor | undefined {
  const parts = /^(\d{1,3})\s*([DWMY])$/.exec(text.trim().toUpperCase());
  const count = Number(parts?.[1]);
  if (!parts || count === 0) return undefined;
  if (parts[2] === "D" || parts[2] === "W") return { count: parts[2] === "W" ? 7 * count : count, unit: "day" };
  return months(parts[2] === "Y" ? 12 * count : count);
}

/** Unadjusted. Counts back when `times` is negative. */
export function addTenor(day: Day, tenor: Tenor, times: number = 1): Day {
  return tenor.unit === "day" ? day + tenor.count * times : addMonths(day, tenor.count * times);
}

export function averageDays(tenor: Tenor): number {
  return tenor.unit === "day" ? tenor.count : tenor.count * DAYS_PER_MONTH;
}

export function nearestMonths(start: Day, end: Day): number {
  return Math.round((end - start) / DAYS_PER_MONTH);
}

/** For ordering and interpolating. NaN for a text that is no tenor. */
export function tenorDays(tenor: string): number {
  const parsed = parseTenor(tenor);
  return parsed ? averageDays(parsed) : NaN;
}
