import { tableFromRows } from "../../../src/formats/table";
import { accountWarnings } from "../../../src/report/irs/margin-warnings";
import { marginOf, marginOfExposures } from "../../../src/session/irs/account-margin";
import { irsAccounts } from "../../../src/session/irs/accounts";
import { scenariosOf } from "../../../src/session/irs/scenarios";
import { stressOf } from "../../../src/session/irs/stress";
import { expectAmount, expectedResults } from "../../support/expected";
import { editRows, loadTexts, sampleDay, sampleTexts, withoutFiles } from "../../support/sample";
import { twoCurrencyDay } from "../../support/two-currencies";

const [house, client1, client2] = expectedResults().accounts;

describe("with files missing", () => {
  test("an unknown account class is asked for, not guessed", async () => {
    const day = await loadTexts(withoutFiles(sampleTexts(), "CCOUPONS", "CTOTALINITIALMARGIN"));
    const margin = marginOf(day, "CLIENT01");
    expect([margin.npv, margin.baseIm, margin.totalIm]).toEqual([null, null, null]);
    expect(margin.gaps[0].message).toMatch(/house or a client/);
    const told = marginOf(day, "CLIENT01", { accountClasses: { CLIENT01: "client" } });
    expectAmount(told.baseIm, client1.hvarDeltaGamma * Math.sqrt(7 / 5));
  });

  test("without the survey, BME's PSA is not passed off as ours", async () => {
    const margin = marginOf(await loadTexts(withoutFiles(sampleTexts(), "CLIQUIDITYMARGIN")), "HOUSE01");
    expectAmount(margin.baseIm, house.baseIm);
    expect([margin.psa, margin.totalIm, margin.gaps[0].files]).toEqual([null, null, ["CLIQUIDITYMARGIN"]]);
  });

  test("without parameters, only a confidence level from the user gives HVaR", async () => {
    const day = await loadTexts(withoutFiles(sampleTexts(), "CMARGINPARAMETERS"));
    expect(marginOf(day, "HOUSE01").hvar).toBeNull();
    expectAmount(marginOf(day, "HOUSE01", { hvarConfidence: 0.99 }).hvar!.value, house.hvar);
  });
});

test("the latest N scenarios are used", async () => {
  const all = scenariosOf(await sampleDay()).unscaled!.ids;
  const texts = editRows(sampleTexts(), "CMARGINPARAMETERS", (row) => ({ ...row, NonScaledScenariosNumber: "300" }));
  const { unscaled, scaled, warnings } = scenariosOf(await loadTexts(texts));
  expect([unscaled!.ids, scaled!.ids.length, warnings]).toEqual([all.slice(700), 1000, []]);
});

test("a confidence level in percent is refused with its place", async () => {
  const day = await loadTexts(editRows(sampleTexts(), "CMARGINPARAMETERS", (row) => ({ ...row, Hvar: "99" })));
  expect(() => marginOf(day, "HOUSE01")).toThrow(/CMARGINPARAMETERS.*line 2, field "Hvar"/);
});

test("CACCOUNTS joins position accounts into one margin account", async () => {
  const day = await loadTexts(withoutFiles(sampleTexts(), "CSENSITIVITY"));
  const fields = ["ContractGroup", "Member", "PositionAccount", "MarginAccountMember", "MarginAccount", "PropClient"];
  const accounts = tableFromRows(
    { family: "meffstation", name: "CACCOUNTS", source: "CACCOUNTS.C9" },
    fields.map((name) => ({ name, type: "text" })),
    [
      ["C9", "A999", "CLIENT01", "A999", "OMNIBUS", "C"],
      ["C9", "A999", "CLIENT02", "A999", "OMNIBUS", "C"],
      ["C2", "A999", "HOUSE01", "A999", "EQUITIES", "P"],
    ],
  );
  const joined = { ...day, tables: [...day.tables, accounts] };
  expect(irsAccounts(joined)).toEqual(["HOUSE01", "OMNIBUS"]);
  expectAmount(marginOf(joined, "OMNIBUS").npv, client1.npv + client2.npv);
});

test("revaluing every scenario says so when it changes the answer", async () => {
  const day = await sampleDay();
  const scenarios = scenariosOf(day);
  // No sensitivities, so delta-gamma picks the first twenty and misses a loss of 1,000 in the last ten.
  const revalue = (_: unknown, chosen?: ArrayLike<number>) =>
    Float64Array.from(chosen!, (scenario) => (scenario >= 990 ? -1000 : 0));
  const margin = marginOfExposures(
    day,
    "HOUSE01",
    [{ currency: "EUR", npv: 0, sensitivities: [], revalue }],
    { revalue: "all" },
    scenarios,
  );
  expect(margin.hvar!.value).toBe(1000);
  expect(JSON.stringify(accountWarnings(day, margin, { revalue: "all" }))).toMatch(
    /changes HVaR: the circular's way gives 0.00/,
  );
  expect(accountWarnings(day, marginOf(day, "HOUSE01", { revalue: "all" }), { revalue: "all" })).toEqual([]);
});

describe("two currencies", () => {
  test("P&L converts at each scenario's rate", async () => {
    const margin = marginOf(await twoCurrencyDay(0), "BOTH");
    expect(margin.hvar!.worst.map((scenario) => Math.round(scenario.pnl * 1e6) / 1e6)).toEqual([-50, -10]);
    expect(margin.baseIm).toBeCloseTo(50, 6);
  });

  test("the floor limits the offset, and BME's add-ons are marked as BME's", async () => {
    const margin = marginOf(await twoCurrencyDay(0.2), "BOTH");
    expect(margin.baseIm).toBeCloseTo(0.2 * (1000 + 450), 6);
    expect(margin.totalIm).toBeCloseTo(290 * 1.1 + 7 + 3, 6);
    expect(margin.psaAsReported).toBe(true);
  });

  test("a hypothetical scenario takes the exchange-rate shock that hurts", async () => {
    const [worst] = stressOf(await twoCurrencyDay(0), "BOTH").outcomes;
    expect(worst.id).toBe("UP");
    expect(worst.pnl).toBeCloseTo(-10_000 + 10_000 * 0.9 * 0.8, 6);
  });
});
