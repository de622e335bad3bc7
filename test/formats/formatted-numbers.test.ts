import { numberArgument } from "../../src/formats/arguments";
import { HVAR } from "../../src/functions";

// The shapes are those of Excel.FormattedNumberCellValue, Excel.DoubleCellValue and Excel.ErrorCellValue.
const formatted = (basicValue: number, type = "FormattedNumber") => ({ type, basicValue, numberFormat: "0.00" });

test("a formatted number is its number, alone or in a range", async () => {
  expect(numberArgument(formatted(0.99), "confidence")).toBe(0.99);
  const scenarios = [
    ["Scenario", "ESTR 2Y"],
    ["a", formatted(-3, "Double")],
    ["b", 1],
    ["c", formatted(-5)],
    ["d", 2],
  ];
  // The second worst of -300, 100, -500 and 200.
  expect(await HVAR([["ESTR 2Y", formatted(100)]], scenarios, 0.5)).toBe(300);
});

test("an error value is still refused", () => {
  expect(() => numberArgument({ type: "Error", basicValue: "#N/A" }, "confidence")).toThrow("an error value");
});
