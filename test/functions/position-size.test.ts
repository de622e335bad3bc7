import { BUCKET_PV01, GENERIC_PV01, HEDGE_RATIO, PSA, PSA_SURCHARGE } from "../../src/functions/position-size";
import { registerDay } from "../../src/workbook/session-store";
import { expectAmount, expectedResults } from "../support/expected";
import { rowsOf, sampleDay, sampleTexts } from "../support/sample";

const MULTIPLES = [[1, 2, 5]];
const SURCHARGES = [[1, 4, 7]];
const SURVEY = [
  ["Bucket", "Market size", "x1", "x2"],
  ["2Yr", 10e6, 1, 3],
  ["5Yr", 50e6, 2, 4],
];

describe("with a session", () => {
  let session: string;
  beforeAll(async () => (session = registerDay(await sampleDay())));

  test("the steps chain to the pack's ratios", async () => {
    const ratios = HEDGE_RATIO(await BUCKET_PV01([["CLIENT01"]], [[session]]), await GENERIC_PV01(session));
    const reported = rowsOf(sampleTexts(), "CLIQUIDMARGIN").filter((row) => row.MarginAccount === "CLIENT01");
    expect(ratios).toEqual(reported.map((row) => [expect.closeTo(Number(row.RC), 4)]));
  });

  test("PSA ends in each account's adjustment", async () => {
    for (const { account, psa } of expectedResults().accounts) {
      expectAmount((await PSA([[account]], [[session]])).at(-1)!.at(-1), psa);
    }
  });

  test("a typed portfolio is sorted on the session's knots", async () => {
    // 3Y is day 1,098, between 2Y on day 733 and 5Y on day 1,828: a third of the way.
    const [, two, five] = await BUCKET_PV01([["ESTR 3Y", 900]], [[session]]);
    expect([two, five]).toEqual([
      ["2Y", expect.closeTo(600)],
      ["5Y", expect.closeTo(300)],
    ]);
  });

  test("a currency that the account does not hold is refused", async () => {
    await expect(PSA([["HOUSE01"]], [[session]], undefined, undefined, "USD")).rejects.toThrow(
      "currency: the account holds EUR",
    );
  });
});

describe("PSA with ranges", () => {
  const pv01 = [
    ["2Y", 1500],
    ["5Y", -4000],
  ];

  test("one PV01 a bucket runs the 2018 method", async () => {
    // 2Y: 15 million at 2 bp is 3,000. 5Y: 10 million at 2 bp is 8,000. They run opposite ways.
    expect((await PSA(pv01, SURVEY, [[100, 400]])).map((row) => row.at(-1))).toEqual(["Adjustment", 0, 8000, 8000]);
  });

  test("a matrix runs the sweep", async () => {
    // 5Y: ratio 10, 450 x 10 x 2 bp. 2Y: 1,500 + 500 is 20 million, at 3 bp.
    const table = await PSA(pv01, SURVEY, [
      [100, 50],
      [null, 400],
    ]);
    expect(table.map((row) => row.at(-1))).toEqual(["Adjustment", 6000, 9000, 15_000]);
  });

  test("a hedge past the survey spills a warning", async () => {
    expect((await PSA([["2Y", 3000]], SURVEY, [[100, 400]])).at(-1)![0]).toMatch(/^Warning: The 2Y hedge/);
  });

  test("a tenor that is no bucket is refused", async () => {
    await expect(PSA([["3Y", 1]], SURVEY, [[100, 400]])).rejects.toThrow("portfolio: 3Y is not a bucket");
  });
});

test.each([0, null, ""])("empty cells passed as %p after a survey are padding", (blank) => {
  expect(PSA_SURCHARGE(150, 100, [[1, 2, 5, blank]], [[1, 4, 7, blank]])).toBe(2.5);
});

test.each<[() => unknown, string]>([
  [() => PSA_SURCHARGE(1, 0, MULTIPLES, SURCHARGES), "marketSize: expected a number above zero"],
  [() => PSA_SURCHARGE(1, 1, [[1, 5, 2]], SURCHARGES), "multiples: expected rising multiples"],
  [() => PSA_SURCHARGE(1, 1, MULTIPLES, [[1, 4]]), "surchargesBp: expected 3 values"],
  [() => PSA_SURCHARGE(1, 1, MULTIPLES, [[1, -4, 7]]), "surchargesBp: a surcharge cannot be negative"],
  [() => PSA_SURCHARGE(1, 1, MULTIPLES, [[1, "4,500", 7]]), "surchargesBp, value 2: expected a number"],
  [() => HEDGE_RATIO([[1], [2]], [[100], [0]]), "genericPv01: generic swap 2 has a PV01 of zero"],
  [() => HEDGE_RATIO([[1], [2]], [[100]]), "genericPv01: expected 2 values"],
  [
    () =>
      HEDGE_RATIO(
        [[1], [2], [3]],
        [
          [1, 2],
          [0, 4],
        ],
      ),
    "genericPv01: expected 3 rows and 3 columns",
  ],
  [
    () =>
      HEDGE_RATIO(
        [[1], [2]],
        [
          [100, 0],
          [50, 400],
        ],
      ),
    "genericPv01: it looks transposed",
  ],
  [() => BUCKET_PV01([["3Y", 1]], [["5Y", "2Y"]], "2016-03-01"), "buckets: expected buckets from the shortest"],
  [() => BUCKET_PV01([["3Y", 1]], [["2Y", "5Y"]]), "valueDate: expected a date"],
  [() => BUCKET_PV01([["long", 1]], [["2Y"]], "2016-03-01"), "portfolio: expected a tenor such as 10Y"],
])("bad input %# names its argument", async (call, message) => {
  await expect(async () => call()).rejects.toThrow(message);
});
