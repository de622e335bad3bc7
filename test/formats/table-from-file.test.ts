import { fileFromText } from "../../src/formats/input-file";
import { CASH_ITEMS } from "../../src/formats/own/fixed-income";
import { numbers } from "../../src/formats/table";
import { tableFromFile } from "../../src/formats/table-from-file";

test("a file is held to a range's rules: a heading's unit, and a total in a column that is not read", async () => {
  const read = (text: string) => tableFromFile(fileFromText("cash.csv", text), CASH_ITEMS, {});
  const table = await read("Concepto;Importe (miles)\nCupón;-30,5\nComisión;2\n");
  expect([...numbers(table, "Amount")]).toEqual([-30_500, 2000]);
  expect(table.warnings).toEqual([expect.objectContaining({ es: expect.stringContaining('no se lee: "Concepto"') })]);
  await expect(read("Concepto;Importe\nCupón;-30\nTotal;-30\n")).rejects.toThrow("line 3: a row of totals");
});
