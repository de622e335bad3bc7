import type { ClearingDay } from "../../../src/session/clearing-day";
import { loadTexts, sampleTexts } from "../../support/sample";
import { breaksOf, checksOf, edited, expectFault } from "./faults";
import { withFurtherFiles, withPositionFile } from "./further-files";

let day: ClearingDay;

beforeAll(async () => (day = await loadTexts(withFurtherFiles(sampleTexts()))));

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
    withPositions = await loadTexts(withPositionFile(sampleTexts()));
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
