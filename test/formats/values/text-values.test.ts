import { isoDay } from "../../../src/engine/calendar/day";
import { dateReadings, parseTime, splitTimestamp } from "../../../src/formats/values/date-text";
import { numberReadings } from "../../../src/formats/values/number-text";
import { typedReadings } from "../../../src/formats/values/units";

test.each([
  ["12", 12, 12],
  ["00023", 23, 23],
  ["-21.419,06", undefined, -21419.06],
  ["21,419.06", 21419.06, undefined],
  ["1.234", 1.234, 1234],
  ["0.234", 0.234, undefined],
  ["1234,567", undefined, 1234.567],
  ["1,234,567", 1234567, undefined],
  ["1\u00a0234,5", undefined, 1234.5],
  ["1'234.5", 1234.5, undefined],
  ["-3.823E-04", -0.0003823, undefined],
  ["1,14E+08", undefined, 114_000_000],
  ["99.3%", 0.993, undefined],
  ["3,296 %", 32.96, 0.03296],
  ["(1,522.46)", -1522.46, undefined],
  ["1522.46-", -1522.46, undefined],
  ["−0.5", -0.5, undefined],
  ["-1.234,56 €", undefined, -1234.56],
  [".5", 0.5, undefined],
])("the number %s is %s with a decimal point and %s with a comma", (text, point, comma) => {
  expect(numberReadings(text)).toEqual({ ".": point, ",": comma });
});

test.each(["-", "5.", "1e", "1e999", "NaN", "Infinity", "0x10", "1,23,456", "12 34", "--1", "(-1)", "#N/A", "%5"])(
  "%s is no number",
  (text) => expect(numberReadings(text)).toEqual({ ".": undefined, ",": undefined }),
);

test("a percent sign does not scale a field that counts in percent", () => {
  expect(typedReadings("101.5%", "percent")["."]).toBe(101.5);
});

const readings = (text: string) => Object.values(dateReadings(text)).map((day) => day && isoDay(day));

test.each([
  "2026-06-17",
  "20260617",
  "20.260.617",
  "2.0260617E+07",
  "2026/6/17",
  "46190",
  "17.06.2026",
  "17-Jun-26",
  "17-jun.-26",
  "17 June 2026",
  "June 17, 2026",
  "Wednesday, June 17, 2026",
  "miércoles, 17 de junio de 2026",
])("%s is 17 June 2026", (text) => expect(readings(text)).toEqual(["2026-06-17", "2026-06-17"]));

test.each([
  ["08/01/2016", "2016-01-08", "2016-08-01"],
  ["17/06/2026", "2026-06-17", undefined],
  ["6/17/26", undefined, "2026-06-17"],
  ["19/06/56", "2056-06-19", undefined],
  ["03-mar-99", "1999-03-03", "1999-03-03"],
  ["5-dic-25", "2025-12-05", "2025-12-05"],
  ["2026-02-29", undefined, undefined],
  ["2026-06-1x", undefined, undefined],
  ["17-Foo-26", undefined, undefined],
  ["2.026062E+07", undefined, undefined],
  ["2026", undefined, undefined],
])("the date %s is %s day first and %s month first", (text, dayFirst, monthFirst) => {
  expect(readings(text)).toEqual([dayFirst, monthFirst]);
});

test.each([
  ["8:05", "08:05:00"],
  ["8:30:15 PM", "20:30:15"],
  ["12:00:00 a. m.", "00:00:00"],
  ["17:30:00.123456", "17:30:00.123456"],
  ["0.75", "18:00:00"],
  ["24:00:00", undefined],
  ["30:00.0", undefined],
])("the time %s is %s", (text, time) => expect(parseTime(text)).toBe(time));

test.each([
  ["2026-06-17T20:30:00Z", "2026-06-17", "20:30:00Z"],
  ["17/06/2026 20:30", "17/06/2026", "20:30:00"],
  ["46190,5", "46190", "12:00:00"],
  ["17 June 2026", "17 June 2026", "00:00:00"],
])("the timestamp %s is %s at %s", (text, date, time) => expect(splitTimestamp(text)).toEqual({ date, time }));
