import { withTotals } from "../../src/report/report";
import { chooseLanguage, isDarkColour } from "../../src/taskpane/appearance";
import { countTicks, spansOf } from "../../src/taskpane/report/chart-geometry";
import { sortedRows } from "../../src/taskpane/report/sort-rows";
import { tableLayout } from "../../src/taskpane/report/table-layout";

const spans = (kind: "bars" | "waterfall", bars: { value: number; marked?: boolean }[], marks: number[] = []) => {
  const named = <Item>(item: Item) => ({ label: "", ...item });
  const drawn = spansOf({ kind, bars: bars.map(named), marks: marks.map((value) => named({ value })) }, 4);
  return { axis: drawn.axis.domain(), bars: drawn.spans.map(({ from, to }) => [Math.round(from), Math.round(to)]) };
};

test("a waterfall's steps float between its levels", () => {
  const bars = [{ value: 80, marked: true }, { value: 20 }, { value: -60 }, { value: 40, marked: true }];
  expect(spans("waterfall", bars).bars.join(" ")).toBe("0,80 80,100 100,40 0,40");
});

test("steps of 1% of the levels are not slivers: the axis leaves out zero", () => {
  const { axis, bars } = spans("waterfall", [
    { value: 1000, marked: true },
    { value: 10 },
    { value: 1010, marked: true },
  ]);
  expect(axis).toEqual([995, 1010]);
  expect(bars.join(" ")).toBe("0,33 33,100 0,100");
});

test("bars go either way from zero on a round axis that reaches the marks, and all zeros draw nothing", () => {
  expect(spans("bars", [{ value: -1 }, { value: 2.8 }])).toEqual({
    axis: [-1, 3],
    bars: [
      [25, 0],
      [25, 95],
    ],
  });
  expect(spans("bars", [{ value: -1 }], [-4]).axis).toEqual([-4, 0]);
  expect(spans("bars", [{ value: 0 }]).bars).toEqual([[0, 0]]);
});

test("counts are labelled as closely as their labels fit", () => {
  // At 10 px for each unit of the root, 2 stands at 14, 5 at 22, 10 at 32, 20 at 45, 50 at 71 and 100 at 100.
  expect(countTicks(120, (count) => 10 * Math.sqrt(count), 14)).toEqual([0, 2, 10, 50, 100]);
});

describe("a table of accounts", () => {
  const columns = (["text", "amount", "amount"] as const).map((format) => ({ label: "", format }));
  const table = {
    title: "",
    columns,
    rows: [
      ["B", 9, 1],
      ["C", null, 2],
      ["A", 10, 4],
    ],
  };

  test("sorts by value, with an unknown figure last either way", () => {
    const order = (column: number, direction: "ascending" | "descending") =>
      sortedRows(table, [0, 1, 2], { column, direction }, "en");
    expect([order(1, "ascending"), order(1, "descending"), order(0, "ascending")].join(" ")).toBe("0,2,1 2,0,1 2,0,1");
  });

  test("has no total for a column with an unknown figure", () => {
    expect(withTotals(table).rows.at(-1)).toEqual(["Total", null, 7]);
  });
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
