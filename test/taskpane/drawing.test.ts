import { chooseLanguage, isDarkColour } from "../../src/taskpane/appearance";
import { spansOf } from "../../src/taskpane/report/chart-geometry";
import { tableLayout } from "../../src/taskpane/report/table-layout";

test("a waterfall's steps float between its levels", () => {
  const bars = [{ value: 80, marked: true }, { value: 20 }, { value: -50 }, { value: 50, marked: true }];
  expect(spansOf({ kind: "waterfall", bars: bars.map((bar) => ({ label: "", ...bar })) })).toEqual({
    zero: 0,
    bars: [
      { from: 0, to: 0.8 },
      { from: 0.8, to: 1 },
      { from: 1, to: 0.5 },
      { from: 0, to: 0.5 },
    ],
  });
});

test("bars go either way from zero, and all zeros draw nothing", () => {
  const spans = (...values: number[]) => spansOf({ kind: "bars", bars: values.map((value) => ({ label: "", value })) });
  expect(spans(-1, 3)).toEqual({
    zero: 0.25,
    bars: [
      { from: 0.25, to: 0 },
      { from: 0.25, to: 1 },
    ],
  });
  expect(spans(0)).toEqual({ zero: 0, bars: [{ from: 0, to: 0 }] });
});

test.each([
  [2, 3, 326, "grid"],
  [3, 3, 326, "headed"],
  [6, 3, 326, "cards"],
  [6, 30, 326, "scroll"],
  [6, 30, 736, "grid"],
])("%d figures on %d rows in %d px: %s", (figures, rows, widthPx, kind) => {
  const column = (cell: string, wraps: boolean) => ({ label: "Label", cells: Array(rows).fill(cell), wraps });
  const columns = [column("Position size adjustment", true), ...Array(figures).fill(column("11,152,720.09", false))];
  expect(tableLayout(columns, widthPx).kind).toBe(kind);
});

test("a table that overflowed when drawn takes the next layout, and few columns never scroll", () => {
  const columns = ["Field", "CCP", "Member"].map((label) => ({ label, cells: Array(30).fill("LEI"), wraps: true }));
  expect(tableLayout(columns, 326).kind).toBe("grid");
  expect(tableLayout(columns, 326, ["grid"]).kind).toBe("headed");
  expect(tableLayout(columns, 326, ["grid", "headed"]).kind).toBe("cards");
});

test("the language is ?lang=, else the host's, else English", () => {
  expect([
    chooseLanguage("", "es-MX"),
    chooseLanguage("?lang=en", "es-ES"),
    chooseLanguage("?lang=es", "en"),
    chooseLanguage("", "et-EE"),
  ]).toEqual(["es", "en", "es", "en"]);
});

test("Office's black theme is dark, its colourful one is not, and no theme leaves it to the system", () => {
  expect(["#262626", "#E6E6E6", undefined].map(isDarkColour)).toEqual([true, false, undefined]);
});
