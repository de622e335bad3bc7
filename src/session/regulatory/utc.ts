import { dayOf, isoDay, parseIsoDay, weekday } from "../../engine/calendar/day";

/** Summer time runs between the last Sundays of March and October. */
function lastSunday(year: number, month: number): string {
  const last = dayOf(year, month, 31);
  return isoDay(last - (weekday(last) % 7));
}

function hasZone(timestamp: string): boolean {
  return /[Z+-]/.test(timestamp.slice(19));
}

/** To the second. A timestamp that names no zone is taken to be in UTC already. */
export function inUtc(timestamp: string): string {
  const zone = /(?:Z|([+-]\d\d):?(\d\d)?)$/.exec(timestamp.slice(19));
  const offset = zone?.[1] === undefined ? "Z" : `${zone[1]}:${zone[2] ?? "00"}`;
  const moment = new Date(timestamp.slice(0, 19) + offset);
  return Number.isNaN(moment.getTime()) ? timestamp : `${moment.toISOString().slice(0, 19)}Z`;
}

/** BME's files keep Madrid time and the reports want UTC. The hour that October repeats is taken as its first. */
export function madridToUtc(timestamp: string): string {
  if (hasZone(timestamp)) return inUtc(timestamp);
  const [date, time] = [timestamp.slice(0, 10), timestamp.slice(11, 19)];
  const [year, local] = [Number(date.slice(0, 4)), `${date}T${time}`];
  const isSummer = local >= `${lastSunday(year, 3)}T02` && local < `${lastSunday(year, 10)}T03`;
  const hour = Number(time.slice(0, 2)) - (isSummer ? 2 : 1);
  const utcDate = hour < 0 ? isoDay(Number(parseIsoDay(date)) - 1) : date;
  return `${utcDate}T${String((hour + 24) % 24).padStart(2, "0")}${time.slice(2)}Z`;
}
