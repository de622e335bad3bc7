import { calendarOf } from "../../../src/engine/calendar/business-centres";
import { isoDay, parseIsoDay } from "../../../src/engine/calendar/day";
import { schedule, type ScheduleTerms } from "../../../src/engine/calendar/schedule";
import { TARGET } from "../../../src/engine/calendar/target";
import { months } from "../../../src/engine/calendar/tenor";

const day = (text: string) => parseIsoDay(text)!;

function ends(effective: string, maturity: string, rest: Partial<ScheduleTerms> = {}) {
  const terms = { effective: day(effective), maturity: day(maturity), frequency: months(3), calendar: TARGET };
  return schedule({ ...terms, convention: "NONE", ...rest }).map(
    ({ end, stub }) => isoDay(end) + (stub ? ` ${stub}` : ""),
  );
}

test("IMM dates are third Wednesdays", () => {
  expect(ends("2026-03-18", "2026-12-16", { roll: "IMM" })).toEqual(["2026-06-17", "2026-09-16", "2026-12-16"]);
});

test("a maturity clipped by February keeps the start's day of the month", () => {
  expect(ends("2026-08-30", "2027-02-28")).toEqual(["2026-11-30", "2027-02-28"]);
});

test.each<[Partial<ScheduleTerms>, string[]]>([
  [{}, ["2026-02-10 initial", "2026-05-10", "2026-08-10"]],
  [{ initialStub: "long" }, ["2026-05-10 initial", "2026-08-10"]],
  [{ finalStub: "short" }, ["2026-04-15", "2026-07-15", "2026-08-10 final"]],
  [{ finalStub: "long" }, ["2026-04-15", "2026-08-10 final"]],
  [
    { firstRegularStart: day("2026-03-01"), lastRegularEnd: day("2026-06-01") },
    ["2026-03-01 initial", "2026-06-01", "2026-08-10 final"],
  ],
])("odd days with %j", (terms, expected) => {
  expect(ends("2026-01-15", "2026-08-10", terms)).toEqual(expected);
});

test("a final stub that the weekend swallows is left out", () => {
  // Saturday 18 and Sunday 19 July both move to Monday 20.
  expect(ends("2026-04-18", "2026-07-19", { finalStub: "short", convention: "FOLLOWING" })).toEqual(["2026-07-20"]);
});

test("impossible schedules are refused at once", () => {
  expect(() => ends("2027-01-01", "2026-01-01")).toThrow("out of order");
  expect(() => ends("2026-01-01", "9999-01-01")).toThrow("at most 5300 periods");
});

test("a joint calendar closes when any centre does, however the codes are separated", () => {
  const holidays = new Map([["GBLO", new Set([day("2026-08-31")])]]);
  for (const centres of ["EUTA-GBLO", "gblo, target", "EUTAGBLO"])
    expect(
      ["2026-05-01", "2026-08-31", "2026-09-01"].map((text) => calendarOf(holidays, centres).isBusinessDay(day(text))),
    ).toEqual([false, false, true]);
  expect(() => calendarOf(holidays, "USNY")).toThrow("CCALENDAR is needed for the holidays of USNY");
});
