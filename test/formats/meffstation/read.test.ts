import { FIXML_LAYOUTS } from "../../../src/formats/fixml/layouts";
import { fileFromText } from "../../../src/formats/input-file";
import type { Field } from "../../../src/formats/layout";
import { MEFFSTATION_LAYOUTS } from "../../../src/formats/meffstation/layouts";
import { loadDay } from "../../../src/session/load-days";
import { LISTED_TEXTS, loadListed, reconciled } from "../../reconcile/listed/listed-day";
import { filesOf, sampleTexts } from "../../support/sample";
import { FIXML_INDEX, MEFFSTATION_INDEX } from "./file-indexes";
import { recordsOf } from "./records";

test("there is a layout for every file of both indexes, and no other", () => {
  expect(MEFFSTATION_LAYOUTS.map(({ name }) => name)).toEqual(MEFFSTATION_INDEX);
  expect(
    FIXML_LAYOUTS.map(({ name, aliases }) => FIXML_INDEX.find((listed) => [name, ...aliases].includes(listed))),
  ).toEqual(FIXML_INDEX);
});

test("no layout names a field twice", () => {
  for (const { name, fields } of [...MEFFSTATION_LAYOUTS, ...FIXML_LAYOUTS]) {
    const names = fields.map((field) => field.name);
    expect([name, names.filter((field, at) => names.indexOf(field) !== at)]).toEqual([name, []]);
  }
});

describe("every flat file is recognised and read", () => {
  const spelled = (field: Field, position: number): [string, unknown] => {
    if (position === 1) return ['"C2"', "C2"];
    if (field.repeats) return ["2", 2];
    const spellings = {
      text: [`"0${position};x"`, `0${position};x`],
      number: [`-${position},125`, -position - 0.125],
      integer: [`00${position}`, position],
      date: ["20260617", "2026-06-17"],
      time: ["09:30:15.250000", expect.stringMatching(/^09:30:15\.25/)],
    };
    return spellings[field.type as "text"] as [string, unknown];
  };

  test.each(
    MEFFSTATION_LAYOUTS.filter(({ name }) => name !== "CCPMARGINSCLM").map((layout) => [layout.name, layout] as const),
  )("%s", async (name, { fields }) => {
    const repeats = fields.at(-1)!.repeats ?? [];
    const all = [
      ...fields,
      ...[1, 2].flatMap((repeat) => repeats.map((field) => ({ ...field, name: `${field.name} ${repeat}` }))),
    ];
    const appended = repeats.length > 0 ? [] : ['"new"', "7"];
    const line = [...all.map((field, at) => spelled(field, at)[0]), ...appended].join(";");
    const expected = Object.fromEntries(
      all.flatMap((field, at) => (field.filler ? [] : [[field.name, spelled(field, at)[1]]])),
    );
    expect(await recordsOf(`${name}.C2`, `${line}\r\n`)).toEqual({ family: "meffstation", name, records: [expected] });
  });
});

test("prices past the count are the large-position columns", async () => {
  const { records } = await recordsOf(
    "ctheorprices_retail.c2",
    '20260617;"C2";"F";"1";3;1,5;0;-1,5;2;-2\r\n20260617;"C2";"G";"1";1;9\r\n',
  );
  expect(records).toMatchObject([
    { NumberOfTheoreticalPrices: 3, "TheoreticalPrice 1": 1.5, "TheoreticalPrice 5": -2 },
    { "TheoreticalPrice 1": 9, "TheoreticalPrice 2": null },
  ]);
});

test("files of one name are told apart by what they hold", async () => {
  const listed = ["CSCENARIOS", "CTOTALINITIALMARGIN", "CMARGINPARAMETERS", "CLIQUIDITYMARGIN", "CTRADES"];
  for (const name of listed)
    expect((await recordsOf(`${name}.csv`, LISTED_TEXTS[`${name}.C2`])).family).toBe("meffstation");
  expect((await recordsOf("CTOTALINITIALMARGIN.C9", sampleTexts().CTOTALINITIALMARGIN)).family).toBe("irs");
  expect((await recordsOf("CACCOUNTSETTL.C2", LISTED_TEXTS["CACCOUNTSETTL.C9"])).family).toBe("fixml");

  const both = await loadDay([
    ...filesOf(sampleTexts()),
    ...listed.map((name) => fileFromText(`${name}.C2`, LISTED_TEXTS[`${name}.C2`])),
  ]);
  expect(
    both.tables
      .filter(({ name }) => name === "CTOTALINITIALMARGIN")
      .map(({ family }) => family)
      .sort(),
  ).toEqual(["irs", "meffstation"]);
});

test.each<[string, (text: string) => string]>([
  [
    "no quotes, and Spanish dates",
    (text) => text.replaceAll('"', "").replace(/(?<=^|;)(2026)(\d\d)(\d\d)(?=;|\r)/gm, "$3/$2/$1"),
  ],
  ["commas and decimal points", (text) => text.replaceAll(",", ".").replaceAll(";", ",")],
  ["tabs, LF and a byte order mark", (text) => `\uFEFF${text.replaceAll(";", "\t").replaceAll("\r", "")}`],
  ["a separator after the last field", (text) => text.replaceAll("\r", ";\r")],
])("the day reconciles the same saved with %s", async (_, save) => {
  const resave = (texts: Record<string, string>) =>
    Object.fromEntries(
      Object.entries(texts).map(([name, text]) => [name, text === "" || text.startsWith("<") ? text : save(text)]),
    );
  expect((await reconciled([resave])).checks).toEqual((await reconciled()).checks);
});

test("a record that stops early is read, with a warning", async () => {
  const day = await loadListed({ "CMARGINACCOUNTS.C2": '20260617;"C2";"A100";"HOUSE";"A100";"A100";"COL";"IM"\r\n' });
  expect(day.warnings).toContainEqual(
    expect.stringContaining("8 of 10 fields; those from MarginBufferPercentage on read as blank"),
  );
});

test.each([
  ["text in a number", '20260617;"C2";"USD";"EUR";n/a\r\n', 'CCCURRENCY.C2, line 1, field "ConversionRate"'],
  ["two sessions", '20260617;"C2";"USD";"EUR";1\r\n20260618;"C2";"GBP";"EUR";1\r\n', 'line 2, field "SessionDate"'],
  ["two rates for one pair", '20260617;"C2";"USD";"EUR";1\r\n20260617;"C2";"USD";"EUR";2\r\n', "conflicting duplicate"],
  ["a cut-off record", '20260617;"C2";"USD";"EUR";1\r\n20260617;"C2";"GBP";"EU', "line 2"],
])("refuses %s", async (_, text, message) => {
  await expect(recordsOf("CCCURRENCY.C2", text)).rejects.toThrow(message);
});

test("CCPMARGINSCLM gives a row for each figure, with the codes around it", async () => {
  const { records } = await recordsOf(
    "CCPMARGINSCLM.C0.XML",
    `<x:Root xmlns:x="urn:x"><Record><RequiredMargins><RequiredMarginDetail><Amount>10,5</Amount><MarginType>01</MarginType>
       <RequiredMarginMemberDetail><Member>B200</Member><Amount>4.25</Amount></RequiredMarginMemberDetail>
     </RequiredMarginDetail></RequiredMargins><Rating>S1</Rating>
     <SessionDate>20260617</SessionDate><CCPCode>C0</CCPCode><ClearingMember>A100</ClearingMember></Record></x:Root>`,
  );
  const common = { SessionDate: "2026-06-17", ClearingMember: "A100" };
  expect(records).toMatchObject([
    { ...common, Element: "RequiredMargins/RequiredMarginDetail/Amount", MarginType: "01", Member: null, Value: 10.5 },
    {
      ...common,
      Element: "RequiredMargins/RequiredMarginDetail/RequiredMarginMemberDetail/Amount",
      MarginType: "01",
      Member: "B200",
      Value: 4.25,
    },
    { ...common, Element: "Rating", MarginType: null, Value: null, Text: "S1" },
  ]);
});

test.each([
  ["CHOLIDAYS.C2", '20261225;"N";"new"', 1],
  ["CHOLIDAYS.C2", '20261225;"N";', 0],
  ["CDIVIDENDS.C2", '"SAN";1;20260801;0,1;"1";7', 1],
  ["CDIVIDENDS.C2", '"SAN";1;20260801;0,1;"1"', 0],
])("appended fields are left out with a warning: %s, %s", async (name, rest, count) => {
  const { warnings } = await loadDay([fileFromText(name, `20260617;"C2";${rest}\r\n`)]);
  expect(warnings).toEqual(Array(count).fill(expect.stringContaining("go on past the fields")));
});

test("a spoilt date does not make an IRS file of it", async () => {
  const text = LISTED_TEXTS["CTOTALINITIALMARGIN.C2"].replace(/^20260617/gm, "2,03E+07");
  await expect(recordsOf("CTOTALINITIALMARGIN.C2", text)).rejects.toThrow('line 1, field "SessionDate"');
});
