import { addBusinessDays } from "../../../src/engine/calendar/business-calendar";
import { addMonths, civilDate, dayOf, isoDay, parseIsoDay, weekday } from "../../../src/engine/calendar/day";
import { easterSunday, TARGET } from "../../../src/engine/calendar/target";

test("day numbers are Excel serials", () => {
  expect(dayOf(2000, 1, 1)).toBe(36526);
  expect(isoDay(46189)).toBe("2026-06-16");
  expect(weekday(dayOf(2000, 1, 1))).toBe(6);
  expect(parseIsoDay("2026-02-29")).toBeUndefined();
});

test("every day from 1900 to 2200 has the date that the platform gives it", () => {
  const wrong = [];
  for (let day = dayOf(1900, 1, 1); day <= dayOf(2200, 12, 31); day++) {
    if (Object.values(civilDate(day)).join() !== isoDay(day).split("-").map(Number).join()) wrong.push(day);
  }
  expect(wrong).toEqual([]);
});

test("adding months stops at the end of a shorter month", () => {
  expect(isoDay(addMonths(dayOf(2024, 1, 31), 1))).toBe("2024-02-29");
  expect(isoDay(addMonths(dayOf(2024, 2, 29), -12))).toBe("2023-02-28");
});

test.each(["2008-03-23", "2024-03-31", "2026-04-05", "2038-04-25", "2049-04-18"])("Easter falls on %s", (date) => {
  expect(isoDay(easterSunday(Number(date.slice(0, 4))))).toBe(date);
});

test("TARGET closes from Good Friday to Easter Monday", () => {
  expect(isoDay(addBusinessDays(TARGET, dayOf(2026, 4, 2), 1))).toBe("2026-04-07");
  expect(isoDay(addBusinessDays(TARGET, dayOf(2026, 4, 7), -1))).toBe("2026-04-02");
});
