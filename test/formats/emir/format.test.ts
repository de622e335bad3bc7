import { isoDay } from "../../../src/engine/calendar/day";
import { parseEmirFileName } from "../../../src/formats/emir/file-name";
import { BME, dayOfTexts, edited, MEMBER, messageTexts, nameOf, recordsOf, type Texts } from "../../support/messages";

const texts = messageTexts("emir");
const VALUATION = nameOf(texts, "CCPVALUATION");
const rows = async (name: string, from: Texts = texts) =>
  recordsOf((await dayOfTexts(from)).tables.find((table) => table.name === name)!);
const warnings = async (from: Texts) =>
  (await dayOfTexts(from)).warnings.filter((warning) => !warning.includes("(UPI)"));

test("the parts of a name", () => {
  const { date, ...parts } = parseEmirFileName("ccppositionemir_sim_004_bmcl_a999cm_20260715_012 (1).csv")!;
  expect([isoDay(date), parts]).toEqual([
    "2026-07-15",
    { environment: "SIM", layoutVersion: 4, mic: "BMCL", member: "A999", ccp: "CM", version: 12 },
  ]);
  expect(parseEmirFileName("CCPPOSITIONEMIR_PRD_004_BMCL_A999CM_20260231_001.csv")).toBeUndefined();
});

test("the samples' values", async () => {
  const [trades, positions, valuations, collateral] = await Promise.all(
    ["CCPTRADESEMIR", "CCPPOSITIONEMIR", "CCPVALUATIONEMIR", "CCPCOLLATERALEMIR"].map((name) => rows(name)),
  );
  expect(
    [trades, positions, valuations, collateral].map((table) => [table.length, Object.keys(table[0]).length]),
  ).toEqual([
    [3, 46],
    [3, 30],
    [5, 7],
    [3, 23],
  ]);
  expect(trades[1]).toMatchObject({
    UTI: `${BME}C2T7002`,
    "Report tracking number": "7002",
    "Execution timestamp": "2026-07-15T09:30:00Z",
    Price: 0.3,
    "Option type": "CALL",
    "Strike price": 4.5,
    "Option premium amount": 600,
    "Option premium payment date": "2026-07-16",
    Level: "TCTN",
  });
  expect(positions[0]).toMatchObject({
    "C.O.B Date": "2026-07-15",
    Direction: "SLLR",
    "Valuation amount": -4000,
    Price: 14200,
    "Price Notation": "MntryVal",
    Exchange_Account_Code: "00101",
    "Strike price": null,
  });
  expect(valuations[4]).toMatchObject({
    "Valuation amount": -8300.15,
    "Valuation method": "CCPV",
    Delta: null,
    UTI: `${BME}C9S0002`,
  });
  expect(collateral[0]).toMatchObject({
    "Counterparty 2": MEMBER,
    "Initial margin collected by the counterparty 1 (pre-haircut)": 62000,
    "Initial margin collected by the counterparty 1 (post-haircut)": 62000,
    "Excess collateral collected by the counterparty 1": 8000,
  });
});

test.each<[string, (text: string) => string]>([
  ["names alone in the header", (text) => text.replace(/\d_\d+_/g, "")],
  ["items alone in the header", (text) => text.replace(/(\d_\d+_)[^;\n]+/g, "$1")],
  ["items written T2F1", (text) => text.replace(/(\d)_(\d+)_/g, "T$1F$2_")],
  [
    "items and names on two rows",
    (text) => text.replace(/^.*/, (row) => `${row.replace(/(\d_\d+_)[^;]+/g, "$1")}\n${row.replace(/\d_\d+_/g, "")}`),
  ],
  ["columns turned round", (text) => text.replace(/^.+$/gm, (row) => row.split(";").reverse().join(";"))],
  ["tabs, with the footer as printed", (text) => text.replace(/;(?!5\n)/g, "\t")],
  ["no header", (text) => text.replace(/^.*\n/, "")],
  ["commas", (text) => text.replaceAll(";", ",")],
  ["Spanish Excel", (text) => text.replace(/(\d)\.(\d)/g, "$1,$2").replace("NOL;5", "NOL;5;;;;;")],
])("%s", async (_, change) => {
  expect(await rows("CCPVALUATIONEMIR", { [VALUATION]: change(texts[VALUATION]) })).toEqual(
    await rows("CCPVALUATIONEMIR"),
  );
});

test("the instruction's other spellings of the trades file", async () => {
  const name = nameOf(texts, "CCPTRADES");
  for (const spelling of ["CCPTRADESMIR", "CCPPTRADESEMIR"]) {
    expect(await rows("CCPTRADESEMIR", { [name.replace("CCPTRADESEMIR", spelling)]: texts[name] })).toHaveLength(3);
  }
});

test("a wrong or missing footer names its line", async () => {
  await expect(dayOfTexts(edited(texts, VALUATION, "NOL;5", "NOL;6"))).rejects.toThrow(
    `${VALUATION}, line 7: the NOL footer counts 6, but the file has 5`,
  );
  await expect(dayOfTexts(edited(texts, VALUATION, "NOL;5\n", ""))).rejects.toThrow(
    `${VALUATION}, line 6: the NOL footer is missing`,
  );
});

test("an empty day is an empty table of that day", async () => {
  const day = await dayOfTexts({ [VALUATION]: texts[VALUATION].replace(/\n.*/s, "\nNOL;0\n") });
  expect([isoDay(day.date!), day.tables[0].rowCount, day.tables[0].columns.length, day.warnings]).toEqual([
    "2026-07-15",
    0,
    7,
    [],
  ]);
});

test("? is a missing value, never zero, and is told", async () => {
  const masked = edited(texts, VALUATION, ";-4000;EUR;2026-07-15T20:00:00Z", ";?;?;?");
  expect((await rows("CCPVALUATIONEMIR", masked))[0]).toMatchObject({
    "Valuation amount": null,
    "Valuation currency": null,
    "Valuation timestamp": null,
  });
  expect(await warnings(masked)).toEqual([
    expect.stringContaining(`${VALUATION}, line 2, field "Valuation amount": BME masked this value and 2 more`),
  ]);
});

test("a later version replaces an earlier one, in either order, and leaves the other files", async () => {
  const corrected = { [VALUATION.replace("_001.csv", "_002.csv")]: texts[VALUATION].replace(";-4000;", ";-4100;") };
  for (const both of [
    { ...texts, ...corrected },
    { ...corrected, ...texts },
  ]) {
    expect((await rows("CCPVALUATIONEMIR", both)).map((row) => row["Valuation amount"])).toEqual([
      -4100, 640, 3000, 12500.4, -8300.15,
    ]);
    expect(await rows("CCPPOSITIONEMIR", both)).toHaveLength(3);
  }
});

test("a file named for the morning after belongs to the session of its rows", async () => {
  const day = await dayOfTexts({ [VALUATION.replace("20260715", "20260716")]: texts[VALUATION] });
  expect([isoDay(day.date!), day.warnings]).toEqual([
    "2026-07-15",
    [expect.stringContaining("its rows are of 2026-07-15")],
  ]);
});

test("files named for one day are of one session, even if empty or with an older event", async () => {
  const empty = edited(texts, "CCPTRADES", /\n.*/s, "\nNOL;0\n");
  const morningAfter = Object.entries(empty).map(([name, text]) => [name.replace("20260715", "20260716"), text]);
  const lateEvent = edited(texts, "CCPTRADES", /2026-07-15;TCTN/g, "2026-07-13;TCTN");
  for (const files of [Object.fromEntries(morningAfter), lateEvent]) {
    const day = await dayOfTexts({ ...files, ...messageTexts("clearing") });
    expect([isoDay(day.date!), day.tables.filter(({ family }) => family === "emir").length]).toEqual(["2026-07-15", 4]);
  }
});

test("an old file under a new name is told", async () => {
  expect(await warnings({ [VALUATION.replace("20260715", "20260815")]: texts[VALUATION] })).toEqual([
    expect.stringContaining("its rows are of 2026-07-15, but its name says 2026-08-15"),
  ]);
});

test("a mask may be several ? long", async () => {
  const masked = edited(texts, VALUATION, ";-4000;EUR;", ";?????;???;");
  expect((await rows("CCPVALUATIONEMIR", masked))[0]).toMatchObject({
    "Valuation amount": null,
    "Valuation currency": null,
  });
});

test("a position's codes are those of §3.2, in any case", async () => {
  expect((await rows("CCPPOSITIONEMIR", edited(texts, "CCPPOSITION", "SLLR", "sllr")))[0].Direction).toBe("SLLR");
  expect(await warnings(edited(texts, "CCPPOSITION", "SLLR", "S"))).toEqual([
    expect.stringContaining('line 2, field "Direction": "S" should be SLLR or BYER'),
  ]);
});

test("a test file and an unknown layout version are told", async () => {
  expect(await warnings({ [VALUATION.replace("PRD_001", "SIM_002")]: texts[VALUATION] })).toEqual([
    expect.stringContaining("test environment"),
    expect.stringContaining("layout version 2; we know version 1"),
  ]);
});

test.each([
  [
    "CCPPOSITION",
    "ES0SAMPLEC16",
    "ES0SAMPLEC17",
    'line 3, field "ISIN": ISIN ES0SAMPLEC17 has a wrong check digit: it should be 6',
  ],
  [
    "CCPCOLLATERAL",
    MEMBER,
    "SAMPLE00MEMBERA99936",
    'line 2, field "Counterparty 2": LEI SAMPLE00MEMBERA99936 has wrong check digits',
  ],
  [
    "CCPCOLLATERAL",
    BME,
    "5299009QA8BBE200B349",
    `line 2, field "Report submitting entity ID": LEI 5299009QA8BBE200B349 has wrong check digits; BME Clearing's is ${BME}`,
  ],
  [
    "CCPVALUATION",
    `${BME}C2P0002`,
    "5299009QA8BBE2O0B349C2P0002",
    'line 3, field "UTI": UTI 5299009QA8BBE2O0B349C2P0002 should start with an LEI',
  ],
  ["CCPVALUATION", "C2P0002", "c2 p0002", "is not a UTI"],
  ["CCPTRADES", `${BME}C2T7001`, "OLDSTYLE-7001", 'line 2, field "UTI": UTI OLDSTYLE-7001 should start with an LEI'],
])("a bad identifier in %s names its place: %s as %s", async (file, from, to, reason) => {
  expect(await warnings(edited(texts, file, from, to))).toEqual([expect.stringContaining(reason)]);
});

test("a UTI from before EMIR Refit, and an LEI of zeros whose digits hold, pass", async () => {
  const old = edited(
    edited(texts, "CCPVALUATION", `${BME}C9S0002`, "000BMCL000C9-2019.0002"),
    "CCPCOLLATERAL",
    MEMBER,
    "00000000000000000098",
  );
  expect(await warnings(old)).toEqual([]);
});
