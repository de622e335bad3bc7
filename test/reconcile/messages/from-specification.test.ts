import fc from "fast-check";
import { InputError } from "../../../src/engine/input-error";
import { english } from "../../../src/engine/text";
import { readMessages } from "../../../src/formats/iso15022/read-messages";
import { reconcile } from "../../../src/reconcile/messages/reconcile";
import { openTradesReport } from "../../../src/report/messages/trades";
import { openTradesOf } from "../../../src/session/messages/open-trades";
import {
  balance,
  fromCcp,
  mt518,
  mt530,
  mt535,
  mt538,
  mt548,
  mt598,
  SHARE,
  toCcp,
  within,
} from "../../support/iso-texts";
import { checksOf, dayOfTexts, recordsOf } from "../../support/messages";

// Bought 100 for 600 and sold 250 for 1,525: 150 to deliver and 925 to receive.
const [BUY, SALE] = [
  mt518(1, "BUYI", "100,", "EUR600,"),
  mt518(2, "SELL", "250,", "EUR1525,").replace("ACTU/EUR6,", "ACTU/EUR6,1"),
];
const TRADES = fromCcp("518", BUY) + fromCcp("518", SALE);
const NET = balance("PEND", "150,", "EUR925,");
const statement = (serial: number, page: string, total: string, ...balances: string[]) =>
  fromCcp("535", mt535(serial, page, total, ...balances));
const BODIES = {
  518: BUY,
  535: mt535(9, "1/ONLY", "150,", NET),
  538: mt538(5, within("LINK", ":20C::PCTI//T2")),
  530: mt530(3, "T2", "40,"),
  548: mt548(4, 3),
  598: mt598("598", "NOTICE", "HOURS", "", ":CLOSES AT 18:00"),
};
const HEADED = Object.entries(BODIES)
  .map(([type, body]) => (type === "530" ? toCcp(body) : fromCcp(type, body)))
  .join("");

const dayOf = (...texts: string[]) => dayOfTexts(Object.fromEntries(texts.map((text, at) => [`in${at}.txt`, text])));
const rowsOf = (text: string) => recordsOf(readMessages(text, "in.txt").tables[0]);
async function outcome(...texts: string[]) {
  const findings = reconcile(await dayOf(...texts), {});
  const of = (status: "match" | "break" | "unchecked") =>
    checksOf(findings, status)
      .filter(({ measure }) => !/identifiers|trades whose|lines whose/.test(measure))
      .map(({ measure, ours, reported }) => [measure.replace(/^.*: /, ""), ours, reported]);
  return { matches: of("match"), breaks: of("break"), unchecked: of("unchecked") };
}
const AGREED = [
  ["net securities", -150, -150],
  ["net cash", 925, 925],
  ["control total", 150, 150],
];

describe("reading", () => {
  test("every type with its optional parts absent", async () => {
    const day = await dayOf(HEADED);
    expect(day.warnings).toEqual([]);
    expect(Object.fromEntries(day.tables.map((table) => [table.name, recordsOf(table)]))).toMatchObject({
      MT518: [{ Trade: "T1", Member: "BANKESMM", Cash: 600, "Settlement participant": null, UTI: null, User: null }],
      MT535: [{ Balance: "PEND", Quantity: 150, "Total securities": 150, "Settlement account": null }],
      MT538: [{ Trade: "T2", Balance: "BLOK", Quantity: 40, Cash: null }],
      MT530: [{ Trade: "T2", User: "007", Sender: "BANKESMMXXX", Receiver: "BMCLESMMC0X" }],
      MT548: [{ Status: "PACK", "Related reference": "2603020000000003", Trade: null, ISIN: null }],
      MT598: [{ Headline: "HOURS", Text: "NOTICE\nHOURS\n\n:CLOSES AT 18:00" }],
    });
  });

  test.each<[string, (body: string) => string]>([
    ["block 4 alone", (body) => `{4:\n${body}\n-}`],
    ["block 4 and a trailer", (body) => `{4:\n${body}\n-}{5:{MAC:00000000}{PAC:00000000}{CHK:AC7190547265D}}\n`],
    ["fields alone", (body) => `${body}\n`],
    ["fields and a blank line, with CR LF", (body) => `${body}\n\n`.replaceAll("\n", "\r\n")],
    ["fields and a hyphen", (body) => `${body}\n-\n`],
    ["fields and -}", (body) => `${body}\n-}\n`],
    ["fields and $", (body) => `${body}\n$\n`],
  ])("without headers: %s", async (_, save) => {
    const headless = (row: object) => ({ ...row, Sender: null, Receiver: null, User: null });
    const expected = (await dayOf(HEADED)).tables.map((table) => recordsOf(table).map(headless));
    expect((await dayOf(Object.values(BODIES).map(save).join(""))).tables.map(recordsOf)).toEqual(expected);
    expect(recordsOf((await dayOf(save(BODIES[598]))).tables[0])).toEqual(expected.at(-1));
  });

  test("without headers, a fault still names its line", () => {
    const line = BUY.split("\n").length + 2 + SALE.split("\n").indexOf(":19A::SETT//EUR1525,");
    expect(() => rowsOf(`${BUY}\n-\n${SALE.replace("1525,", "1525.0")}`)).toThrow(`line ${line}, field ":19A::SETT"`);
    expect(() => rowsOf(BUY.slice(0, BUY.indexOf(":16R:CONFDET")))).toThrow("line 1: the message has no header");
    expect(() => rowsOf(BUY.slice(0, BUY.indexOf(":16R:SETDET")))).toThrow("lacks its mandatory block SETDET");
  });

  test("what §2 says is not validated", () => {
    const loose = toCcp(BODIES[530]).replace("BANKESMMXXXX", "BANKESMM XXX").replace("C0XN}", "C0XNAB}");
    expect(rowsOf(loose)).toEqual(rowsOf(toCcp(BODIES[530])));
  });

  test("a negative cash amount makes the price negative, and an empty balance may be a plain 0", () => {
    expect(rowsOf(mt518(1, "SELL", "100,", "NEUR600,"))).toMatchObject([{ Price: -6, Cash: -600 }]);
    expect(rowsOf(mt535(1, "1/ONLY", "0", balance("PENR", "0", "EUR5,")))).toMatchObject([{ Quantity: 0, Cash: 5 }]);
  });

  test("the notice of §11.2, with no reference", () => {
    const lines = ["REJECTING NOTICE", "SEME:        ", "MSG:   ", "FEC-20260302 10150000", "ERR:E01", "TXT:BAD BLOCK"];
    expect(rowsOf(mt598("001", ...lines))).toMatchObject([
      { "Rejected at": "20260302 10150000", "Error code": "E01", Error: "BAD BLOCK" },
    ]);
  });
});

describe("balances", () => {
  test.each<[string, string[]]>([
    ["with headers", [TRADES, statement(9, "1/ONLY", "150,", NET)]],
    ["the trades without", [`${BUY}\n${SALE}`, statement(9, "1/ONLY", "150,", NET)]],
    ["each message both with and without", [TRADES, BUY, BODIES[535], fromCcp("535", BODIES[535])]],
    ["a delivery written with N", [TRADES, statement(9, "1/ONLY", "N150,", balance("PEND", "N150,", "EUR925,"))]],
    [
      "a correction that turns the balance round",
      [TRADES, statement(8, "1/ONLY", "100,", balance("PENR", "100,", "EUR600,")), statement(9, "1/ONLY", "150,", NET)],
    ],
  ])("agree: %s", async (_, texts) => {
    const { matches, ...rest } = await outcome(...texts);
    expect([matches.slice(0, 3), rest]).toEqual([AGREED, { breaks: [], unchecked: [] }]);
  });

  test("a statement sent again on other pages is counted once, and each sending must be whole", async () => {
    const other = statement(8, "1/MORE", "0").replace(SHARE, "ES0178430E18");
    const [first, second] = [statement(7, "1/ONLY", "150,", NET), statement(9, "2/LAST", "150,", NET)];
    expect(await outcome(TRADES, first, other, second)).toMatchObject({ breaks: [], unchecked: [] });
    expect(await outcome(TRADES, first, second)).toMatchObject({ breaks: [], unchecked: [["pages", null, "2/LAST"]] });
  });

  test("a close made after midnight leaves out the next morning's trades", async () => {
    const late = statement(9, "1/ONLY", "150,", NET).replace("PREP//20260302101509", "PREP//20260303003000");
    const morning = fromCcp("518", mt518(20, "BUYI", "7,", "EUR42,").replace("PREP//20260302", "PREP//20260303"));
    expect(await outcome(TRADES, late, morning)).toEqual({ matches: AGREED, breaks: [], unchecked: [] });
  });

  test.each<[string, string, unknown[]]>([
    ["another currency", balance("PEND", "150,", "USD925,"), ["currency", "EUR", "USD"]],
    ["a nominal for units", NET.replace("UNIT", "FAMT"), ["units or nominal", "UNIT", "FAMT"]],
  ])("equal figures in %s are a break", async (_, stated, expected) => {
    const { matches, breaks } = await outcome(TRADES, statement(9, "1/ONLY", "150,", stated));
    expect([matches, breaks]).toEqual([[AGREED[2]], [expected]]);
  });

  test("trades with no statement are unchecked", async () => {
    expect(await outcome(TRADES)).toEqual({ matches: [], breaks: [], unchecked: [["Open trades", 2, null]] });
  });

  test("a negative buy balance is not a purchase", async () => {
    const stated = statement(9, "1/ONLY", "100,", balance("PENR", "N100,", "EUR600,"));
    expect((await outcome(fromCcp("518", BUY), stated)).breaks).toEqual([["net securities", 100, -100]]);
  });

  test("a total with nothing under it is not passed over", async () => {
    const undetailed = within("SUBBAL", ":93B::OTHR//UNIT/30,");
    expect(await outcome(TRADES, statement(9, "1/ONLY", "180,", NET, undetailed))).toMatchObject({
      breaks: [],
      unchecked: [["OTHR", null, 30]],
    });
    const bare = statement(8, "1/ONLY", "500,").replace(SHARE, "ES0178430E18");
    expect((await outcome(TRADES, bare, statement(9, "1/ONLY", "150,", NET))).breaks).toEqual([
      ["control total", 0, 500],
    ]);
  });
});

describe("holds", () => {
  const heldAndWarnings = async (...texts: string[]) => {
    const { trades, warnings } = openTradesOf(await dayOf(...texts));
    return [trades.map((trade) => trade.heldQuantity.toNumber()), warnings.map(english)];
  };

  test("an MT548 with no details takes them from its MT530, once however often it comes", async () => {
    expect(await heldAndWarnings(TRADES, BODIES[530], BODIES[548], mt548(6, 3))).toEqual([[0, 40], []]);
    expect(await heldAndWarnings(TRADES, BODIES[548])).toEqual([[0, 0], [expect.stringContaining("moves no hold")]]);
  });

  test("an MT538 that names no trade is unchecked", async () => {
    expect(checksOf(reconcile(await dayOf(mt538(5)), {}), "unchecked")).toMatchObject([
      { reported: 40, cause: expect.stringContaining("the MT538 names no trade") },
    ]);
  });

  test("cash on a trade that is free of payment is told", async () => {
    expect(await heldAndWarnings(BUY.replace("APMT", "FREE"))).toEqual([
      [0],
      [expect.stringContaining("free of payment")],
    ]);
  });
});

test("any damage to a day's messages gives checks and trades, or an InputError", async () => {
  const whole = `${HEADED}${SALE}\n${mt535(8, "2/LAST", "9,", NET).replace("00P", "00Q")}`.split("\n");
  const line = fc.nat(whole.length - 1);
  const ending = fc.constantFrom("", "0", "NONE", "UNIT/0,", "NEUR1,", "CLOP", "FREE", "SELL", "00010101", "}", "$");
  const damage = fc.record({ at: line, with: fc.oneof(line, ending) });
  let read = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 2 }), async (damages) => {
      const lines = [...whole];
      for (const { at, with: other } of damages)
        lines[at] = typeof other === "number" ? whole[other] : lines[at].replace(/[^/]*$/, () => other);
      try {
        const day = await dayOf(lines.join("\n"));
        const figures = reconcile(day, {}).flatMap(({ checks }) =>
          checks.flatMap((check) => [check.ours, check.reported]),
        );
        expect(figures).not.toContain(NaN);
        openTradesReport(day);
        read++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }),
    { seed: 518, numRuns: 600 },
  );
  expect(read).toBeGreaterThan(10);
});
