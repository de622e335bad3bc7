import type { ClearingDay } from "../../../src/session/clearing-day";
import { expectedResults } from "../../support/expected";
import { loadTexts, rowsOf, sampleTexts, withRows } from "../../support/sample";
import { breaksOf, checksOf, edited, expectFault } from "./faults";

const { accounts } = expectedResults();
const infoType = (account: string) => (account === "HOUSE01" ? "INFO_CP_CM" : "INFO_CC_CM");
let day: ClearingDay;

/** The sample has none of these files. The stress figures are QuantLib's; the back-test's are worked out beside them. */
beforeAll(async () => {
  const stress = accounts.map(({ account, worstStress, worstStressPnl, totalIm }: any) => ({
    MarginAccount: account,
    Currency: "EUR",
    InfoType: infoType(account),
    WorstScenario: worstStress,
    "WorstScenario Margin": worstStressPnl,
    "Initial Margin": totalIm,
    "Stress Test Risk": (-worstStressPnl - totalIm).toFixed(2),
  }));
  const holding = (MarginAccount: string, Currency: string, rate: number, figures: number[]) => ({
    MarginAccount,
    InfoType: infoType(MarginAccount).replace("INFO", "INFO_CCY"),
    Currency,
    "Conversion Exchange Rate(D)": rate,
    "NPV (D)": figures[0],
    "Coupons & Considerations": figures[1],
    "NPV (D-MPOR)": figures[2],
    "Maximum Risk": figures[3],
  });
  const whole = (MarginAccount: string, IMBase: number, risk: number, uncovered: number) => ({
    MarginAccount,
    InfoType: infoType(MarginAccount),
    Currency: "EUR",
    IMBase,
    "Maximum Risk": risk,
    "Uncovered risk/backtest": uncovered,
  });
  const backTest = [
    // 1,000 + 200 - 9,200 = -8,000 euros, and 2,500 dollars at 0.8: -6,000, of which 5,000 was covered.
    holding("HOUSE01", "EUR", 1, [1000, 200, 9200, -8000]),
    holding("HOUSE01", "USD", 0.8, [3000, -100, 400, 2500]),
    whole("HOUSE01", 5000, -6000, -1000),
    // A gain is no risk. This account has since closed.
    holding("CLOSED", "EUR", 1, [700, 0, 500, 200]),
    whole("CLOSED", 300, 0, 0),
  ];
  const firstCoupons = new Map(rowsOf(sampleTexts(), "CCOUPONS").map((row) => [row["CCP Trade Id"], row]));
  const trades = [...firstCoupons.values()].map((row) => ({
    PositionAccount: row.PositionAccount,
    "CCP Trade Id": row["CCP Trade Id"],
    "Maturity Date": row["Maturity Date"],
    "Open-close indicator": "O",
  }));
  let texts = withRows(sampleTexts(), "CSTRESSTESTING", stress);
  texts = withRows(withRows(texts, "CBACKTESTING", backTest), "CTRADES", trades);
  day = await loadTexts(texts);
});

test("they all match, after the total", () => {
  const checks = checksOf(day);
  expect(checks.filter((check) => check.status !== "match")).toEqual([]);
  const house = checks.filter((check) => check.account === "HOUSE01").map((check) => check.measure.split(", BME")[0]);
  expect([...new Set(house.slice(house.indexOf("IM total")))]).toEqual([
    ...["IM total", "Stress test P&L", "Worst stress scenario", "IM in the stress test", "Stress loss over IM"],
    ...["Back-test P&L in EUR", "Back-test P&L in USD", "Back-test maximum risk", "Back-test uncovered risk"],
  ]);
});

test("a changed hypothetical shift breaks the accounts whose worst it is, and no margin", () => {
  const changed = edited(
    day,
    "CSCENARIOS hypothetical",
    (row) => row.Scenario === "PARALLEL_DOWN_100" && { "ESTR 10Y": -90 },
  );
  const breaks = breaksOf(changed);
  expectFault(
    breaks,
    ["CLIENT02", "HOUSE01"],
    "Stress test P&L",
    /PARALLEL_DOWN_100: look at its shifts in CSCENARIOS/,
  );
  expect(breaks).toHaveLength(2);
});

test.each([
  [
    "CSTRESSTESTING",
    { WorstScenario: "PARALLEL_UP_100" },
    "Worst stress scenario",
    /BME's is PARALLEL_UP_100, in which we get/,
  ],
  [
    "CSTRESSTESTING",
    { "Stress Test Risk": 1 },
    "Stress loss over IM, BME's own arithmetic",
    /stress P&L and margin give/,
  ],
  ["CBACKTESTING", { "Uncovered risk/backtest": 0 }, "Back-test uncovered risk, BME's own arithmetic", /1,000.00 away/],
  [
    "CBACKTESTING",
    { "Maximum Risk": -5990, "Uncovered risk/backtest": -990 },
    "Back-test maximum risk, BME's own arithmetic",
    /10.00 away/,
  ],
])("%s with %j", (file, change, step, cause) => {
  expectFault(breaksOf(edited(day, file, (row) => row.InfoType === "INFO_CP_CM" && change)), ["HOUSE01"], step, cause);
});

test("a back-test with no cash figure is unchecked, not assumed", () => {
  const older = edited(day, "CBACKTESTING", (row) => (row.InfoType.includes("CCY") ? null : undefined));
  const check = checksOf(older).find(({ measure }) => measure.startsWith("Back-test maximum risk"));
  expect(check).toMatchObject({ status: "unchecked", cause: "BME leaves its NPVs and cash paid blank." });
});

test("CTRADES names a trade that the coupons lack", () => {
  const changed = edited(day, "CCOUPONS", (row) => (row["CCP Trade Id"] === "T000003" ? null : undefined));
  expectFault(
    breaksOf(changed),
    ["HOUSE01"],
    "Open trades",
    /Trade T000003 is open in CTRADES but missing from CCOUPONS/,
  );
});

describe("with COPINIRSFRA", () => {
  let withPositions: ClearingDay;
  beforeAll(async () => {
    const positions = new Map<string, any>();
    for (const row of rowsOf(sampleTexts(), "CCOUPONS")) {
      const { PositionAccount, ContractCode, Currency1, "CCP Trade Id": id, "Maturity Date": maturity } = row;
      const npv = (positions.get(id)?.["Trade NPV"] ?? 0) + Number(row["Coupon NPV - Currency"]);
      const terms = { PositionAccount, ContractCode, Currency1, "CCP Trade Id": id, "Maturity Date": maturity };
      positions.set(id, { ...terms, "Trade NPV": Number(npv.toFixed(2)) });
    }
    withPositions = await loadTexts(withRows(sampleTexts(), "COPINIRSFRA", [...positions.values()]));
  });
  const isThird = (row: any) => row["CCP Trade Id"] === "T000003";

  test("all matches", () => expect(checksOf(withPositions).filter((check) => check.status !== "match")).toEqual([]));

  test("a trade's NPV is named", () => {
    const changed = edited(
      withPositions,
      "COPINIRSFRA",
      (row) => isThird(row) && { "Trade NPV": row["Trade NPV"] + 500 },
    );
    expectFault(breaksOf(changed), ["HOUSE01"], "Trade NPV", /The NPV of trade T000003/);
  });

  test.each([
    ["CCOUPONS", "IM total"],
    ["COPINIRSFRA", "Open trades"],
  ])("so is a trade missing from %s", (file, step) => {
    const changed = edited(withPositions, file, (row) => (isThird(row) ? null : undefined));
    expectFault(breaksOf(changed), ["HOUSE01"], step, new RegExp(`Trade T000003 .*missing from ${file}`));
  });
});
