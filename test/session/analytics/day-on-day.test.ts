import { sum } from "../../../src/engine/collections";
import { english } from "../../../src/engine/text";
import { dayOnDayReport } from "../../../src/report/analytics/day-on-day";
import { type DayOnDay, dayOnDay } from "../../../src/session/analytics/day-on-day";
import { marginOf } from "../../../src/session/irs/account-margin";
import { expectAmount } from "../../support/expected";
import { editRows, loadTexts, type SampleRow, type SampleTexts, sampleDay, withoutFiles } from "../../support/sample";
import {
  nextDay,
  nextTexts,
  QUANTLIB,
  shortTexts,
  tradeDay,
  tradeTexts,
  twoCurrencyTexts,
  withoutTrades,
  withParameters,
} from "./days";

const moved = ({ steps }: DayOnDay) => steps.filter(({ change }) => change !== 0).map(({ step }) => step);
const isTrade = (id: string) => (row: SampleRow) => row["CCP Trade Id"] === id;
const scaled = (
  texts: SampleTexts,
  name: string,
  fields: string[],
  factor: number,
  where: (row: SampleRow) => boolean = () => true,
) =>
  editRows(texts, name, (row) =>
    where(row)
      ? { ...row, ...Object.fromEntries(fields.map((field) => [field, (Number(row[field]) * factor).toFixed(9)])) }
      : row,
  );

/** The same files as those of the next day, with that day's fixings. */
function aDayLater(texts: SampleTexts): SampleTexts {
  const redated = Object.entries(texts).map(([name, text]) => [
    name,
    text.replaceAll("2026-06-17;2026-06-17T20:30:00", "2026-06-18;2026-06-18T20:30:00"),
  ]);
  return editRows({ ...Object.fromEntries(redated), CFIXING: nextTexts().CFIXING }, "CCOUPONS", (row) => ({
    ...row,
    Fixing_multiplier: "",
  }));
}

test("each level between the two samples is QuantLib's", async () => {
  const { earlier, steps, tradeChanges } = dayOnDay(await sampleDay(), await nextDay(), "HOUSE01");
  expect(steps.map(({ step }) => step)).toEqual(["trades", "curvesAndTime", "scenarios", "parameters", "psa"]);
  [earlier, ...steps].forEach(({ totalIm }, level) => expectAmount(totalIm, QUANTLIB.dayOnDayLevels[level]));
  expect(tradeChanges!.map(({ trade, kind }) => `${trade.id} ${kind}`)).toEqual(["T000007 closed", "T000027 new"]);
});

test.each(["HOUSE01", "CLIENT01", "CLIENT02"])("the steps of %s add up to its move", async (account) => {
  const days = [await sampleDay(), await nextDay()] as const;
  const [from, to] = days.map((day) => marginOf(day, account).totalIm!);
  expect(sum(dayOnDay(...days, account).steps.map(({ change }) => change!))).toBeCloseTo(to - from, 7);
});

describe.each<[string, () => SampleTexts]>([
  ["one currency", tradeTexts],
  ["two currencies", () => twoCurrencyTexts(0.8)],
])("when only one thing changes, in %s", (_, textsOf) => {
  const shifts = ["IRT Shift Scalated", "IRT Shift NonScalated"];
  const texts = textsOf();
  const first = loadTexts(texts);
  test.each<[string, string, (texts: SampleTexts) => SampleTexts]>([
    ["a trade closed", "trades", (day) => withoutTrades(day, isTrade("T000002"))],
    ["a trade halved", "trades", (day) => scaled(day, "CCOUPONS", ["Notional"], 0.5, isTrade("T000011"))],
    ["the curves", "curvesAndTime", (day) => scaled(day, "CCURVES", ["Zero Rate Curve value"], 1.1)],
    ["the scenarios", "scenarios", (day) => scaled(day, "CSCENARIOS", shifts, 1.2)],
    ["the solvency multiplier", "parameters", (day) => withParameters(day, { MRiesgo: 1.3 })],
    [
      "the number of scenarios",
      "parameters",
      (day) => withParameters(day, { NonScaledScenariosNumber: 40, ScaledScenariosNumber: 40 }),
    ],
    [
      "the account's class",
      "parameters",
      (day) => editRows(day, "CCOUPONS", (row) => ({ ...row, AccountClass: "CI" })),
    ],
    ["the survey", "psa", (day) => scaled(day, "CLIQUIDITYMARGIN", ["LiquidityMultiplier"], 2)],
  ])("%s: the whole move is on %s", async (_name, step, edit) => {
    const days = [await first, await loadTexts(edit(texts))] as const;
    const result = dayOnDay(...days, "HOUSE01");
    const [from, to] = days.map((day) => marginOf(day, "HOUSE01").totalIm!);
    expect(moved(result)).toEqual([step]);
    expect(result.steps.find((each) => each.step === step)!.change).toBe(to - from);
  });
});

test("a coupon paid and a trade matured overnight are time, not trades", async () => {
  // T000006 keeps one coupon, paid on the 18th; T000001's first unpaid fixed coupon is paid then too.
  let [kept, movedUp] = [false, false];
  const earlier = editRows(tradeTexts(), "CCOUPONS", (row) => {
    const paidTomorrow = { ...row, "Payment date": "2026-06-18" };
    const isOpen = row.Settled === "No" && row["Leg type"] === "FIX";
    if (isTrade("T000006")(row)) return isOpen && !kept && (kept = true) ? paidTomorrow : null;
    return isTrade("T000001")(row) && isOpen && !movedUp && (movedUp = true) ? paidTomorrow : row;
  });
  const later = withoutTrades(aDayLater(earlier), (row) => row["Payment date"] === "2026-06-18");
  const result = dayOnDay(await loadTexts(earlier), await loadTexts(later), "HOUSE01");
  expect([moved(result), result.tradeChanges]).toEqual([["curvesAndTime"], []]);
});

test("an account that opens or empties does so in the trades step", async () => {
  const without = await loadTexts(withoutTrades(tradeTexts(), (row) => row.PositionAccount === "CLIENT02"));
  const day = await tradeDay();
  const { totalIm } = marginOf(day, "CLIENT02");
  const [opened, emptied] = [dayOnDay(without, day, "CLIENT02"), dayOnDay(day, without, "CLIENT02")];
  expect(opened.steps.map(({ change }) => change)).toEqual([totalIm!, 0, 0, 0, 0].map((n) => expect.closeTo(n, 4)));
  expect(emptied.steps.map(({ change }) => change)).toEqual([-totalIm!, 0, 0, 0, 0]);
  expect(english(dayOnDayReport([day, without], emptied, {}).warnings[0])).toMatch(/no positions for CLIENT02/);
});

test("a step that the earlier day cannot price joins the next, with a warning", async () => {
  const days = [await tradeDay(), await loadTexts(twoCurrencyTexts(0))] as const;
  const result = dayOnDay(...days, "HOUSE01");
  expect(result.steps[0]).toMatchObject({ change: null, obstacle: expect.stringContaining("T000002F") });
  expect(sum(result.steps.map(({ change }) => change ?? 0))).toBeCloseTo(
    result.later.totalIm! - result.earlier.totalIm!,
    7,
  );
  expect(english(dayOnDayReport(days, result, {}).warnings[0])).toMatch(/"Trades" cannot be measured alone/);
});

test("with no coupons, the sensitivities' change is the trades step and BME's OPSM the last", async () => {
  const texts = withoutFiles(shortTexts(), "CCOUPONS");
  const doubled = scaled(texts, "CSENSITIVITY", ["Zero Delta", "Zero Gamma"], 2);
  const later = editRows(doubled, "CTOTALINITIALMARGIN", (row) => ({ ...row, OPSM: 500 }));
  const result = dayOnDay(await loadTexts(texts), await loadTexts(later), "HOUSE01");
  const [trades, , , , psa] = result.steps;
  expect(moved(result)).toEqual(["trades", "psa"]);
  expectAmount(trades.change! - trades.addOnChange!, 1.1 * result.earlier.baseIm!);
  expect(psa.change).toBeCloseTo(500, 6);
});

test("days in the wrong order, an unknown account and a day short of files are refused", async () => {
  const [first, second] = [await tradeDay(), await nextDay()];
  expect(() => dayOnDay(second, first, "HOUSE01")).toThrow("2026-06-18 is after 2026-06-17");
  expect(() => dayOnDay(first, second, "HOUSE1")).toThrow('neither day has an account "HOUSE1"');
  for (const file of ["CCOUPONS", "CLIQUIDITYMARGIN"]) {
    const short = await loadTexts(withoutFiles(tradeTexts(), file));
    expect(() => dayOnDay(short, second, "HOUSE01")).toThrow(new RegExp(`on 2026-06-17, .*${file}`));
  }
});
