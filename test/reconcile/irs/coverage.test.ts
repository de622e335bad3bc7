import { IRS_LAYOUTS } from "../../../src/formats/irs/layouts";
import { IRS_COVERAGE } from "../../../src/reconcile/irs/coverage";
import { reconcile } from "../../../src/reconcile/irs/reconcile";
import { verdictOf } from "../../../src/reconcile/verdict";
import { faultsOfDeclarations, fieldsThatStayGreen, filesThatGoUnnoticed, type Trial } from "../../support/coverage";
import { monthTexts } from "../../support/month";
import { editRows, loadTexts, rowsOf, sampleTexts } from "../../support/sample";
import { edited, without } from "./faults";
import { withFurtherFiles, withPositionFile, withStandingFiles } from "./further-files";

const TOTALS = "CTOTALINITIALMARGIN";
let trial: Trial;

/** The sample with every results file and its daily cash, for an NPV that rose by 100,000. */
beforeAll(async () => {
  const sample = sampleTexts();
  const rate = rowsOf(sample, "CFIXING").find(
    (row) => row["Fixing Date"] === "2026-06-16" && row["Index ID"] === "ESTR",
  )!;
  const before = (row: any) => ({ NPV: (row.NPV - 1e5).toFixed(2), VM: 7, "Initial Margin": 500, "IM Total": 600 });
  const withCash = editRows(sample, TOTALS, (row) => ({
    ...row,
    ...Object.fromEntries(Object.entries(before(row)).map(([column, value]) => [`${column} D-1`, value])),
    VM: 1e5,
    "Porfolio PAI": ((-Number(before(row).NPV) * Number(rate["Interest rate"])) / 360).toFixed(2),
  }));
  const earlier = editRows(sample, TOTALS, (row) => ({ ...row, ...before(row), rptSessionDate: "2026-06-16" }));
  const previous = await loadTexts({ [TOTALS]: earlier[TOTALS] });
  const day = await loadTexts(withPositionFile(withFurtherFiles(withCash)));
  trial = {
    day,
    family: "irs",
    layouts: IRS_LAYOUTS,
    coverages: IRS_COVERAGE,
    reconcile: (of) => reconcile(of, {}, previous),
  };
});

test("every amount, quantity, rate, currency and account is declared", () => {
  expect(faultsOfDeclarations(IRS_LAYOUTS, IRS_COVERAGE)).toEqual([]);
});

test("only an informational field can change and leave the day green", () => {
  expect(fieldsThatStayGreen(trial)).toEqual([]);
}, 300_000);

test("nor can a field of the considerations, the generic swaps, the calendar or a trade's legs", async () => {
  const [previous, day] = await Promise.all(
    ["2026-07-22", "2026-07-23"].map((date) => loadTexts(withStandingFiles(withPositionFile(monthTexts(date))))),
  );
  const files = ["CCONSIDERATIONS", "CGENERICPRODUCTS", "CCALENDAR", "COPINIRSFRA"];
  const layouts = IRS_LAYOUTS.filter(({ name }) => files.includes(name));
  // With no generic in euros the default one, which is the same, stands in. A hedge's face amount is the same at any size of generic.
  const idleInputs = ["Swap Leg 1 Currency", "Swap Notional"];
  expect(fieldsThatStayGreen({ ...trial, day, layouts, reconcile: (of) => reconcile(of, {}, previous) })).toEqual(
    idleInputs.map((field) => `CGENERICPRODUCTS: ${field}`),
  );
}, 120_000);

test("no file can be dropped or emptied unnoticed", () => {
  expect(filesThatGoUnnoticed(trial)).toEqual([]);
}, 60_000);

test.each(["plain", "scaled", "hypothetical"])("nor can the %s scenarios, which are kept as a grid", (kind) => {
  const name = `CSCENARIOS ${kind}`;
  const changed = edited(trial.day, name, (row) => ({ "ESTR 10Y": row["ESTR 10Y"] + 7 }));
  for (const day of [changed, without(trial.day, name)])
    expect(verdictOf(trial.reconcile(day)).outcome).not.toBe("matched");
});
