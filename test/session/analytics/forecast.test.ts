import { MissingInputError } from "../../../src/engine/input-error";
import { fittingDecay } from "../../../src/engine/irs/volatility-scaling";
import { forecast } from "../../../src/session/analytics/forecast";
import { ownGridOfCells } from "../../../src/session/analytics/own-scenarios";
import { marginOf } from "../../../src/session/irs/account-margin";
import { expectAmount } from "../../support/expected";
import { monthTexts } from "../../support/month";
import { editRows, loadTexts, rowsOf, sampleDay, type SampleTexts, withoutFiles } from "../../support/sample";
import { QUANTLIB, withoutTrades } from "./days";

const TEXTS = withoutFiles(monthTexts("2026-07-31"), "CSENSITIVITY");
const factorOf = (row) => `${row["Index ID"]} ${row["KnotPoint Symbol"]}`;
const shiftsOf = (...rows: unknown[][]) => ownGridOfCells(rows, "shifts");

/** C-IRS-05/2023 §1.2.2-1.2.3, written out. */
function scaled(returns: number[], decay: number) {
  let variance = returns[0] ** 2;
  const volatilities = returns.map((value) => Math.sqrt((variance = decay * variance + (1 - decay) * value ** 2)));
  return returns.map((value, at) => (value * (volatilities.at(-1)! / volatilities[at] + 1)) / 2);
}

/** The files as BME would send them after the shock, given as a fraction for each factor. */
function shockedTexts(texts: SampleTexts, shockOf: (factor: string) => number): SampleTexts {
  const history = rowsOf(texts, "CSCENARIOS").filter((row) => row["Scenario Type"] === "HIS");
  const oldest = history[0]["Scenario ID"];
  const moved = editRows(texts, "CCURVES", (row) => ({
    ...row,
    "Zero Rate Curve value": (Number(row["Zero Rate Curve value"]) + shockOf(factorOf(row))).toFixed(12),
    "Discount Curve value": "",
  }));
  const rolled = editRows(moved, "CSCENARIOS", (row) => {
    if (row["Scenario ID"] !== oldest) return null;
    const newest = { ...row, "Scenario ID": "2026-08-03", "Scenario Date": "2026-08-03" };
    const rows = [...history.filter((other) => factorOf(other) === factorOf(row)), newest];
    const returns = rows.map((each) => (each === newest ? shockOf(factorOf(row)) : +each["IRT Shift NonScalated"]));
    const shifts = scaled(returns, 0.97);
    const written = (each, at) => ({
      ...each,
      "IRT Shift NonScalated": returns[at].toFixed(12),
      "IRT Shift Scalated": shifts[at].toFixed(12),
    });
    return rows.map(written).slice(1);
  });
  return editRows(rolled, "CCOUPONS", (row) => ({ ...row, "Discount factor": "" }));
}

test("a parallel rise gives QuantLib's VM and margin on the sample, with the decay factor that made it", async () => {
  const { decay, outcomes } = forecast(await sampleDay(), "HOUSE01");
  const { before, afterParallelUp: after } = QUANTLIB;
  expect(decay).toBe(0.97);
  expect(outcomes.map(({ kind }) => kind)).toEqual([...Array(4).fill("hypothetical"), ...Array(5).fill("historical")]);
  const up = outcomes.find(({ scenario }) => scenario === "PARALLEL_UP_100")!;
  expectAmount(up.vm, after.npv - before.npv);
  expectAmount(up.totalIm, after.totalIm);
  expectAmount(up.call, after.totalIm - before.totalIm - (after.npv - before.npv));
});

test.each(["STEEPENER_60", "2026-07-21", "Own"])("%s equals a fresh margin on rewritten files", async (name) => {
  const day = await loadTexts(TEXTS);
  const rows = rowsOf(TEXTS, "CSCENARIOS").filter((row) => row["Scenario ID"] === name);
  const shockOf = (factor: string) =>
    name === "Own"
      ? (factor.startsWith("ESTR") ? 30 : 45) / 1e4
      : Number(rows.find((row) => factorOf(row) === factor)!["IRT Shift NonScalated"]);
  const fresh = marginOf(await loadTexts(shockedTexts(TEXTS, shockOf)), "HOUSE01");
  const shifts = shiftsOf(["Scenario", "ESTR", "EURIBOR_6M"], ["Own", 30, 45]);
  const outcome = forecast(day, "HOUSE01", { shifts }).outcomes.find(({ scenario }) => scenario === name)!;
  expectAmount(outcome.vm, fresh.npv! - marginOf(day, "HOUSE01").npv!);
  expectAmount(outcome.totalIm, fresh.totalIm!);
});

test("a trade taken out by the what-if is as good as gone from the files", async () => {
  const [day, without] = await Promise.all(
    [TEXTS, withoutTrades(TEXTS, (row) => row["CCP Trade Id"] === "T000101")].map((texts) => loadTexts(texts)),
  );
  const expected = forecast(without, "HOUSE01").outcomes;
  const { outcomes } = forecast(day, "HOUSE01", { remove: ["T000101"] });
  expect(outcomes.map(({ scenario }) => scenario)).toEqual(expected.map(({ scenario }) => scenario));
  outcomes.forEach(({ call }, at) => expectAmount(call, expected[at].call!));
});

test("the decay factor is asked for if none fits, and the trades if only sensitivities are loaded", async () => {
  const unscaled = editRows(TEXTS, "CSCENARIOS", (row) =>
    row["Scenario Type"] === "HIS" ? { ...row, "IRT Shift Scalated": row["IRT Shift NonScalated"] } : row,
  );
  const day = await loadTexts(unscaled);
  expect(() => forecast(day, "HOUSE01")).toThrow(/no decay factor/);
  expect(forecast(day, "HOUSE01", { decay: 0.94 }).outcomes).toHaveLength(9);
  const sensitivities = await loadTexts(withoutFiles(monthTexts("2026-07-31"), "CCOUPONS", "CCONSIDERATIONS"));
  expect(() => forecast(sensitivities, "HOUSE01")).toThrow(MissingInputError);
});

test("a curve that the account depends on and no column covers is refused", async () => {
  const [day, shifts] = [await loadTexts(TEXTS), shiftsOf(["Scenario", "ESTR"], ["Own", 30])];
  expect(() => forecast(day, "HOUSE01", { shifts })).toThrow(/no column shifts EURIBOR_6M/);
});

test.each([
  [0.94, 3],
  [0.985, 3],
  [0.9925, 3],
  [0.97, 1],
])("a decay factor of %f is recovered from shifts with %i decimals of a bp", (decay, decimals) => {
  const returns = Array.from({ length: 500 }, (_, at) => 9 * Math.sin(at * at + 1) * (1.5 + Math.cos(at / 30)));
  const printed = (values: number[]) => Float64Array.from(values, (value) => +value.toFixed(decimals));
  expect(fittingDecay([{ returnsBp: printed(returns), scaledBp: printed(scaled(returns, decay)) }])).toBe(decay);
});
