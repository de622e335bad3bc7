import { amountTolerance, CASH_TOLERANCE, compare, MODEL_TOLERANCE, type Tolerance } from "../../src/reconcile/compare";
import { tolerancesOf } from "../../src/reconcile/irs/tolerances";
import { toleranceOfLines, Worksheet } from "../../src/reconcile/worksheet";

const standard = tolerancesOf({});
const wider = tolerancesOf({ toleranceAmount: 5, toleranceRelative: 1e-4 });
const SUBJECT = { account: "A", measure: "Figure" };

/** BME's figure, and the difference that docs/reconciliation.md allows on it. */
test.each<[string, Tolerance, number, number]>([
  ["cash", CASH_TOLERANCE, 1e9, 0.01],
  ["a total of one line", toleranceOfLines(1), 1e6, 0.01],
  ["a total of ten lines", toleranceOfLines(10), 1e6, 0.05],
  ["a small modelled amount", MODEL_TOLERANCE, 1e3, 1],
  ["a large modelled amount", MODEL_TOLERANCE, 1e8, 100],
  ["cash with the user's amount", amountTolerance({ toleranceAmount: 2 }, CASH_TOLERANCE), 1e9, 2],
  ["cash with the user's fraction", amountTolerance({ toleranceRelative: 1e-3 }, CASH_TOLERANCE), 1e4, 10],
  ["a small IRS amount", standard.amount, 1e3, 1],
  ["a large IRS amount", standard.amount, 1e8, 100],
  ["BME's own arithmetic", standard.ownSum, 1e9, 1],
  ["a small PV01", standard.perBp, 100, 0.01],
  ["a large PV01", standard.perBp, 1e6, 1],
  ["a small hedge ratio", standard.hedgeRatio, 2, 1e-4],
  ["a large hedge ratio", standard.hedgeRatio, 1e3, 1e-3],
  ["a small surcharge", standard.surchargeBp, 2, 1e-4],
  ["a large surcharge", standard.surchargeBp, 1e3, 1e-3],
  ["a discount factor", standard.rate, 0.9, 1e-8],
  ["an amount with the user's amount", wider.amount, 1e3, 5],
  ["BME's own arithmetic with the user's amount", wider.ownSum, 1e3, 5],
  ["BME's own arithmetic with the user's fraction", wider.ownSum, 1e6, 100],
  ["a PV01 with the user's amount", wider.perBp, 100, 0.05],
  ["a hedge ratio with the user's amount", wider.hedgeRatio, 2, 5e-4],
  ["a discount factor with the user's fraction", wider.rate, 0.9, 9e-5],
])("%s matches up to its tolerance and breaks just past it, whatever the signs", (_, tolerance, size, allowed) => {
  for (const reported of [size, -size]) {
    const at = (share: number) => compare(SUBJECT, reported + share * allowed, reported, tolerance, () => "").status;
    expect([-1.01, -1, 1, 1.01].map(at)).toEqual(["break", "match", "match", "break"]);
  }
});

test("the user's amount replaces an amount's tolerance, unless that allows for it already", () => {
  const sheet = new Worksheet("Subject", [], { toleranceAmount: 5 });
  const figure = { ...SUBJECT, reported: 100, tolerance: wider.perBp };
  for (const more of [{}, { isToleranceFinal: true }, { unit: "ratio" as const }]) {
    sheet.check({ ...figure, ...more }, () => ({ value: 101 }));
  }
  expect(sheet.findings().checks.map(({ status }) => status)).toEqual(["match", "break", "break"]);
});
