import { headerKey } from "../../../src/formats/header";
import { fileFromText } from "../../../src/formats/input-file";
import { IRS_LAYOUTS } from "../../../src/formats/irs/layouts";
import { loadDay } from "../../../src/session/load-days";
import { sampleTexts } from "../../support/sample";
import { rowsOfTable } from "../../support/saved-forms";

/** Counted from the numbered fields of each section of the specification, version 3.0. */
const FIELD_COUNTS = {
  CTRADES: 8 + 5 + 14 + 1 + 14,
  COPINIRSFRA: 8 + 5 + 14 + 1 + 21 + 36 + 36 + 10 + 7,
  CCOUPONS: 8 + 5 + 14 + 1 + 31 + 2 + 3,
  CCONSIDERATIONS: 8 + 5 + 14 + 1 + 9 + 3,
  CFIXING: 7 + 4 + 9 + 2,
  CCALENDAR: 7 + 5,
  CCURVES: 7 + 18,
  CLIQUIDITYMARGIN: 7 + 8 + 6,
  CGENERICPRODUCTS: 7 + 35 + 1,
  CSCENARIOS: 7 + 4 + 9 + 3 + 4,
  CMARGINPARAMETERS: 8 + 1 + 10,
  CSENSITIVITY: 8 + 5 + 2 + 10,
  CLIQUIDMARGIN: 8 + 5 + 12 + 5,
  CTOTALINITIALMARGIN: 8 + 5 + 13 + 11,
  CSTRESSTESTING: 8 + 5 + 8 + 4,
  CWORSTSCENARIOS: 8 + 5 + 4 + 3,
  CBACKTESTING: 8 + 5 + 6 + 3,
};

test("the 17 files have the specification's number of fields", () => {
  expect(Object.fromEntries(IRS_LAYOUTS.map(({ name, fields }) => [name, fields.length]))).toEqual(FIELD_COUNTS);
});

test("the sample's headers are the layouts' names", () => {
  for (const [name, text] of Object.entries(sampleTexts())) {
    const names = IRS_LAYOUTS.find((layout) => layout.name === name)!.fields.map((field) => field.name);
    expect(names.join(";")).toBe(text.slice(0, text.indexOf("\r")));
  }
});

describe.each(IRS_LAYOUTS)("$name", (layout) => {
  const values = layout.fields.map(({ name, type }, position) => {
    if (name === "rptCod") return layout.reportCodes[0];
    if (name === "rptName") return layout.name;
    const typed = { number: position + 0.5, integer: position, date: "2026-06-17", timestamp: "2026-06-17T20:30:00" };
    return typed[type as keyof typeof typed] ?? `text ${position}`;
  });
  const read = async (name: string, ...rows: unknown[][]) => {
    const file = fileFromText(name, rows.map((row) => `${row.join(";")}\r\n`).join(""));
    const [table] = (await loadDay([file], { longScenarios: true })).tables;
    return [table.family, table.name, ...rowsOfTable(table)];
  };

  test("no two fields share a header", () => {
    expect(new Set(layout.fields.map((field) => headerKey(field.name))).size).toBe(layout.fields.length);
  });

  test("is known by its content under any name, with or without the multicurrency columns", async () => {
    expect(await read("download.txt", values)).toEqual(["irs", layout.name, values]);
    const older = values.map((value, position) => (position < layout.minimumFields! ? value : null));
    expect(await read("CTRADES.C2", values.slice(0, layout.minimumFields))).toEqual(["irs", layout.name, older]);
  });

  test("is known by its header alone, and by its report code alone", async () => {
    expect(
      await read(
        "x.csv",
        layout.fields.map((field) => field.name),
      ),
    ).toEqual(["irs", layout.name]);
    const described = values.with(3, "Daily report").with(2, layout.reportCodes.at(-1)!);
    expect(await read("x.csv", described)).toEqual(["irs", layout.name, described]);
  });
});
