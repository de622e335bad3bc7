import fc from "fast-check";
import { InputError } from "../../../src/engine/input-error";
import { english } from "../../../src/engine/text";
import { reconcile } from "../../../src/reconcile/regulatory/reconcile";
import { deriveFields } from "../../../src/report/regulatory/fields";
import { mirroredTables } from "../../../src/session/regulatory/mirror";
import { REGIMES } from "../../../src/session/regulatory/regimes";
import {
  BME,
  checksOf,
  dayOfTexts,
  edited,
  MEMBER,
  messageTexts,
  nameOf,
  recordsOf,
  type Texts,
  without,
} from "../../support/messages";

const texts = messageTexts("emir", "clearing");
const findings = async (from: Texts, conventions = {}) => reconcile(await dayOfTexts(from), { conventions });
const settled = async (from: Texts, name: string) =>
  (await findings(from))[0].conventions!.find(({ convention }) => convention.name === name);
const breaks = async (from: Texts, conventions = {}) =>
  checksOf(await findings(from, conventions), "break").map(({ account, measure, ours, reported, cause }) => [
    account,
    measure,
    ours,
    reported,
    cause,
  ]);
const saying = (part: string) => expect.stringContaining(part);

/** Drops or doubles the rows that hold `part`, and mends the footer. */
function withRows(from: Texts, start: string, part: string, change: (row: string) => string[]): Texts {
  const name = nameOf(from, start);
  const lines = from[name]
    .trimEnd()
    .split("\n")
    .flatMap((line) => (line.includes(part) ? change(line) : [line]));
  return { ...from, [name]: `${lines.join("\n").replace(/NOL;\d+/, `NOL;${lines.length - 2}`)}\n` };
}
const withoutRow = (from: Texts, start: string, part: string) => withRows(from, start, part, () => []);

test("the whole sample agrees", async () => {
  const found = await findings(messageTexts("emir", "clearing", "iso15022", "own"));
  expect([checksOf(found, "break"), checksOf(found, "unchecked")]).toEqual([[], []]);
  // Identifiers of 4 files, 3 trades, 3 positions and their values, 5 valuations, 3 portfolios; then the own reports' rows.
  expect(found.map(({ checks }) => checks.length)).toEqual([4 + 3 + 3 + 3 + 5 + 3, 1 + 3, 2, 2]);
});

test("a margin before haircut that is not the one after it is unchecked, and a premium is quantity x price", async () => {
  const found = await findings(edited(texts, "CCPCOLLATERAL", ";62000;62000;", ";65000;62000;"));
  expect([checksOf(found, "break"), checksOf(found, "unchecked")]).toMatchObject([
    [],
    [{ ours: 62000, reported: 65000 }],
  ]);
  expect(await breaks(edited(texts, "CCPTRADES", ";600;EUR;", ";60;EUR;"))).toEqual([
    ["00101", "Trade C2 7002/2: premium", 20 * 100 * 0.3, 60, saying("line 3")],
  ]);
});

describe("different", () => {
  test.each<[string, string, string, unknown[]]>([
    [
      "CCPTRADES",
      ";14150;",
      ";14105;",
      ["00101", "Trade C2 7001/1: price", 14150, 14105, saying('line 2, field "Price"')],
    ],
    [
      "CCPTRADES",
      ";25000000;",
      ";2500000;",
      ["HOUSE01", "Trade S0001: notional", 25_000_000, 2_500_000, saying("line 4")],
    ],
    [
      "CCPTRADES",
      "2031-07-17",
      "2031-07-18",
      ["HOUSE01", "Trade S0001: expiration date", "2031-07-17", "2031-07-18", saying("line 4")],
    ],
    ["CCPTRADES", "CALL", "PUTO", ["00101", "Trade C2 7002/2: option type", "CALL", "PUTO", saying("line 3")]],
    ["CCPPOSITION", ";14200;3;", ";14200;4;", ["00201", "Position FINDEXU6: quantity", 3, 4, saying("line 4")]],
    [
      "CCPPOSITION",
      "SLLR",
      "BYER",
      ["00101", "Position FINDEXU6: the CCP's direction", "SLLR", "BYER", saying("line 2")],
    ],
    [
      "CCPVALUATION",
      ";12500.40;",
      ";-12500.40;",
      ["HOUSE01", "Valuation of S0001: value to the CCP", 12500.4, -12500.4, saying("the member's sign")],
    ],
    [
      "CCPVALUATION",
      ";-8300.15;",
      ";-7900;",
      ["HOUSE01", "Valuation of S0002: value to the CCP", -8300.15, -7900, saying("previous session")],
    ],
    [
      "CCPVALUATION",
      ";640;",
      ";650;",
      ["00101", "Valuation of CSHAREA450U6: value to the CCP", 640, 650, saying("CCPPOSITIONEMIR")],
    ],
    [
      "CCPCOLLATERAL",
      ";617000;EUR",
      ";610000;EUR",
      ["HOUSE01", "Collateral of A999HOUSE01: initial margin collected", 617_000, 610_000, saying("without add-ons")],
    ],
    [
      "CCPCOLLATERAL",
      ";8000;",
      ";8010;",
      ["001", "Collateral of A999001: excess collected", 70_000 - 62_000, 8010, saying("CACCOUNTSETTL")],
    ],
    [
      "CCPCOLLATERAL",
      ";3000;3000;",
      ";3000;0;",
      ["002", "Collateral of A999002: variation margin collected", 3000, 0, saying("line 3")],
    ],
  ])("%s: %s as %s", async (file, from, to, expected) => {
    expect(await breaks(edited(texts, file, from, to))).toEqual([expected]);
  });

  test("a swap reported under another account", async () => {
    const position = withRows(texts, "CCPPOSITION", "C2P0003", (row) => [
      row,
      row
        .replace("C2P0003", "C9S0001")
        .replace(";3000;", ";12500.4;")
        .replace("00201", "CLIENT01")
        .replace("2026-09-18", "2031-07-17")
        .replace("426000", "25000000"),
    ]);
    expect(await breaks(position)).toEqual([
      ["HOUSE01", "Position S0001: account", "HOUSE01", "CLIENT01", saying("line 5")],
    ]);
  });

  test("quantities in units of the underlying are recognised only if the whole file has them", async () => {
    const inUnits = edited(
      edited(texts, "CCPPOSITION", ";14200;5;", ";14200;50;"),
      "CCPPOSITION",
      ";14200;3;",
      ";14200;30;",
    );
    expect((await breaks(inUnits)).map(([, , ours, reported]) => [ours, reported])).toEqual([
      [5, 50],
      [3, 30],
    ]);
    expect(await breaks(inUnits, { "emir-position-quantity": "units" })).toEqual([
      ["00101", "Position CSHAREA450U6: quantity", 2000, 20, saying("line 3")],
    ]);
    const whole = edited(inUnits, "CCPPOSITION", ";0.32;20;", ";0.32;2000;");
    expect(await breaks(whole)).toEqual([]);
    expect(await settled(whole, "emir-position-quantity")).toMatchObject({
      value: "units",
      source: "shown",
      evidence: { en: saying("(3)") },
    });
  });

  test("a quantity that only its own record explains stays a break until the proposal is accepted", async () => {
    const one = withoutRow(withoutRow(texts, "CCPTRADES", "C2T7002"), "CTRADES.C2", "C2T7002");
    const lone = edited(one, "CCPTRADES", ";EUR;2;", ";EUR;20;");
    expect(await breaks(lone)).toEqual([["00101", "Trade C2 7001/1: quantity", 2, 20, saying("line 2")]]);
    expect(await settled(lone, "emir-trade-quantity")).toMatchObject({ value: "contracts", proposed: "units" });
    expect(await breaks(lone, { "emir-trade-quantity": "units" })).toEqual([]);
  });

  test("a margin account is not taken for the collateral account of its code because it fits", async () => {
    const twin = {
      ...texts,
      "CCPACCOUNTSETTL.C0": '20260715;"C0";"A999";"A999";"001";"EUR";50000;58000;-8000;4000;0;0;"001";0\r\n',
    };
    expect(await breaks(twin)).toEqual([
      ["001", saying("initial margin collected"), 50_000, 62_000, saying("CCPACCOUNTSETTL")],
    ]);
    expect(await settled(twin, "emir-portfolio")).toMatchObject({ value: "collateral", proposed: "margin" });
    expect(await breaks(twin, { "emir-portfolio": "margin" })).toEqual([]);
  });

  test("futures valued at their market price are recognised from each other", async () => {
    const atMarket = edited(edited(texts, "CCPPOSITION", ";-4000;", ";-710000;"), "CCPPOSITION", ";3000;", ";426000;");
    expect(await settled(atMarket, "emir-future-value")).toMatchObject({ value: "market", source: "shown" });
  });

  test.each([
    // A price is copied, so only binary rounding may differ: one part in 1e12 of 14,150 is 1.4e-8.
    ["CCPTRADES", ";14150;", ";14150.00000001;", ";14150.00000002;"],
    ["CCPVALUATION", ";12500.40;", ";12500.41;", ";12500.411;"],
  ])("the tolerance of %s %s has two sides", async (file, from, within, beyond) => {
    expect(await breaks(edited(texts, file, from, within))).toEqual([]);
    expect(await breaks(edited(texts, file, from, beyond))).toHaveLength(1);
  });
});

describe("a report that ends what the member still has", () => {
  test.each([
    ["CCPTRADES", "NEWT", "TERM", "Trade S0001"],
    ["CCPTRADES", "POSC", "EROR", "Trade C2 7001/1"],
    ["CCPPOSITION", "MODI", "TERM", "Position FINDEXU6"],
  ])("%s: %s as %s", async (file, from, to, measure) => {
    expect(await breaks(edited(texts, file, from, to))).toEqual([
      [expect.any(String), measure, null, to, saying("the clearing files still have it")],
    ]);
  });

  test("is no break if a later row revives it, or CTRADES closes the swap", async () => {
    const revived = withRows(texts, "CCPTRADES", "NEWT", (row) => [
      row.replace("NEWT", "EROR"),
      row.replace("NEWT", "REVI"),
    ]);
    const closed = edited(edited(texts, "CCPTRADES", "NEWT", "TERM"), "CTRADES-EOD", ";;O;;", ";;C;;");
    expect([await breaks(revived), await breaks(closed)]).toEqual([[], []]);
  });
});

test("a direction that is neither BYER nor SLLR is not mirrored", async () => {
  const [, positions] = mirroredTables(await dayOfTexts(edited(texts, "CCPPOSITION", "SLLR", "S")));
  expect(recordsOf(positions).map((row) => row.Direction)).toEqual([null, "SLLR", "SLLR"]);
});

test("any damage to BME's files or the member's gives checks and fields, or an InputError", async () => {
  const all = { ...texts, ...messageTexts("own") };
  const name = fc.constantFrom(...Object.keys(messageTexts("emir", "own")));
  const cell = fc.constantFrom("", "?", "0", "-1", "NOL", '"', ";", "\n", "TERM", "2_1_", "2026-07-14", "constructor");
  let read = 0;
  await fc.assert(
    fc.asyncProperty(name, fc.nat(), cell, async (file, at, value) => {
      const pieces = all[file].split(/([;\n])/);
      pieces[2 * (at % Math.ceil(pieces.length / 2))] = value;
      try {
        const day = await dayOfTexts({ ...all, [file]: pieces.join("") });
        const checks = reconcile(day, {}).flatMap((found) => found.checks);
        expect(checks.flatMap(({ ours, reported }) => [ours, reported])).not.toContain(NaN);
        mirroredTables(day);
        deriveFields(day, REGIMES.EMIR, { account: "00201" });
        read++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }),
    { seed: 2025, numRuns: 60 },
  );
  expect(read).toBeGreaterThan(15);
}, 60_000);

describe("missing on either side", () => {
  test.each<[string, string, unknown[][]]>([
    [
      "CCPTRADES",
      "C2T7002",
      [["00101", "Trade C2 7002/2", `${BME}C2T7002`, null, "CTRADES.C2, line 2: it is missing from CCPTRADESEMIR."]],
    ],
    ["CCPTRADES", "C9S0001", [["HOUSE01", "Trade S0001", `${BME}C9S0001`, null, saying("missing from CCPTRADESEMIR")]]],
    [
      "CTRADES.C2",
      "C2T7002",
      [["", `Trade ${BME}C2T7002`, null, `${BME}C2T7002`, saying("line 3: BME reports it, but")]],
    ],
    [
      "COPENPOSITION",
      "00201",
      [["00201", "Position FINDEXU6", null, `${BME}C2P0003`, saying("line 4: BME reports it, but")]],
    ],
    [
      "CCPPOSITION",
      "C2P0003",
      [
        ["00201", "Position FINDEXU6", -3, null, saying("missing from CCPPOSITIONEMIR")],
        ["", `Valuation of ${BME}C2P0003`, null, `${BME}C2P0003`, saying("BME reports it")],
      ],
    ],
    [
      "CCPVALUATION",
      "C9S0002",
      [["HOUSE01", "Valuation of S0002", `${BME}C9S0002`, null, saying("missing from CCPVALUATIONEMIR")]],
    ],
    [
      "CCPCOLLATERAL",
      "A999002",
      [["002", "Collateral of 002", 36_000, null, saying("missing from CCPCOLLATERALEMIR")]],
    ],
    [
      "CCPCOLLATERAL",
      "A999HOUSE01",
      [["HOUSE01", "Collateral of HOUSE01", 617_000, null, saying("missing from CCPCOLLATERALEMIR")]],
    ],
  ])("%s without %s", async (file, part, expected) => {
    expect(await breaks(withoutRow(texts, file, part))).toEqual(expected);
  });

  test("an empty file on a day with trades", async () => {
    expect((await breaks(withoutRow(texts, "CCPTRADES", "TCTN"))).map(([, measure]) => measure)).toEqual([
      "Trade C2 7001/1",
      "Trade C2 7002/2",
      "Trade S0001",
    ]);
  });

  test("a trade reported twice", async () => {
    expect(await breaks(withRows(texts, "CCPTRADES", "C2T7001", (row) => [row, row]))).toEqual([
      ["00101", "Trade C2 7001/1", null, `${BME}C2T7001`, saying("reported twice")],
    ]);
  });
});

describe("unchecked, never matched and never a break", () => {
  const unchecked = async (from: Texts) => {
    const found = await findings(from);
    expect(checksOf(found, "break")).toEqual([]);
    return checksOf(found, "unchecked");
  };

  test("a masked amount, even where ours is zero", async () => {
    expect(await unchecked(edited(texts, "CCPCOLLATERAL", ";3000;3000;EUR;0;", ";3000;3000;EUR;?;"))).toMatchObject([
      { ours: 0, reported: null },
    ]);
  });

  test("a masked UTI", async () => {
    expect(await unchecked(edited(texts, "CCPTRADES", `${BME}C2T7001`, "?"))).toHaveLength(2);
  });

  test("a segment whose files are not loaded", async () => {
    const swapsOnly = Object.fromEntries(Object.entries(texts).filter(([name]) => !name.endsWith(".C2")));
    expect((await unchecked(swapsOnly)).map(({ measure }) => measure.split(" ")[0])).toEqual([
      "Trade",
      "Trade",
      "Position",
      "Position",
      "Position",
      "Collateral",
      "Collateral",
    ]);
  });

  test("listed values that follow no rule that we know", async () => {
    expect(await unchecked(without(texts, "CVARMARGIN"))).toMatchObject([
      { ours: -710_000, reported: -4000 },
      { ours: 426_000, reported: 3000 },
    ]);
  });

  test("the EMIR files alone say which files they need", async () => {
    const [found] = await findings(messageTexts("emir"));
    expect(found.missing.map(({ file }) => file)).toEqual(["CTRADES", "COPENPOSITION", "COPINIRSFRA", "CACCOUNTSETTL"]);
    expect(checksOf([found], "break")).toEqual([]);
  });
});

test("one portfolio for the whole member is the sum of its accounts", async () => {
  const one = withRows(withoutRow(texts, "CCPCOLLATERAL", "A99900"), "CCPCOLLATERAL", "HOUSE01", (row) => [
    // 62,000 + 36,000 + 617,000, and 12,100.25 + 3,000 - 4,000.
    row.replace("A999HOUSE01", "BMCLA999").replaceAll("617000", "715000").replaceAll("12100.25", "11100.25"),
  ]);
  const found = await findings(one);
  expect(checksOf(found, "break")).toEqual([]);
  expect(checksOf(found, "match").at(-1)).toMatchObject({
    measure: "Collateral of BMCLA999: initial margin collected",
    ours: 715_000,
  });
});

test("the mirrored view", async () => {
  const day = await dayOfTexts(edited(texts, "CCPVALUATION", ";640;", ";?;"));
  const [trades, positions, valuations, collateral] = mirroredTables(day).map(recordsOf);
  expect(trades).toEqual(recordsOf(day.tables.find(({ name }) => name === "CCPTRADESEMIR")!));
  expect(positions[1]).toMatchObject({
    "Counterparty 1 (Reporting counterparty)": MEMBER,
    Direction: "SLLR",
    "Valuation amount": -640,
    Delta: 0.58,
    Price: 0.32,
  });
  expect(valuations.map((row) => row["Valuation amount"])).toEqual([4000, null, -3000, -12500.4, 8300.15]);
  expect(collateral[0]).toMatchObject({
    "Counterparty 1 (Reporting counterparty)": MEMBER,
    "Counterparty 2": BME,
    "Collateralisation category": "OWP1",
    "Initial margin posted by the counterparty 1 (pre-haircut)": 62_000,
    "Initial margin collected by the counterparty 1 (post-haircut)": 0,
    "Variation margin collected by the counterparty 1 (post-haircut)": 4000,
    "Excess collateral posted by the counterparty 1": 8000,
    "Currency of excess collateral posted": "EUR",
  });
});

describe("a member's own report", () => {
  const all = messageTexts("emir", "clearing", "iso15022", "own");

  test.each<[string, string | RegExp, string, unknown[]]>([
    [
      "own-emir.csv",
      ";B;8300",
      ";S;8300",
      ["HOUSE01", "S0002: 1.14 Counterparty side", "B", "S", saying("own-emir.csv, line 3")],
    ],
    [
      "own-emir.csv",
      "T07:45:00Z",
      "T09:45:00Z",
      ["HOUSE01", "S0001: 2.25 Execution timestamp", "2026-07-15T07:45:00Z", "2026-07-15T09:45:00Z", saying("line 2")],
    ],
    [
      "own-emir.csv",
      ";N/A;2.31",
      ";2.31;2.31",
      ["HOUSE01", "S0002: 2.39 Fixed rate of leg 1", "", 2.31, saying("should be blank")],
    ],
    ["own-emir.csv", ";SW;", ";;", ["HOUSE01", "S0001: 2.1 Contract type", "SW", "", saying("blank in your report")]],
    [
      "own-emir.csv",
      /.*C9S0002.*\n/,
      "",
      ["HOUSE01", "S0002", `${BME}C9S0002`, null, "It is missing from your report."],
    ],
    [
      "own-sftr.csv",
      "10170300",
      "10170310",
      ["R01", "REPO0001: 2.38 Principal amount on the maturity date", 10_170_300, 10_170_310, saying("line 2")],
    ],
    [
      "own-sftr.csv",
      /(.*)000002(.*\n)/,
      "$&$1000003$2",
      ["", `${BME}C820260715BUSE000003`, null, `${BME}C820260715BUSE000003`, saying("line 4: your report has it")],
    ],
    [
      "own-emir-refit.csv",
      ";-640;",
      ";640;",
      ["00101", `${BME}C2P0002: Valuation amount`, -640, 640, saying("line 3")],
    ],
    [
      "own-emir-refit.csv",
      /.*C2P0003.*\n/,
      "",
      ["00201", `${BME}C2P0003`, `${BME}C2P0003`, null, "It is missing from your report."],
    ],
  ])("%s: %s as %s", async (file, from, to, expected) => {
    expect(await breaks(edited(all, file, from, to))).toEqual([expected]);
  });

  test("is known by its headings under any name, or by its name with bare numbers, as Spanish Excel saves it", async () => {
    const bare = all["own-sftr.csv"]
      .replace(/^.*/, (header) => header.replace(/ [^;]+/g, ""))
      .replace(/\n.*/s, (rows) => rows.replace(/(\d)\.(\d)/g, "$1,$2").replace(/(\d{4})-(\d\d)-(\d\d)/g, "$3/$2/$1"));
    for (const own of [{ "export.csv": all["own-sftr.csv"] }, { "SFTR julio.csv": bare }]) {
      const [found] = await findings({ ...messageTexts("iso15022"), ...own });
      expect([english(found.subject), found.checks.map(({ status, ours }) => [status, ours])]).toEqual([
        "Your report: SFTR fields (I-VRF-01/2021)",
        [
          ["match", 11],
          ["match", 11],
        ],
      ]);
    }
  });

  test("a heading is known by its number, whatever name follows; one that is not is told", async () => {
    const renamed = edited(all, "own-emir.csv", "2.20 Notional", "2.20 Nominal (EUR)");
    expect(await breaks(edited(renamed, "own-emir.csv", ";25000000;", ";2500000;"))).toEqual([
      ["HOUSE01", "S0001: 2.20 Notional", 25_000_000, 2_500_000, saying("line 2")],
    ]);
    const { warnings } = await dayOfTexts(edited(all, "own-emir.csv", "2.20 Notional", "Size"));
    expect(warnings).toContainEqual(saying("no field of OWN EMIR, and are not compared: Size"));
  });

  test("EMIR Refit's items may be written with a point", async () => {
    const dotted = all["own-emir-refit.csv"].replace(/(\d)_(\d+)_/g, "$1.$2 ").replace(";-640;", ";640;");
    expect(await breaks({ ...texts, "emir.csv": dotted })).toEqual([
      ["00101", `${BME}C2P0002: Valuation amount`, -640, 640, saying("line 3")],
    ]);
  });

  test("a row of totals is refused", async () => {
    await expect(findings(edited(all, "own-sftr", /$/, "Total;;;;;;;;15140000\n"))).rejects.toThrow(
      "own-sftr.csv, line 4: a row of totals",
    );
  });

  test("a field that BME masked is unchecked, and not counted among those that agree", async () => {
    const masked = edited(all, "CCPPOSITION", "SLLR", "?");
    const own = (await findings(masked)).filter(({ subject }) => english(subject) === "Your report: EMIR Refit");
    expect(checksOf(own, "unchecked")).toMatchObject([{ measure: "Direction", reported: "BYER" }]);
  });

  test("two sides of one execution share a UTI, and each row finds its own", async () => {
    const crossed = edited(texts, "CTRADES.C2", "C2T7002", "C2T7001");
    const own = `2.12 Trade ID;1.14 Counterparty side;2.22 Quantity\n${BME}C2T7001;S;20\n${BME}C2T7001;B;2\n`;
    const [, found] = await findings({ ...crossed, "own-emir.csv": own });
    expect(found.checks.map(({ measure, status }) => [english(measure), status])).toEqual([
      ["C2 7002/2: fields that agree", "match"],
      ["C2 7001/1: fields that agree", "match"],
    ]);
  });

  test("a row is not moved to the other side of its execution because that side's quantity fits", async () => {
    const own = `2.12 Trade ID;1.14 Counterparty side;2.22 Quantity\n${BME}C2T7001;B;20\n`;
    const [, found] = await findings({ ...edited(texts, "CTRADES.C2", "C2T7002", "C2T7001"), "own-emir.csv": own });
    expect(checksOf([found], "break")).toMatchObject([{ measure: "C2 7001/1: 2.22 Quantity", ours: 2, reported: 20 }]);
  });

  test("a field that we cannot derive is unchecked", async () => {
    const found = await findings(
      edited(edited(all, "own-sftr", /\n/, ";2.91\n"), "own-sftr", /(D15)\n/g, "$1;2031-10-31\n"),
    );
    expect(checksOf(found, "unchecked")).toMatchObject([
      { measure: "2.91 Maturity of the security", cause: "Input: MatDt of CISINCODE" },
    ]);
  });
});

test.each(["CCONTRACTS", "CCONTRTYP", "CCPPOSITIONEMIR"])("a day without %s has no break", async (file) => {
  expect(await breaks(without(messageTexts("emir", "clearing", "own", "iso15022"), file))).toEqual([]);
});

test("BME's reports are compared only with its other files, and none counts as recomputed", async () => {
  expect(new Set(checksOf(await findings(texts), "match").map(({ isTie }) => isTie))).toEqual(new Set([true]));
});
