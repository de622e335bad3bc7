import fc from "fast-check";
import { InputError } from "../../../src/engine/input-error";
import { english } from "../../../src/engine/text";
import { fileFromBytes } from "../../../src/formats/input-file";
import { readMessages } from "../../../src/formats/iso15022/read-messages";
import { loadDay } from "../../../src/session/load-days";
import { BME, dayOfTexts, messageTexts, recordsOf, REJECTIONS } from "../../support/messages";

const texts = messageTexts("iso15022");
const MT518 = texts["MT518.txt"];
const rows = (text: string, type?: string) => {
  const { tables } = readMessages(text, "in.txt");
  return recordsOf(tables.find(({ name }) => type === undefined || name === type)!);
};
const lineOf = (text: string, part: string) => text.slice(0, text.indexOf(part)).split("\n").length;

describe("the samples' values", () => {
  test("MT518: an equity trade with every optional field", () => {
    expect(rows(MT518)).toHaveLength(12);
    expect(rows(MT518)[0]).toEqual({
      "Message reference": "2607150000000001",
      Function: "NEWM",
      "Sub-function": null,
      Prepared: "2026-07-15T09:15:00",
      "Transaction type": "TRAD",
      Trade: "E0001",
      "Previous trade": null,
      "Initial trade": "E0001",
      "Order number": "260715000000101",
      "Market order": "260715000000202",
      "Trade date": "2026-07-15",
      "Settlement date": "2026-07-17",
      "Price type": "ACTU",
      Price: 4.5,
      "Price currency": "EUR",
      "Trading platform": "XMAD",
      Cash: 4500,
      Currency: "EUR",
      Side: "BUYI",
      Payment: "APMT",
      "Position indicator": "OPEP",
      Member: "A999",
      "Position account": "001",
      "Client reference": "CLIENT 42",
      "External reference": null,
      Capacity: "MLTF",
      "Clearing member": "A999",
      "Trading member": "BROKESMMXXX",
      "Quantity type": "UNIT",
      Quantity: 1000,
      ISIN: "ES0SAMPLEA18",
      "Fixed rate": null,
      UTI: null,
      "Trade type": "OPEM",
      "Instruction type": null,
      "Settlement cycle": "CLQ1",
      "SFT type": null,
      "Settlement place": "IBRCESMMXXX",
      "CSD instruction": null,
      "Corporate action": null,
      "Settlement participant": "MEMBESMMXXX",
      "Settlement account": "IBRC0001",
      Brokerage: 2.25,
      "Brokerage currency": "EUR",
      "Common reference": null,
      Sender: "BMCLESMMC0X",
      Receiver: "MEMBESMMXXX",
      User: "XXX",
    });
  });

  test("MT518: a leg of a simultánea, its UTI joined from two lines", () => {
    expect(rows(MT518)[11]).toMatchObject({
      "Price type": "YIEL",
      Price: 99.83493,
      "Price currency": null,
      "Quantity type": "FAMT",
      Quantity: 5_000_000,
      Cash: 4_991_746.5,
      "Fixed rate": 1.8,
      UTI: `${BME}C820260715BUSE000002`,
      "SFT type": "BUSE",
      "Common reference": "BUSE0002",
    });
  });

  test("MT535: a row for each balance, other balances included", () => {
    const balances = rows(texts["MT535.txt"]);
    expect(
      balances.map((row) => [
        row["Position account"],
        row["SFT type"],
        row.Balance,
        row.Quantity,
        row.Cash,
        row["Settlement date"],
      ]),
    ).toEqual([
      ["001", null, "PEND", 1500, 7010, "2026-07-17"],
      ["001", null, "BLOK", 1000, 4640, "2026-07-17"],
      ["002", null, "BCOM", 500, 6010, "2026-07-17"],
      ["002", null, "BVEN", 300, 3660, "2026-07-17"],
      ["R01", "REPO", "PENR", 10_000_000, 10_150_000, "2026-07-16"],
      ["R01", "BUSE", "PEND", 5_000_000, 4_990_000, "2026-07-16"],
      ["R01", "BUSE", "PENR", 5_000_000, 4_991_746.5, "2026-07-23"],
      ["R01", "REPO", "PEND", 10_000_000, 10_170_300, "2026-08-17"],
    ]);
    expect(balances[3]).toMatchObject({
      Item: 2,
      Page: 2,
      Continuation: "LAST",
      Frequency: "EODX",
      "Total securities": 800,
      "Total of other balances": 800,
      "Trade date": "2026-07-15",
    });
  });

  test("MT538", () => {
    expect(
      rows(texts["MT538.txt"]).map((row) => [row.Trade, row.Balance, row.Quantity, row.Cash, row["End date"]]),
    ).toEqual([
      ["E0002", "AVAI", 2400, 11040, "2026-07-15"],
      ["E0002", "BLOK", 600, 2760, "2026-07-15"],
      ["E0003", "AVAI", 100, 470, "2026-07-15"],
      ["E0003", "BLOK", 400, 1880, "2026-07-15"],
    ]);
  });

  test("MT530, which goes from the member to the CCP", () => {
    expect(rows(texts["MT530.txt"])[1]).toMatchObject({
      Trade: "E0003",
      "Hold or release": "YPRE",
      Quantity: 100,
      "Settlement date": "2026-07-17",
      Sender: "MEMBESMMXXX",
      Receiver: "BMCLESMMC0X",
      User: "U01",
    });
  });

  test("MT548, accepted and rejected", () => {
    expect(rows(texts["MT548.txt"])[0]).toMatchObject({
      "Related type": "530",
      "Related reference": "2607151400000001",
      Status: "PACK",
      Quantity: 600,
      Cash: 2760,
      "Hold or release": "NPRE",
      "Position account": "001",
    });
    expect(rows(REJECTIONS, "MT548")).toMatchObject([
      { Status: "REJT", Reason: "QUANTITY ABOVE THE AVAILABLE BALANCE; TOO LATE", Quantity: null },
    ]);
  });

  test("MT598, of both sub-types", () => {
    expect(rows(texts["MT598.txt"])).toMatchObject([
      {
        "Sub-type": "598",
        Headline: "SESSION",
        Text: "BME CLEARING SUPERVISION\nSESSION\nTHE SESSION OF 15 JULY 2026 IS OPEN",
      },
    ]);
    expect(rows(REJECTIONS, "MT598")).toMatchObject([
      {
        "Sub-type": "001",
        "Rejected reference": "2607151400000002",
        "Rejected type": "530",
        "Error code": "T26",
        Error: "UNKNOWN USER",
      },
    ]);
  });

  test("N is a minus sign, unless it starts the currency", () => {
    const cashOf = (written: string) => rows(MT518.replace("SETT//EUR4500,", `SETT//${written}`))[0];
    expect(cashOf("NEUR0,5")).toMatchObject({ Cash: -0.5, Currency: "EUR" });
    expect(cashOf("NOK7,")).toMatchObject({ Cash: 7, Currency: "NOK" });
    expect(cashOf("NNOK7,")).toMatchObject({ Cash: -7, Currency: "NOK" });
    expect(rows(MT518.replace("INTR//2,25", "INTR//N0,45"))[8]["Fixed rate"]).toBe(-0.45);
  });
});

describe("files as gateways save them", () => {
  test.each<[string, (text: string) => string]>([
    ["CR LF", (text) => text.replaceAll("\n", "\r\n")],
    ["CR", (text) => text.replaceAll("\n", "\r")],
    ["$ between messages", (text) => text.replaceAll("-}\n", () => "-}$")],
    ["DOS-PCC marks", (text) => text.replaceAll("{1:", "\u0001{1:").replaceAll("-}\n", "-}\u0003   ")],
    ["a brace with no hyphen", (text) => text.replaceAll("-}", "}")],
    ["trailers", (text) => text.replaceAll("-}", "-}{5:{MAC:00000000}{CHK:AC7190547265}}{S:{COP:P}}")],
    ["a zero for the O of block 2", (text) => text.replaceAll("{2:O", "{2:0")],
    ["a block a line, and spaces at line ends", (text) => text.replaceAll("}{", "}\n{").replaceAll("\n", "  \n")],
    [
      "acknowledgements",
      (text) => text.replaceAll("{1:", "{1:F21MEMBESMMAXXX0001000001}{4:{177:2607150915}{451:0}}{1:"),
    ],
  ])("%s", (_, change) => {
    expect(rows(change(MT518))).toEqual(rows(MT518));
  });

  test("all types in one UTF-16 file of any name, with a message sent twice", async () => {
    const joined = `\ufeff${Object.values(texts).join("")}${MT518.slice(0, MT518.indexOf("-}") + 2)}`;
    const day = await loadDay([fileFromBytes("gateway.out", Buffer.from(joined, "utf16le"))]);
    const apart = await dayOfTexts(texts);
    expect(day.tables.map(recordsOf)).toEqual(apart.tables.map(recordsOf));
    expect(day.tables).toHaveLength(6);
  });

  test("two different messages with one reference are refused", async () => {
    await expect(dayOfTexts({ "a.txt": MT518, "b.txt": MT518.replace("EUR4500,", "EUR4501,") })).rejects.toThrow(
      /line 1.*Cash|Cash.*line 1/,
    );
  });
});

describe("faults name their place", () => {
  const refusal =
    (from: string | RegExp, to: string, text = MT518) =>
    () =>
      readMessages(text.replace(from, to), "in.txt");
  const second = lineOf(MT518, "{1:F01MEMBESMMAXXX0001000002");

  test("an unclosed block", () => {
    expect(refusal(":16S:CONFDET\n", "")).toThrow(
      `in.txt, line ${lineOf(MT518, ":16R:CONFDET")}: block CONFDET is not closed`,
    );
    expect(refusal(":16S:LINK\n", "")).toThrow(
      "in.txt, line 7: block LINK is not closed: :16S:LINK is missing before line 9",
    );
    expect(refusal(":16S:AMT\n", "")).toThrow(`line ${lineOf(MT518, ":16R:AMT")}: block AMT is not closed`);
    expect(refusal("-}\n", "")).toThrow("in.txt, line 1: block {4: is not closed");
    expect(() => readMessages(MT518.slice(0, MT518.indexOf("E0002")), "in.txt")).toThrow(
      `in.txt, line ${second}: block {4: is not closed`,
    );
    expect(refusal("{103:XXX}}", "{103:XXX}")).toThrow("line 1: block {3: is not closed");
  });

  test.each([
    [":16S:GENL", ":16S:GENX", "closes a block that is not open; the open block is GENL, from line 2"],
    ["EUR4500,", "EUR4500.00", 'field ":19A::SETT": "EUR4500.00" should be N if negative'],
    ["UNIT/1000,", "UNIT/1000", 'field ":36B::CONF": "UNIT/1000" should be'],
    ["UNIT/1000,", "UNIT/123456789012345,", 'field ":36B::CONF"'],
    ["FAMT/10000000,", "FAMT/10,005", 'field ":36B::CONF"'],
    ["SETT//20260717", "SETT//20260230", 'field ":98A::SETT": "20260230" should be a date'],
    ["PREP//20260715091500", "PREP//20260715251500", 'field ":98C::PREP"'],
    ["BUSE//BUYI", "BUSE//BUY", 'field ":22H::BUSE": "BUY" should be BUYI or SELL'],
    ["TRRF//E0001", "TRRF//E0001234567890123", 'field ":20C::TRRF"'],
    ["PSET//IBRCESMMXXX", "PSET//IBRC", 'field ":95P::PSET": "IBRC" should be a BIC'],
    [":22H::PAYM//APMT", ":22H::BUSE//SELL", 'field ":22H::BUSE": block CONFDET already has this field'],
    [":36B::CONF", ":36D::CONF", 'field ":36D::CONF": BME\'s interface writes this field as :36B::CONF'],
    [":94B::TRAD", ":9B::TRAD", "does not start with a tag"],
    ["{2:O518", "{2:X518", "block {2: should be"],
  ])("%s as %s", (from, to, reason) => {
    expect(refusal(from, to)).toThrow(`in.txt, line ${lineOf(MT518, from)}`);
    expect(refusal(from, to)).toThrow(reason);
  });

  test("a mandatory field or block that is missing", () => {
    expect(refusal(":98A::TRAD//20260715\n", "")).toThrow(
      `line ${lineOf(MT518, ":16R:CONFDET")}, field ":98A::TRAD": block CONFDET lacks this mandatory field`,
    );
    expect(refusal(":16R:LINK\n:20C::TRRF//E0001\n:16S:LINK\n", "")).toThrow(
      "line 2: block GENL lacks its mandatory block LINK with :20C::TRRF",
    );
    expect(refusal("{3:{103:U01}}", "", texts["MT530.txt"])).toThrow("line 1: a message to the CCP needs a user");
  });

  test("a balance of an unknown kind is never passed over", () => {
    expect(refusal("93B::BLOK", "93B::ZZZZ", texts["MT535.txt"])).toThrow(/line \d+.*:93B::PENR or PEND/);
  });

  test("a wrong check digit is a warning, and the row stays", () => {
    const { tables, warnings } = readMessages(MT518.replace("ES0SAMPLEA18", "ES0SAMPLEA19"), "in.txt");
    expect(tables[0].rowCount).toBe(12);
    expect(warnings?.map(english)).toEqual([
      `in.txt, line ${lineOf(MT518, ":35B:")}, field ":35B:": ISIN ES0SAMPLEA19 has a wrong check digit: it should be 8`,
    ]);
  });

  test("what the interface does not have is told, once", () => {
    const { warnings } = readMessages(
      MT518.replaceAll(":22F::TRTR//TRAD", ":22F::TRTR//TRAD\n:99A::DAAC//001").replace("{2:O518", "{2:O540"),
      "in.txt",
    );
    expect(warnings?.map(english)).toEqual([
      "in.txt, line 1: MT540 is not in BME's interface, so it was not read",
      expect.stringMatching(/field ":99A::DAAC": .* it was not read \(11 times\)$/),
    ]);
  });

  test("any damage gives tables or an InputError", () => {
    const whole = Object.values(texts).join("");
    const piece = fc.oneof(
      fc.constantFrom("", "{", "}", "\n", ":", ":16R:", ":16S:LINK\n", "{4:", "-}"),
      fc.string({ maxLength: 4 }),
    );
    fc.assert(
      fc.property(fc.nat(whole.length), fc.nat(60), piece, (at, length, inserted) => {
        try {
          return readMessages(whole.slice(0, at) + inserted + whole.slice(at + length), "in.txt").tables.length > 0;
        } catch (error) {
          return error instanceof InputError && error.place.line !== undefined;
        }
      }),
      { seed: 15022, numRuns: 400 },
    );
  });
});
