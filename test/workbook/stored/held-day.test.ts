import type { Table } from "../../../src/formats/table";
import { largeDay } from "../../../src/workbook/stored/held-day";

function dayOf(rowCount: number, columnCount: number) {
  const columns = Array.from({ length: columnCount }, (_, at) => ({ name: `C${at}`, type: "number" }));
  return {
    date: null,
    files: [],
    warnings: [],
    tables: [{ family: "own", name: "T", rowCount, columns } as unknown as Table],
  };
}

// A sheet has a header row and a column for the load order.
test.each([
  [199_999, 9, undefined],
  [200_000, 9, { cellCount: 2_000_010, fits: true }],
  [1_048_576, 1, { cellCount: 2_097_154, fits: false }],
  [1, 16_384, { cellCount: 32_770, fits: false }],
])("%i rows of %i columns", (rowCount, columnCount, expected) => {
  expect(largeDay(dayOf(rowCount, columnCount))).toEqual(expected);
});
