import { fileFromText } from "../../../src/formats/input-file";
import { plainValue, rowIndexes } from "../../../src/formats/table";
import { loadDay } from "../../../src/session/load-days";

/** Loads one file as a user would, and gives its rows by column name. */
export async function recordsOf(fileName: string, text: string) {
  const [table] = (await loadDay([fileFromText(fileName, text)])).tables;
  const records = rowIndexes(table).map((row) =>
    Object.fromEntries(table.columns.map((column) => [column.name, plainValue(column, row)])),
  );
  return { family: table.family, name: table.name, records };
}
