import fc from "fast-check";
import { formatValue } from "../../src/report/format-value";
import { parseNumber } from "../../src/taskpane/controls/parse-number";

test.each([
  ["1,250.5", "en", 1250.5],
  ["1.250,5", "es", 1250.5],
  ["1.250", "en", 1.25],
  ["1.250", "es", 1250],
  ["-.5", "en", -0.5],
  ["1.1m", "en", 1_100_000],
  ["250 K", "es", 250_000],
  ["0.025", "es", undefined],
  ["0,025", "en", undefined],
  ["2,5", "en", undefined],
  ["m", "en", undefined],
  ["-", "en", undefined],
] as const)("%s in %s is %s", (text, language, value) => {
  expect(parseNumber(text, language)).toBe(value);
});

test("reads back whatever a field shows", () => {
  const property = fc.property(fc.integer(), fc.constantFrom("en", "es"), (thousandths, language) => {
    expect(parseNumber(formatValue(thousandths / 1000, "text", language), language)).toBe(thousandths / 1000);
  });
  fc.assert(property, { seed: 1 });
});
