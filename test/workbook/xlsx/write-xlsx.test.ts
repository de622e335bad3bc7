import { readdirSync } from "node:fs";
import { join } from "node:path";
import { diskFile } from "../../../src/cli/disk-files";
import { english } from "../../../src/engine/text";
import { tableFromRows } from "../../../src/formats/table";
import { reconcileDay } from "../../../src/reconcile/reconcile-day";
import type { ClearingDay } from "../../../src/session/clearing-day";
import { loadDay } from "../../../src/session/load-days";
import { runAtOnce } from "../../../src/workbook/pacing";
import type { SheetPlan } from "../../../src/workbook/sheet-plan";
import { tableFingerprint } from "../../../src/workbook/stored/fingerprint";
import { readSessionSheet } from "../../../src/workbook/stored/session-sheet";
import { tableFromSheet } from "../../../src/workbook/stored/table-from-sheet";
import { writeXlsx } from "../../../src/workbook/xlsx/write-xlsx";
import { productPlans } from "../../support/product-plans";
import { sampleDay } from "../../support/sample";
import { readXlsx } from "../../support/xlsx-reader";

type Xlsx = ReturnType<typeof readXlsx>;

const written = async (days: ClearingDay[], plans: SheetPlan[] = []) => readXlsx(await writeXlsx({ days, plans }));

function dayIn(...folders: string[]): Promise<ClearingDay> {
  const paths = folders.map((folder) => join(__dirname, "../../../samples", folder));
  return loadDay(paths.flatMap((path) => readdirSync(path).map((name) => diskFile(join(path, name)))));
}

/** As the add-in reads a day from the file's sheets. */
function storedDay(xlsx: Xlsx): ClearingDay {
  const sessionSheet = xlsx.names.get("BME_Session")!.split("'")[1];
  const index = readSessionSheet(xlsx.cellsOf(sessionSheet), sessionSheet);
  const tables = index.tables.map((stored) => {
    const [header, ...body] = xlsx.cellsOf(stored.sheetName);
    const table = runAtOnce(tableFromSheet(stored, { sheetName: stored.sheetName, header, body, firstRow: 2 }));
    expect(runAtOnce(tableFingerprint(table))).toBe(stored.fingerprint);
    return table;
  });
  return { ...index, tables };
}

test.each([
  ["IRS", sampleDay],
  ["listed", () => dayIn("listed")],
  ["messages", () => dayIn("messages/clearing", "messages/emir", "messages/iso15022")],
])("the %s day reconciles the same from its sheets as from its files", async (_, load) => {
  const checksOf = async (day: ClearingDay) =>
    (await reconcileDay(day))
      .flatMap(({ checks }) => checks)
      .map(({ account, measure, ours, reported, status }) => [account, english(measure), ours, reported, status]);
  const day = await load();
  const fromFiles = await checksOf(day);
  expect(fromFiles.length).toBeGreaterThan(50);
  expect(await checksOf(storedDay(await written([day])))).toEqual(fromFiles);
});

test("a name that two families of files share has the family in each sheet's name", async () => {
  const { sheetNames } = await written([await dayIn("messages/clearing")]);
  expect(sheetNames).toEqual(expect.arrayContaining(["CTRADES IRS 07-15", "CTRADES MEFF 07-15", "CCONTRACTS 07-15"]));
});

describe("a workbook of every kind of sheet", () => {
  // CT_Worksheet of ECMA-376 part 1 is a sequence, and Excel repairs a file that departs from it.
  const ORDER =
    /^(sheetPr )?sheetViews sheetFormatPr (cols )?sheetData (mergeCells )?(conditionalFormatting )?pageMargins pageSetup headerFooter ignoredErrors( drawing| tableParts)?$/;
  let xlsx: Xlsx;

  beforeAll(async () => {
    const day = await sampleDay();
    xlsx = await written([day], await productPlans(day));
  });

  test("is well formed, with its elements in order, and needs no add-in", () => {
    expect(xlsx.malformedParts()).toEqual([]);
    for (const name of xlsx.sheetNames) {
      const inner = xlsx.xmlOf(name).replace(/^.*?<worksheet[^>]*>|<\/worksheet>$/gs, "");
      const children = [...inner.matchAll(/<(\w+)(?:[^>]*\/>|.*?<\/\1>)/gs)].map(([, child]) => child);
      expect(children.join(" ")).toMatch(ORDER);
      expect(inner).not.toMatch(name.startsWith("Appendix") ? /<f>[^<]*BME\./ : /<f[ >]/);
    }
  });

  test("shows a formula as text on its value's row, and does not invite edits", () => {
    const row = xlsx.cellsOf("IRS summary").find(([account]) => account === "HOUSE01");
    expect(row).toEqual(expect.arrayContaining([expect.closeTo(7_555_681.43, 0), "=BME.HVAR($A7,BME_Day_20260617)"]));
    const [[title], [note]] = xlsx.cellsOf("IM HOUSE01");
    expect(title).toMatch(/values only$/);
    expect(note).toMatch(/^In euros. In this file nothing recalculates/);
  });

  test("says that scenario shifts are in bp, and what the histogram's axis shows", () => {
    expect(xlsx.parts["xl/styles.xml"]).toContain('formatCode="#,##0.000&quot; bp&quot;"');
    expect(xlsx.parts["xl/charts/chart1.xml"]).toContain("<a:t>P&amp;L up to</a:t>");
  });
});

test("any text stays text, in cells, headers and sheet names", async () => {
  const texts = ["000123", "=1+1", "+1", "@A", "1E5", "2026-07-22", " ñ ", "a\r\nb", '<&">', "_x0041_", "\u0001", "😀"];
  const fields = ["=1+1", "<b>", "Side", "SIDE"].map((name) => ({ name, type: "text" as const }));
  const rows = texts.map((text) => fields.map(() => text));
  const table = tableFromRows(
    { family: "own", name: "a/b:[c]'s & a name that is too long", source: "x" },
    fields,
    rows,
  );
  const blocks = [{ kind: "grid", row: 0, column: 0, rows, formats: fields.map(() => "text" as const) }] as const;
  const plans = ["History", "R&D", "r&d"].map((name) => ({ name, blocks }));
  const xlsx = await written([{ date: null, files: [], warnings: ["=a\twarning"], tables: [table] }], plans);
  expect(xlsx.malformedParts()).toEqual([]);
  expect(xlsx.sheetNames).toEqual(["History (2)", "R&D", "r&d (2)", "Session", "a b  c  s & a name that is too"]);
  expect(xlsx.cellsOf("R&D")).toEqual(rows);
  expect(storedDay(xlsx).tables[0].columns).toEqual(table.columns);
});

test("a figure that no cell can hold is refused", async () => {
  const blocks = [{ kind: "grid", row: 2, column: 0, rows: [[NaN]], formats: ["amount"] }] as const;
  await expect(written([], [{ name: "Result", blocks }])).rejects.toThrow("Result, row 3: a cell cannot hold NaN");
});
