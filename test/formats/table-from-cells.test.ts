import { date, number, POSITIVE_OR_BLANK, REQUIRED, text } from "../../src/formats/fields";
import { fileFromText } from "../../src/formats/input-file";
import type { Layout } from "../../src/formats/layout";
import { tableFromCells } from "../../src/formats/table-from-cells";
import { tableFromFile } from "../../src/formats/table-from-file";
import { rowsOfTable } from "../support/saved-forms";

const LAYOUT: Layout = {
  family: "own",
  name: "positions",
  fields: [text("ISIN", REQUIRED), number("Cash", REQUIRED), date("Date", { aliases: ["Fecha de liquidación"] })],
};
const HEADER = ["ISIN", "Cash", "Date"];
const rows = (cells: unknown[][]) => rowsOfTable(tableFromCells(cells, LAYOUT, "positions"));

test("serial and ISO dates are read, and rows of any padding are passed over", () => {
  const cells = [
    ["fecha de liquidacion", "cash", "isin", 0],
    [46190, 0, "A", 0],
    [0, 0, 0, 0],
    ["", null, "", ""],
    ["2026-06-18", "1.5", 123, 0],
    [0, 2, "C", 0],
  ];
  expect(rows(cells)).toEqual([
    ["A", 0, "2026-06-17"],
    ["123", 1.5, "2026-06-18"],
    ["C", 2, null],
  ]);
  expect([...tableFromCells(cells, LAYOUT, "positions").lines]).toEqual([2, 5, 6]);
});

test("a later row settles a date typed as text", () => {
  expect(rows([HEADER, ["A", 1, "01/02/2026"], ["B", 1, "13/02/2026"]])[0][2]).toBe("2026-02-01");
});

test.each([
  [[HEADER, ["A", "much", 0]], 'positions, row 2, field "Cash": "much" is not a number'],
  [[HEADER, [0, 5, 0]], 'positions, row 2, field "ISIN": a value is needed'],
  [[HEADER, ["A", 5, 7]], '"7" is not a date'],
  [[HEADER, ["A", { code: "#N/A" }, 0]], "the cell holds an error"],
  [[HEADER, ["A", "1.234", 0]], "could be 1.234 or 1234, and nothing else here shows which: enter it as a number"],
  [[["A", 5, 46190]], 'positions: the range must start with a header that has the columns "ISIN", "Cash"'],
])("fault %# is refused", (cells, message) => expect(() => rows(cells)).toThrow(message));

describe("what a layout declares", () => {
  const RULED: Layout = {
    family: "own",
    name: "ruled",
    order: ["Side", "Price"],
    fields: [
      text("Side", { words: { BUY: ["Compra"], SELL: ["Venta"] }, blankMeans: "BUY" }),
      number("Price", POSITIVE_OR_BLANK),
      text("Account"),
    ],
  };
  const fromRange = async (csv: string, layout = RULED) =>
    tableFromCells(
      csv.split("\n").map((line) => line.split(";")),
      layout,
      "t",
    );
  const fromFile = (csv: string, layout = RULED) => tableFromFile(fileFromText("t", csv), layout, {});

  describe.each([fromRange, fromFile])("%p", (read) => {
    test("a synonym becomes its word, a blank its default, and a zero price a blank", async () => {
      const table = await read("Side;Price\nVÉNTA;0\n;99");
      expect(rowsOfTable(table).map((row) => row.slice(0, 2))).toEqual([
        ["SELL", null],
        ["BUY", 99],
      ]);
    });

    test.each([
      ["Compra;-1", "expected a number above zero, not -1", "se esperaba un número mayor que cero, no -1"],
      ["Hold;1", 'expected BUY or SELL, not "Hold"', 'se esperaba BUY o SELL, no "Hold"'],
    ])("%s is refused in both languages", (row, en, es) =>
      expect(read(`Side;Price\n${row}`)).rejects.toMatchObject({ why: { en, es } }),
    );

    test("another account's rows are not judged", async () => {
      const table = await read("Side;Price;Account\nHold;-1;B\nSELL;5;A", { ...RULED, onlyAccount: "A" });
      expect(rowsOfTable(table)).toEqual([["SELL", 5, "A"]]);
    });
  });

  test("a range with no header is read in the declared order, and counts rows as the user sees them", () => {
    expect(() => tableFromCells([["SELL", -2]], RULED, "t")).toThrow('t, row 1, field "Price"');
    expect(() => tableFromCells([["SELL", 2, "A"]], RULED, "t")).toThrow("the columns are Side, Price and no more");
  });
});
