import fc from "fast-check";
import { english } from "../../../src/engine/text";
import { reconcile } from "../../../src/reconcile/messages/reconcile";
import { openTradesOf } from "../../../src/session/messages/open-trades";
import { checksOf, dayOfTexts, edited, messageTexts, REJECTIONS, type Texts, without } from "../../support/messages";

const texts = messageTexts("iso15022");
const findings = async (from: Texts, conventions = {}) => reconcile(await dayOfTexts(from), { conventions });
const proposals = async (from: Texts) =>
  (await findings(from))[0].conventions!.flatMap(({ convention, proposed }) =>
    proposed ? `${convention.name}=${proposed}` : [],
  );
const breaks = async (from: Texts) => checksOf(await findings(from), "break");
const messagesOf = (text: string) => text.split(/(?=\{1:)/);
const withoutMessage = (from: Texts, file: string, part: string): Texts => ({
  ...from,
  [file]: messagesOf(from[file])
    .filter((message) => !message.includes(part))
    .join(""),
});
const held = async (from: Texts) =>
  openTradesOf(await dayOfTexts(from))
    .trades.filter((trade) => trade.heldQuantity.gt(0))
    .map((trade) => [trade.id, trade.heldQuantity.toNumber()]);
const NET = "ES0SAMPLEA18 2026-07-17, traded 2026-07-15";

test("the sample's trades net to its balances", async () => {
  const found = await findings(texts);
  expect([checksOf(found, "break"), checksOf(found, "unchecked"), found[0].warnings]).toEqual([[], [], []]);
  expect(
    checksOf(found, "match")
      .filter(({ measure }) => measure.startsWith(NET))
      .map(({ ours }) => ours),
  ).toEqual([1000 - (3000 - 600) - (500 - 400), -4500 + 2400 * 4.6 + 100 * 4.7, -(600 + 400), 600 * 4.6 + 400 * 4.7]);
});

test("the order of the messages changes nothing", async () => {
  const messages = Object.values(texts).flatMap(messagesOf);
  const figures = async (from: Texts) =>
    checksOf(await findings(from), "match")
      .map(({ measure, ours }) => `${measure} ${ours}`)
      .sort();
  const expected = await figures(texts);
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(messages, { minLength: messages.length }), async (shuffled) => {
      expect(await figures({ "all.txt": shuffled.join("") })).toEqual(expected);
    }),
    { seed: 535, numRuns: 10 },
  );
});

describe("holds", () => {
  test("come from MT538, else from accepted MT548, else from PREA", async () => {
    const both = [
      ["E0002", 600],
      ["E0003", 400],
    ];
    expect(await held(without(texts, "MT548"))).toEqual(both);
    expect(await held(without(texts, "MT538"))).toEqual(both);
    expect(await held(without(texts, "MT538", "MT548"))).toEqual([["E0003", 500]]);
  });

  test("one balance that includes them is a break with a proposal, applied once accepted", async () => {
    // 3,500 sold less 1,000 bought, for 13,800 + 2,350 - 4,500; the control total adds the 1,000 held.
    const pending = edited(
      edited(texts, "MT535", "PEND//UNIT/1500,", "PEND//UNIT/2500,"),
      "MT535",
      "EUR7010,",
      "EUR11650,",
    );
    const included = edited(pending, "MT535", "AGGR//UNIT/2500,", "AGGR//UNIT/3500,");
    expect([(await breaks(included)).length, await proposals(included)]).toEqual([2, ["mt535-holds=included"]]);
    const found = await findings(included, { "mt535-holds": "included" });
    expect(checksOf(found, "break")).toEqual([]);
    expect(english(found[0].readings.at(-1)!.reading)).toContain("include held sales");
  });
});

describe("planted faults", () => {
  test("a balance that is a cent too far out", async () => {
    expect(await breaks(edited(texts, "MT535", "EUR7010,", "EUR7010,01"))).toEqual([]);
    expect(await breaks(edited(texts, "MT535", "EUR7010,", "EUR7010,02"))).toMatchObject([
      {
        account: "001",
        measure: `${NET}: net cash`,
        ours: 7010,
        reported: 7010.02,
        cell: { table: "MT535", row: 0, column: "Cash" },
      },
    ]);
  });

  test("a trade that the statement leaves out is named", async () => {
    const lower = edited(edited(texts, "MT535", "UNIT/500,", "UNIT/400,"), "MT535", /UNIT\/800,/g, "UNIT/700,");
    expect(await breaks(lower)).toMatchObject([
      { account: "002", difference: 100, cause: expect.stringMatching(/^MT535.txt, line \d+, .*exactly trade E0007/) },
    ]);
  });

  test("a missing MT518", async () => {
    expect(await breaks(withoutMessage(texts, "MT518.txt", "R0004"))).toMatchObject([
      { account: "R01", ours: 0, reported: 5_000_000 },
      { account: "R01", ours: 0, reported: -4_991_746.5 },
    ]);
  });

  test("a missing closing trade", async () => {
    expect((await breaks(withoutMessage(texts, "MT518.txt", "E0005"))).map(({ cause }) => cause)).toEqual([
      expect.stringContaining("exactly trade E0004"),
      expect.stringContaining("exactly trade E0004"),
    ]);
  });

  test("a missing page leaves unchecked the balances that were on it, and is no break", async () => {
    const found = await findings(withoutMessage(texts, "MT535.txt", "2/LAST"));
    expect(checksOf(found, "break")).toEqual([]);
    expect(checksOf(found, "unchecked").map(({ account, cause }) => [account, cause])).toEqual([
      ["", expect.stringContaining("page 2 of this statement is missing")],
      ["002", expect.stringContaining("page 2 of this")],
      ["002", expect.stringContaining("page 2 of this")],
    ]);
  });

  test("a control total", async () => {
    expect(await breaks(edited(texts, "MT535", "AGGR//UNIT/2500,", "AGGR//UNIT/2600,"))).toMatchObject([
      { ours: 2500, reported: 2600 },
    ]);
  });

  test("an update that does not fit its trade, and an answer that does not fit its request", async () => {
    expect(await breaks(edited(texts, "MT538", "UNIT/2400,", "UNIT/2300,"))).toMatchObject([
      { ours: 3000, reported: 2900 },
      { ours: 2300 * 4.6, reported: 11040 },
    ]);
    expect(await breaks(edited(texts, "MT548", "UNIT/600,", "UNIT/60,"))).toMatchObject([
      { account: "001", ours: 600, reported: 60 },
      { ours: 60 * 4.6, reported: 2760 },
    ]);
  });

  test("rejections give BME's reasons", async () => {
    expect(
      (await breaks({ ...without(texts, "MT548"), "rejections.txt": REJECTIONS })).map(({ measure, cause }) => [
        measure,
        cause,
      ]),
    ).toEqual([
      [
        "Hold on E0002 (2607151400000001)",
        expect.stringContaining("rejections.txt, line 1: BME rejected it: QUANTITY ABOVE"),
      ],
      ["Release of E0003 (2607151400000002)", expect.stringContaining("UNKNOWN USER")],
    ]);
  });

  test("a wrong check digit", async () => {
    expect((await breaks(edited(texts, "MT518", "ES0SAMPLEA18", "ES0SAMPLEA19")))[0]).toMatchObject({
      cause: 'MT518.txt, line 1, field "ISIN": ISIN ES0SAMPLEA19 has a wrong check digit: it should be 8.',
      cell: { table: "MT518", row: 0, column: "ISIN" },
    });
  });
});

describe("a message against its own terms and its trade's", () => {
  const faults = async (file: string, from: string, to: string, status: "break" | "unchecked" = "break") =>
    checksOf(await findings(edited(texts, file, from, to)), status).map(({ measure, ours, reported }) => [
      measure,
      ours,
      reported,
    ]);

  test.each<[string, string, string, unknown[]]>([
    ["MT518", "ACTU/EUR4,5", "ACTU/EUR45,", ["MT518 E0001: cash", 1000 * 45, 4500]],
    ["MT518", "ACTU/EUR4,5", "ACTU/USD4,5", ["MT518 E0001: currency of the price", "EUR", "USD"]],
    ["MT518", "YIEL/101,5", "YIEL/10,15", ["MT518 R0001: cash", (10_000_000 * 10.15) / 100, 10_150_000]],
    [
      "MT535",
      "ACOW//MEMBESMMXXX",
      "ACOW//OTHRESMMXXX",
      ["MT535 ES0SAMPLEA18: settlement participant", "MEMBESMMXXX", "OTHRESMMXXX"],
    ],
    ["MT538", "SAFE//IBRC0001", "SAFE//IBRC0009", ["MT538 E0002: settlement account", "IBRC0001", "IBRC0009"]],
    // 10,150,000 x (1 + 3.6% x 32 / 360) = 10,182,480.
    ["MT518", "INTR//2,25", "INTR//3,6", ["MT518 R0002: cash", 10_182_480, 10_170_300]],
  ])("%s with %s as %s", async (file, from, to, expected) => {
    expect((await faults(file, from, to))[0]).toEqual(expected);
  });

  test("a bond's cash that may hold accrued interest is unchecked", async () => {
    expect(await faults("MT518", "YIEL/101,5", "YIEL/100,", "unchecked")).toEqual([
      ["MT518 R0001: cash", 10_000_000, 10_150_000],
    ]);
  });

  test("a BIC without its branch is the same party", async () => {
    expect(await faults("MT535", "ACOW//MEMBESMMXXX", "ACOW//MEMBESMM")).toEqual([]);
  });
});

describe("what is not loaded is unchecked, never a match or a break", () => {
  test.each([
    ["no MT518", without(texts, "MT518"), "No MT518 is loaded"],
    ["no statement for one date", withoutMessage(texts, "MT535.txt", "STAT//20260817"), "No MT535 is loaded"],
    ["no answers", without(texts, "MT548"), "No MT548"],
    ["no requests", without(texts, "MT530"), "an MT530 that is not loaded"],
  ])("%s", async (_, from, cause) => {
    const found = await findings(from);
    expect(checksOf(found, "break")).toEqual([]);
    expect(checksOf(found, "unchecked").map((check) => check.cause)).toContainEqual(expect.stringContaining(cause));
  });
});

test("a start-of-day statement is compared with the trades before it; a later one replaces it", async () => {
  const morning = messagesOf(texts["MT535.txt"])[1]
    .replace("2/LAST", "1/ONLY")
    .replace("EODX", "ITDX")
    .replace("20260715200000", "20260715112000")
    .replace(/SEME\/\/\d+/, "SEME//2607150000000900")
    .replace(/:16R:BREAK\n:13B::LOTS\/BMCL\/BVEN.*:16S:BREAK\n/s, "")
    .replaceAll("UNIT/800,", "UNIT/500,");
  const ofGross = async (from: Texts) =>
    (await findings(from))[0].checks
      .filter((check) => check.account === "002" && /securities (bought|sold)/.test(english(check.measure)))
      .map(({ ours, status }) => [ours, status]);
  expect(await ofGross({ ...texts, "MT535.txt": morning })).toEqual([[500, "match"]]);
  expect(await ofGross({ ...texts, "morning.txt": morning })).toEqual([
    [500, "match"],
    [-300, "match"],
  ]);
});

test("one control total cannot choose the sum that it is held against", async () => {
  const unheld = edited(texts, "MT535", "AGGR//UNIT/2500,", "AGGR//UNIT/1500,");
  expect(await breaks(unheld)).toMatchObject([{ ours: 1500 + 1000, reported: 1500 }]);
  expect(await proposals(unheld)).toEqual(["mt535-totals=gross-unheld"]);
  expect(checksOf(await findings(unheld, { "mt535-totals": "gross-unheld" }), "break")).toEqual([]);
});

test("a lone fail that the trades bear out counts once that is accepted", async () => {
  const failed = edited(
    texts,
    "MT535",
    ":93B::PENR//FAMT/10000000,\n:19A::BOOK//EUR10150000,",
    ":93B::OTHR//FAMT/10000000,\n:16R:BREAK\n:13B::LOTS/BMCL/FCOM\n:93B::LOTS//FAMT/10000000,\n:19A::BOOK//EUR10150000,\n:16S:BREAK",
  );
  expect([(await breaks(failed)).length, await proposals(failed)]).toEqual([2, ["mt535-other-balances=counted"]]);
  const found = await findings(failed, { "mt535-other-balances": "counted" });
  expect([checksOf(found, "break"), checksOf(found, "unchecked")]).toEqual([[], []]);
});

test("a partial closing leaves the rest open, and one of an unknown trade is told", async () => {
  const closing = messagesOf(texts["MT518.txt"])[4];
  const open = async (message: string) =>
    openTradesOf(await dayOfTexts({ "MT518.txt": texts["MT518.txt"].replace(closing, message) }));
  const rest = (await open(closing.replace("UNIT/200,", "UNIT/50,").replace("EUR910,", "EUR227,5"))).trades.find(
    ({ id }) => id === "E0004",
  )!;
  expect([rest.quantity.toNumber(), rest.cash.toNumber()]).toEqual([150, 682.5]);
  expect((await open(closing.replace("RELA//E0004", "RELA//E0999"))).warnings.map(english)).toEqual([
    expect.stringContaining("closes trade E0999, whose MT518 is not loaded"),
  ]);
});
