import { english } from "../../../src/engine/text";
import { reconcile } from "../../../src/reconcile/irs/reconcile";
import { headlinesOf, verdictOf } from "../../../src/reconcile/verdict";
import type { ClearingDay } from "../../../src/session/clearing-day";
import { loadDayAndPrevious, loadDays } from "../../../src/session/load-days";
import { editRows, filesOf, loadTexts, sampleDay, sampleTexts, withoutFiles, withRows } from "../../support/sample";
import { checksOf, edited, rowsIn } from "./faults";

let day: ClearingDay;
beforeAll(async () => (day = await sampleDay()));

const verdictOn = (of: ClearingDay) => verdictOf(reconcile(of, {}));
const headlines = (of: ClearingDay) => headlinesOf(verdictOn(of)).map(english);

describe("a fault in the user's files is no break", () => {
  const statusOf = (of: ClearingDay, measure: string) =>
    checksOf(of).find((check) => check.measure === measure)?.status;

  test("600 of 1,000 scenarios", () => {
    const kept = new Set(
      rowsIn(day, "CSCENARIOS plain")
        .map((row) => row.Scenario)
        .slice(0, 600),
    );
    const cut = ["plain", "scaled"].reduce(
      (of, kind) => edited(of, `CSCENARIOS ${kind}`, (row) => (kept.has(row.Scenario) ? undefined : null)),
      day,
    );
    expect([verdictOn(cut).outcome, statusOf(cut, "HVaR"), statusOf(cut, "PSA")]).toEqual([
      "incomplete",
      "unchecked",
      "match",
    ]);
    expect(headlines(cut)).toEqual([expect.stringMatching(/^Your CSCENARIOS is incomplete: it has 600 of the 1,000/)]);
  });

  test.each([
    ["a blank", { LiquidityMultiplier: null }, /CLIQUIDITYMARGIN-EOD.csv, line \d+, field "LiquidityMultiplier"/],
    ["an impossible figure", { NominalMax: -5 }, /field "NominalMax"/],
    ["a lost bucket", null, /incomplete: it lacks the bucket 30Y/],
  ])("%s in the survey loses only the surcharge and the total", (_, change, cause) => {
    const faulty = edited(day, "CLIQUIDITYMARGIN", (row) => row["Bucket multiplier"] === 30 && change);
    expect([verdictOn(faulty).outcome, statusOf(faulty, "Base IM"), statusOf(faulty, "PSA")]).toEqual([
      "incomplete",
      "match",
      "unchecked",
    ]);
    expect(headlines(faulty)).toEqual([expect.stringMatching(cause)]);
  });

  test.each([
    ["CCOUPONS", 3, "stops partway through trade T0"],
    ["CCOUPONS", 500, "stops partway through trade T0"],
    ["CWORSTSCENARIOS", 1, "stops partway through account CLIENT02"],
    ["CWORSTSCENARIOS", 40, "lacks account CLIENT02"],
    ["CWORSTSCENARIOS", 75, "stops partway through account CLIENT01"],
    ["CWORSTSCENARIOS", 110, "lacks account CLIENT01"],
    ["CLIQUIDMARGIN", 7, "stops partway through account CLIENT01"],
    ["CSENSITIVITY", 35, "stops partway through account CLIENT01"],
  ])("%s without its last %i lines", async (file, lines, fault) => {
    const text = sampleTexts()[file].trimEnd().split("\n").slice(0, -lines).join("\n") + "\n";
    const { outcome, fileFaults } = verdictOn(await loadTexts({ ...sampleTexts(), [file]: text }));
    expect([outcome, english(fileFaults[0])]).toEqual([
      "incomplete",
      expect.stringContaining(`Your ${file} is incomplete: it ${fault}`),
    ]);
  });

  test("a curve cut short", () => {
    const cut = edited(day, "CCURVES", (row) => (row["KnotPoint Symbol"] === "30Y" ? null : undefined));
    expect([verdictOn(cut).outcome, ...headlines(cut)]).toEqual([
      "incomplete",
      expect.stringMatching(/CCURVES is incomplete: .* ends before 30Y/),
    ]);
  });

  test.each(["CCOUPONS", "CSENSITIVITY", "CTOTALINITIALMARGIN", "CCURVES"])("a %s with no rows", (file) => {
    const empty = edited(day, file, () => null);
    expect(verdictOn(empty).outcome).toBe("incomplete");
    expect(checksOf(empty).find((check) => check.measure === `File ${file}`)?.cause).toMatch(`${file} has no rows`);
  });
});

describe("files of two days", () => {
  const small = withoutFiles(sampleTexts(), "CSCENARIOS");
  const dated = (date: string, ...names: string[]) =>
    filesOf(
      Object.fromEntries(
        names.map((name) => [name, editRows(small, name, (row) => ({ ...row, rptSessionDate: date }))[name]]),
      ),
    );

  test.each(["2026-06-16", "2026-06-18"])("a stray of %s is named with both dates", async (date) => {
    const files = [...filesOf(withoutFiles(small, "CCURVES")), ...dated(date, "CCURVES")];
    const { days, skipped } = await loadDays(files, { skipsStrays: true });
    const reason = new RegExp(`is of ${date}, but .* is of 2026-06-17`);
    expect(days.map((each) => each.date)).toEqual([day.date]);
    expect(skipped).toMatchObject([{ name: "CCURVES-EOD.csv", reason: expect.stringMatching(reason) }]);
    await expect(loadDayAndPrevious(files, {})).rejects.toThrow(reason);
  });

  test("the results of the day before are no stray, and those of an older day are no previous day", async () => {
    const files = (date: string) => [...filesOf(small), ...dated(date, "CTOTALINITIALMARGIN")];
    expect((await loadDays(files("2026-06-16"), { skipsStrays: true })).days).toHaveLength(2);
    expect((await loadDayAndPrevious(files("2026-06-16"), {})).map(({ date }) => date)).toEqual([
      day.date,
      day.date! - 1,
    ]);
    await expect(loadDayAndPrevious(files("2026-06-15"), {})).rejects.toThrow("is of 2026-06-15");
  });
});

describe("the verdict leads with", () => {
  test("one cause and the larger of its worth and its margin, for a missing trade", () => {
    const isIt = (row: any) => row["CCP Trade Id"] === "T000001";
    const worth = rowsIn(day, "CCOUPONS")
      .filter(isIt)
      .reduce((total, row) => total + row["Coupon NPV - Currency"], 0);
    const lacking = edited(day, "CCOUPONS", (row) => (isIt(row) ? null : undefined));
    const { causes, atStake } = verdictOn(lacking);
    const total = checksOf(lacking).find(({ account, headline }) => account === "HOUSE01" && headline)!;
    const largest = Math.max(Math.abs(worth), Math.abs(total.difference!));
    expect([causes, atStake]).toEqual([1, [{ currency: "EUR", amount: expect.closeTo(largest, 0) }]]);
  });

  test.each([{ MRiesgo: 1.3 }, { "Mpor Client": 9 }, { Hvar: 0.985 }])("one cause, for the parameter %j", (change) => {
    expect(verdictOn(edited(day, "CMARGINPARAMETERS", () => change)).causes).toBe(1);
  });

  test("ten euros, for ten euros", () => {
    const raised = edited(
      day,
      "CTOTALINITIALMARGIN",
      (row) => row.MarginAccount === "HOUSE01" && { "IM Total": row["IM Total"] + 10 },
    );
    expect(headlines(raised)).toEqual([expect.stringMatching(/^1 cause, EUR 10.0\d at stake.$/)]);
  });

  test("a breach and a stress loss, even where BME's arithmetic is right", async () => {
    const account = { MarginAccount: "HOUSE01", Currency: "EUR", InfoType: "INFO_CP_CM" };
    const holding = { "NPV (D)": 0, "NPV (D-MPOR)": 7.5e6, "Coupons & Considerations": 0, "Maximum Risk": -7.5e6 };
    const breach = withRows(sampleTexts(), "CBACKTESTING", [
      { ...account, ...holding, IMBase: 5e6, "Uncovered risk/backtest": -2.5e6 },
    ]);
    const breached = await loadTexts(breach);
    expect([verdictOn(breached).outcome, ...headlines(breached)]).toEqual([
      "matched",
      "Back-test breach: HOUSE01 EUR 2,500,000.00.",
    ]);
    const stress = { ...account, "WorstScenario Margin": -900, "Initial Margin": 800, "Stress Test Risk": 100 };
    expect(headlines(await loadTexts(withRows({}, "CSTRESSTESTING", [stress])))).toContain(
      "Stress loss above the margin: HOUSE01 EUR 100.00.",
    );
  });
});
