import { english } from "../../../src/engine/text";
import { deriveFields, type FieldOptions, openFields } from "../../../src/report/regulatory/fields";
import { REGIMES, type RegimeName } from "../../../src/session/regulatory/regimes";
import { madridToUtc } from "../../../src/session/regulatory/utc";
import { BME, dayOfTexts, edited, MEMBER, messageTexts, type Texts, without } from "../../support/messages";
import { sampleDay } from "../../support/sample";

const texts = messageTexts("emir", "clearing", "iso15022");
const span = (table: number, first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, at) => `${table}.${first + at}`);

/** As the two instructions number them. */
const NUMBERS = {
  EMIR: [...span(1, 1, 35), ...span(2, 1, 94)],
  SFTR: [
    ...span(1, 1, 18),
    ...span(2, 1, 24),
    ...span(2, 37, 39),
    "2.49",
    "2.50",
    ...span(2, 73, 79),
    "2.83",
    ...span(2, 85, 99),
    ...span(3, 1, 20),
  ],
};

async function fieldsOf(regime: RegimeName, record: string, from: Texts = texts, options: FieldOptions = {}) {
  const [{ fields }] = deriveFields(await dayOfTexts(from), REGIMES[regime], { ...options, record }).records;
  const by = <Value>(pick: (field: (typeof fields)[number]) => Value) =>
    Object.fromEntries(fields.map((field) => [field.field.number, pick(field)]));
  return {
    ccp: by(({ CCP }) => CCP.value),
    member: by(({ member }) => member.value),
    source: by(({ member }) => english(member.source)),
  };
}

const previousDay = () =>
  dayOfTexts({
    "CACCOUNTSETTL.C2": texts["CACCOUNTSETTL.C2"].replaceAll("20260715", "20260714").replace(";4000;", ";500;"),
  });

describe.each(["EMIR", "SFTR"] as const)("every numbered field of the %s instruction", (name) => {
  const regime = REGIMES[name];

  test("has a name and a rule", () => {
    expect(regime.fields.map(({ number }) => number)).toEqual(NUMBERS[name]);
    expect(Object.keys(regime.mapping).sort()).toEqual([...NUMBERS[name]].sort());
  });

  test("is mapped, constant, blank by rule or listed as an input", async () => {
    const derivation = deriveFields(await dayOfTexts(texts), regime, { previous: await previousDay() });
    const listed = (basis: "input" | "missing") => openFields(derivation, basis).map(({ field }) => field.number);
    expect(listed("input")).toEqual(
      name === "EMIR"
        ? ["1.5", "1.6", "1.7", "1.8", "1.17", "1.18", "1.19", "1.23", "2.16", "2.93"]
        : [
            "1.4",
            "1.5",
            "1.7",
            "1.8",
            "1.12",
            "2.2",
            "2.6",
            "2.12",
            "2.79",
            "2.88",
            ...span(2, 90, 94),
            "2.97",
            "3.2",
            ...span(3, 7, 15),
            "3.17",
            "3.19",
            "3.20",
          ],
    );
    // Mapped to files that the sample lacks: CCONSIDERATIONS and CCOUPONS; CACCOUNTS in FIXML and CCPALLOCBS.
    expect(listed("missing")).toEqual(name === "EMIR" ? ["2.23", "2.29"] : ["1.13", "1.17", "3.16", "3.18"]);
    const values = derivation.records.flatMap(({ fields }) => fields.flatMap(({ CCP, member }) => [CCP, member]));
    expect(values.filter(({ basis, value }) => ["mapped", "constant"].includes(basis) !== (value !== null))).toEqual(
      [],
    );
  });
});

describe("EMIR", () => {
  test("a swap, with its sources", async () => {
    const { ccp, member, source } = await fieldsOf("EMIR", "S0001");
    expect(member).toMatchObject({
      "1.2": MEMBER,
      "1.4": BME,
      "1.5": "ES",
      "1.14": "B",
      "1.17": -12500.4,
      "1.24": null,
      "2.1": "SW",
      "2.2": "IR",
      "2.4": "SRXXSC",
      "2.12": `${BME}C9S0001`,
      "2.13": "MW0001",
      "2.15": "XXXX",
      "2.17": "999999999999.9999",
      "2.20": 25_000_000,
      "2.25": "2026-07-15T07:45:00Z",
      "2.26": "2026-07-17",
      "2.28": null,
      "2.34": "Y",
      "2.36": "2026-07-15T07:45:10Z",
      "2.39": 2.735,
      "2.40": null,
      "2.41": "30/360",
      "2.43": "Y",
      "2.44": 1,
      "2.47": null,
      "2.49": "M",
      "2.50": 6,
      "2.55": null,
      "2.58": "EURI",
      "2.60": 6,
      "2.94": "T",
    });
    expect(ccp).toMatchObject({ "1.2": BME, "1.4": MEMBER, "1.7": "C", "1.14": "S", "1.17": 12500.4, "2.39": 2.735 });
    expect(source).toMatchObject({
      "2.39": "CTRADES, line 2: Leg_Type1; COPINIRSFRA, line 2: Rate 1; in percent",
      "2.33": "The instruction's constant",
      "2.14": "Blank by the instruction's rule",
      "2.93": "Input: set by §6 of C-GEN-09/2021",
      "2.29": "Missing: needs CCOUPONS",
    });
  });

  test("an FRA, a basis swap, a zero coupon and a swap closed in the session", async () => {
    expect((await fieldsOf("EMIR", "S0002")).member).toMatchObject({
      "2.1": "FR",
      "2.4": "JRIXFC",
      "2.26": "2026-09-14",
      "2.39": null,
      "2.40": 2.31,
      "2.42": "ACT/360",
      "2.51": "M",
      "2.52": 6,
      "2.55": "EURI",
      "2.58": null,
    });
    const as = async (from: string, to: string) =>
      (await fieldsOf("EMIR", "S0001", edited(texts, "CTRADES-EOD", from, to))).member;
    expect(await as("CSW05Y", "BSW05Y")).toMatchObject({ "1.14": "S", "2.4": "SRAXSC" });
    expect(await as("CSW05Y", "ZCS05Y")).toMatchObject({
      "2.4": "SRZCSC",
      "2.43": "Y",
      "2.44": 0,
      "2.49": "Y",
      "2.50": 0,
    });
    expect(await as(";O;", ";C;")).toMatchObject({ "2.28": "2026-07-15" });
  });

  test("an IRS account's collateral is the previous session's", async () => {
    const { ccp, member } = await fieldsOf("EMIR", "HOUSE01");
    expect(member).toMatchObject({
      "1.21": "OC",
      "1.24": 24_000,
      "1.25": "EUR",
      "1.26": 0,
      "1.28": 0,
      "1.30": 1500,
      "2.1": null,
    });
    expect(ccp).toMatchObject({ "1.21": "U", "1.24": 0, "1.28": 24_000, "1.30": 0 });
  });

  test("an option trade", async () => {
    expect((await fieldsOf("EMIR", `${BME}C2T7002`)).member).toMatchObject({
      "1.14": "S",
      "1.22": null,
      "2.1": "OP",
      "2.2": "EQ",
      "2.4": "OCASPS",
      "2.6": "ES0SAMPLEC16",
      "2.7": "I",
      "2.8": "ES0SAMPLEA18",
      "2.13": "7002",
      "2.15": "XMRV",
      "2.16": "N",
      "2.17": 0.3,
      "2.19": "EUR",
      "2.20": 600,
      "2.21": 100,
      "2.22": 20,
      "2.24": "P",
      "2.25": "2026-07-15T09:30:00Z",
      "2.32": "2026-07-15T09:30:01Z",
      "2.78": "C",
      "2.79": "A",
      "2.80": 4.5,
      "2.81": "U",
    });
  });

  test("a position, whose collateral needs the previous session", async () => {
    const { ccp, member } = await fieldsOf("EMIR", "A999 00201 FINDEXU6", texts, { previous: await previousDay() });
    expect(member).toMatchObject({
      "1.14": "S",
      "1.24": 62_000 + 36_000,
      "1.26": 3000 - 500,
      "1.30": 0,
      "1.32": 106_000 - 98_000,
      "2.7": "X",
      "2.12": `${BME}C2P0003`,
      "2.16": "Y",
      "2.17": 14_200,
      "2.20": 3 * 14_200 * 10,
      "2.22": 3,
      "2.25": "2026-07-15T23:59:00Z",
      "2.78": null,
      "2.94": "P",
    });
    expect(ccp).toMatchObject({ "1.14": "B", "1.24": 0, "1.26": 0, "1.28": 98_000, "1.34": 8000 });
    const alone = await fieldsOf("EMIR", "A999 00201 FINDEXU6");
    expect([alone.member["1.24"], alone.source["1.24"]]).toEqual([null, "Missing: needs CACCOUNTSETTL T-1"]);
  });

  /** The index future's files, as those of another segment. */
  async function futureAs(segment: string, ...changes: [string | RegExp, string][]) {
    const listed = Object.entries(texts).filter(([name]) => name.endsWith(".C2"));
    const change = (text: string) =>
      changes.reduce((changed, [from, to]) => changed.replaceAll(from, to), text.replaceAll('"C2"', `"${segment}"`));
    return (
      await fieldsOf(
        "EMIR",
        `${segment} 7001/1`,
        Object.fromEntries(listed.map(([name, text]) => [name.replace(".C2", `.${segment}`), change(text)])),
      )
    ).member;
  }

  test("the Bono future", async () => {
    expect(await futureAs("C2", ["FFICSX", "FFDPSX"])).toMatchObject({
      "2.2": "IR",
      "2.7": "I",
      "2.8": "ES0SBN110007",
      "2.18": "P",
      "2.19": null,
    });
  });

  test("xRolling FX", async () => {
    expect(
      await futureAs(
        "CD",
        ["FINDEXU6", "GBPUSD"],
        [/"INDEX FUTURE";10;;"EUR"(.*)"FFICSX";;/g, '"FX";10;;"USD"$1"FFCCSX";;"GBP"'],
      ),
    ).toMatchObject({
      "2.1": "FU",
      "2.2": "CU",
      "2.9": "GBP",
      "2.10": "USD",
      "2.11": "EUR",
      "2.15": "XMXF",
      "2.62": 14_150,
      "2.64": "GBP/USD",
    });
  });

  test("power: a base-load weekend and a peak-load day", async () => {
    const power = (subgroup: string, period: string) =>
      futureAs(
        "C7",
        ['"20"', `"${subgroup}"`],
        ['"M";;"FFICSX"', `"${period}";;"FCHCSX"`],
        ['"ES0SAMPLEF13";;', '"ES0SAMPLEF13";20260918;20260920'],
      );
    expect(await power("01", "E")).toMatchObject({
      "2.2": "CO",
      "2.7": null,
      "2.15": "XMPW",
      "2.65": "EN",
      "2.66": "EL",
      "2.69": "BL",
      "2.71": "2026-09-18T23:59:59Z",
      "2.73": "W",
      "2.74": "WN",
      "2.75": 10,
      "2.76": "MW",
      "2.77": 14_150,
    });
    expect(await power("11", "D")).toMatchObject({
      "2.69": "PL",
      "2.71": "2026-09-18T08:00:00Z",
      "2.72": "2026-09-20T21:59:59Z",
      "2.73": "D",
      "2.74": "FR",
    });
    expect(await power("31", "H")).toMatchObject({ "2.69": null, "2.73": null });
  });

  test("coupons alone give a swap's terms and its payment dates", async () => {
    const [{ fields }] = deriveFields(await sampleDay(), REGIMES.EMIR, { record: "T000001" }).records;
    const value = (number: string) => fields.find(({ field }) => field.number === number)!.member.value;
    expect(["1.2", "1.14", "2.20", "2.27", "2.12"].map(value)).toEqual([
      "00000000000000000098",
      "S",
      114_000_000,
      "2035-06-04",
      null,
    ]);
    expect(value("2.29")).toMatch(/2026-06-02 2026-12-02 2027-06-02 .* 2035-06-04$/);
  });

  test.each([
    ["2026-01-01T00:30:00", "2025-12-31T23:30:00Z"],
    ["2026-03-29T01:59:59", "2026-03-29T00:59:59Z"],
    ["2026-03-29T03:00:00.250", "2026-03-29T01:00:00Z"],
    ["2026-10-25T03:00:00", "2026-10-25T02:00:00Z"],
    ["2026-07-15T10:00:00Z", "2026-07-15T10:00:00Z"],
    ["2026-07-15T10:00:00+01:00", "2026-07-15T09:00:00Z"],
  ])("%s in Madrid is %s", (local, utc) => expect(madridToUtc(local)).toBe(utc));
});

describe("SFTR", () => {
  test("a repo", async () => {
    const { ccp, member } = await fieldsOf("SFTR", "REPO0001");
    expect(member).toMatchObject({
      "1.2": BME,
      "1.3": MEMBER,
      "1.9": "TAKE",
      "1.11": BME,
      "2.3": "2026-07-15",
      "2.4": "REPO",
      "2.8": "BTAM",
      "2.13": "2026-07-16",
      "2.14": "2026-08-17",
      "2.19": "false",
      "2.20": "TTCA",
      "2.23": 2.25,
      "2.37": 10_150_000,
      "2.38": 10_150_000 + (10_150_000 * 0.0225 * 32) / 360,
      "2.49": null,
      "2.83": 10_000_000,
      "2.87": 101.5,
      "2.89": 0,
      "3.3": null,
    });
    expect(ccp).toMatchObject({ "1.3": BME, "1.5": "CCPS", "1.9": "GIVE", "1.16": null, "1.17": BME });
  });

  test("a simultánea", async () => {
    expect((await fieldsOf("SFTR", "BUSE0002")).member).toMatchObject({
      "1.9": "GIVE",
      "2.4": "SBSC",
      "2.8": "XXXX",
      "2.19": null,
      "2.23": null,
      "2.49": 99.8,
      "2.50": "EUR",
    });
  });

  test("of one leg alone, nothing that needs both is guessed", async () => {
    const { member } = await fieldsOf("SFTR", "REPO0001", edited(texts, "MT518", "REPO//REPO0001", "REPO//OTHER"));
    expect(member).toMatchObject({ "1.9": null, "2.13": null, "2.37": null, "2.38": null, "2.78": "ES0SAMPLED15" });
  });

  test("a price of zero is no price", async () => {
    const { member } = await fieldsOf("SFTR", "BUSE0002", edited(texts, "MT518", "YIEL/99,8\n", "YIEL/0,\n"));
    expect([member["2.49"], member["2.87"]]).toEqual([null, null]);
  });

  test("margin that the member posts is margin that the CCP receives", async () => {
    const { ccp, member } = await fieldsOf("SFTR", "A999", texts, { inputs: { "3.8": 900, "3.10": 50 } });
    const margins = (report: typeof ccp) => ["3.8", "3.12", "3.10", "3.14"].map((number) => report[number]);
    expect([margins(member), margins(ccp)]).toEqual([
      [900, 0, 50, null],
      [0, 900, null, 50],
    ]);
  });

  test("inputs fill what the files leave open, and nothing else", async () => {
    const inputs = { LEI: MEMBER, "2.91": "2031-10-31", "2.23": 9 };
    const onlyMessages = without(messageTexts("iso15022"), "MT535");
    expect((await fieldsOf("SFTR", "REPO0001", onlyMessages)).member["1.3"]).toBeNull();
    expect((await fieldsOf("SFTR", "REPO0001", onlyMessages, { inputs })).member).toMatchObject({
      "1.3": MEMBER,
      "1.16": MEMBER,
      "2.91": "2031-10-31",
      "2.23": 2.25,
    });
  });
});
