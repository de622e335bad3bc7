import { ES, HVAR, IM, RETURNS, SENSITIVITIES, WORST_SCENARIOS } from "../../src/functions";
import { registerDay } from "../../src/workbook/session-store";
import { expectAmount, expectedResults } from "../support/expected";
import { editRows, loadTexts, sampleDay, sampleTexts, withoutFiles } from "../support/sample";

const [house] = expectedResults().accounts;
const portfolio = [["ESTR 1Y", -10]];
const scenarios = [
  ["Scenario", "ESTR 12M"],
  ["A", 3],
  ["B", 2],
  ["C", 1],
  ["D", -1],
];
const steps = async (...operands: Parameters<typeof IM>) => Object.fromEntries(await IM(...operands));

describe("ranges", () => {
  test.each([0, null, ""])("rows and columns of %p are padding, not scenarios", async (blank) => {
    const padded = [...scenarios.map((row) => [...row, blank]), ...Array(4).fill([blank, blank, blank])];
    // Half of four scenarios is rank 2, a loss of 10 x 2. Half of eight would be rank 4.
    expect(
      await HVAR(
        [
          ["ESTR 1Y", -10, blank],
          [blank, blank, blank],
        ],
        padded,
        0.5,
      ),
    ).toBe(20);
  });

  test("a named scenario in which nothing moves still counts", async () => {
    expect(await HVAR(portfolio, [...scenarios, ["E", 0], ["F", 0]], 0.5)).toBe(10);
  });

  test.each([
    ["Media", (3 + 2 + 1 - 1) / 4],
    ["Mean", (3 + 2 + 1 - 1) / 4],
    ["Net", 3 + 2 + 1 - 1],
  ])("a last row named %s is a scenario only if it is not worked out from the others", async (label, summary) => {
    await expect(HVAR(portfolio, [...scenarios, [label, summary]], 0.5)).rejects.toThrow("row 6: a row of totals");
    expect(await ES(portfolio, [...scenarios, [label, 7]], undefined, 1)).toBe(10 * 7);
  });

  test("a factor on two rows adds up", async () => {
    expect(await ES([...portfolio, ["estr 12m", -5]], scenarios, undefined, 2)).toBe((15 * (3 + 2)) / 2);
  });

  test.each([
    [[["ESTR 1Y", "1,500"]], scenarios, /portfolio, row 1, field "Delta".*"1,500"/],
    [
      [
        ["ESTR 1Y", "n/a"],
        ["ESTR 1Y", 1],
      ],
      scenarios,
      /portfolio, row 1, field "Delta"/,
    ],
    [
      [
        ["Factor", "Delta", "Weight"],
        ["ESTR 1Y", 1, 2],
      ],
      scenarios,
      /not read: "Weight".*could change the result/,
    ],
    [[[null, 5]], scenarios, /row 1, field "Factor"/],
    [portfolio, [...scenarios, ["E", null]], /scenarios, row 6, field "ESTR 12M": a value is needed/],
    [portfolio, scenarios.slice(1), /column 2 needs a risk factor/],
    [
      portfolio,
      [
        ["", "ESTR 1Y", "ESTR 12M"],
        ["A", 1, 2],
      ],
      /two columns/,
    ],
    [[["HOUSE01"]], scenarios, /needs a session cell/],
    [portfolio, [["yesterday"]], /expected a session cell/],
  ])("bad input names its place: %#", async (held, moves, message) => {
    await expect(HVAR(held, moves, 0.5)).rejects.toThrow(message);
  });

  test("there is no hidden confidence level, and no rank past the last scenario", async () => {
    await expect(HVAR(portfolio, scenarios)).rejects.toThrow(/confidence/);
    await expect(HVAR(portfolio, scenarios, 0.5, 5)).rejects.toThrow(/rank of 5/);
  });

  test("a history may run newest first, but may not repeat a date or be in percent", () => {
    const [, [day, shiftBp]] = RETURNS(
      [
        ["Date", "ESTR 1Y"],
        [46190, 0.0205],
        [46189, 0.02],
      ],
      1,
    );
    expect(day).toBe(46190);
    expect(shiftBp).toBeCloseTo(5, 9);
    expect(() =>
      RETURNS(
        [
          ["Date", "ESTR 1Y"],
          [46189, 0.02],
          ["2026-06-16", 0.03],
        ],
        1,
      ),
    ).toThrow(/also on row 2/);
    expect(() =>
      RETURNS(
        [
          ["Date", "ESTR 1Y"],
          [46189, 2],
          [46190, 2.05],
        ],
        1,
      ),
    ).toThrow(/fraction/);
  });
});

describe("a column of P&L", () => {
  const PNL = [-30, 5, 0, -10, 20, -50, 15, 7];
  const column = PNL.map((amount) => [amount]);

  test.each<[string, unknown[][]]>([
    ["alone", column],
    ["as a row", [PNL]],
    ["with a heading and blanks", [["P&L"], ...column, [""], [null]]],
    ["after names", [["Scenario", "PyG"], ...PNL.map((amount, day) => [46000 + day, amount]), ["", ""]]],
    ["in thousands", [["P&L (k)"], ...PNL.map((amount) => [amount / 1000])]],
  ])("%s: a quarter of eight is the second loss, or the mean of two", async (_, pnl) => {
    expect([await HVAR(pnl, undefined, 0.75), await ES(pnl, [[""]], 0.75)]).toEqual([30, 40]);
  });

  test.each<[unknown[][], RegExp]>([
    [portfolio, /expected one column of P&L/],
    [[["Loss"], ...column], /losses negative/],
    [PNL.map((amount, day) => [amount, 46000 + day]), /expected one column/],
    [[...column, [-43]], /row 9: a row of totals/],
    [[...column, [0], [0], [0], [0]], /zeros at its end/],
    [[[-1], [""], [2]], /row 2: expected a number, not a blank/],
  ])("refused: %#", async (pnl, message) => {
    await expect(HVAR(pnl, undefined, 0.75)).rejects.toThrow(message);
  });
});

describe("sessions", () => {
  let session: string;
  beforeAll(async () => {
    session = registerDay(await sampleDay());
  });

  test("an account with coupons is revalued, and its sensitivities as a range are not", async () => {
    expectAmount(await HVAR([["HOUSE01"]], [[session]]), house.hvar);
    expectAmount(await ES([["HOUSE01"]], [[session]]), house.es);
    const sensitivities = await SENSITIVITIES("HOUSE01", session);
    expectAmount(await HVAR(sensitivities, [[session]]), house.hvarDeltaGamma);
    expectAmount(await ES(sensitivities, [[session]]), house.esDeltaGamma);
  });

  test("IM shows its method and takes settings", async () => {
    expect(await steps("HOUSE01", session)).toMatchObject({
      Method: "Full revaluation of the worst",
      Warnings: "none",
    });
    expect((await steps("HOUSE01", session, [["none"]])).Method).toBe("Delta-gamma");
    const asClient = await steps("HOUSE01", session, [
      ["account class", "Client"],
      ["HVaR rank", ""],
    ]);
    expectAmount(asClient["Base IM"], house.hvar * Math.sqrt(7 / 5));
    await expect(IM("HOUSE01", session, [["Rank", 3]])).rejects.toThrow(
      /settings, row 1, field "Name": expected Revalue/,
    );
    await expect(IM("NOBODY", session)).rejects.toThrow(/no account "NOBODY"/);
  });

  test("the number 123 finds account 000123", async () => {
    const renamed = editRows(withoutFiles(sampleTexts(), "CCOUPONS"), "CSENSITIVITY", (row) =>
      row.MarginAccount === "HOUSE01" ? { ...row, MarginAccount: "000123" } : row,
    );
    expectAmount(await HVAR([[123]], [[registerDay(await loadTexts(renamed))]]), house.hvarDeltaGamma);
  });

  test("fewer scenarios than the parameters state is a warning on every table", async () => {
    const texts = editRows(sampleTexts(), "CMARGINPARAMETERS", (row) => ({ ...row, NonScaledScenariosNumber: "2520" }));
    const short = registerDay(await loadTexts(texts));
    expect((await steps("HOUSE01", short)).Warnings).toMatch(/has 1000 and CMARGINPARAMETERS states 2520/);
    expect((await WORST_SCENARIOS([["HOUSE01"]], [[short]])).at(-1)![0]).toMatch(/^Warning: .*2520/);
  });
});
