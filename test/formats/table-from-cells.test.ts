import { date, number, REQUIRED, text } from "../../src/formats/fields";
import type { Layout } from "../../src/formats/layout";
import { tableFromCells } from "../../src/formats/table-from-cells";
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
