import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileFromBytes } from "../../../src/formats/input-file";
import { accountCashOf } from "../../../src/session/irs/daily-cash";
import { loadDay } from "../../../src/session/load-days";
import { editRows, loadTexts, rowsOf, sampleDay, sampleTexts, withoutFiles, withRows } from "../../support/sample";

const NEXT_ZIP = join(__dirname, "../../../samples/next-sample.zip");
const house = (day, previous?) => accountCashOf(day, "HOUSE01", {}, previous)[0];

test("two days give the change in QuantLib's NPVs, and a day's interest on the first", async () => {
  const next = await loadDay([fileFromBytes("next.zip", readFileSync(NEXT_ZIP))]);
  const cash = house(next, await sampleDay());
  expect(cash).toMatchObject({ currency: "EUR", isPreviousNpvReported: false, considerationsDue: null });
  expect(cash.variationMargin).toBeCloseTo(18228251.81 - 14304144.62, 1);
  expect(cash.priceAlignmentInterest).toBeCloseTo((-14304144.62 * 0.02122) / 360, 2);
  // A later day is no previous day.
  expect(house(await sampleDay(), next).variationMargin).toBeNull();
});

test("one day rests on BME's NPV D-1, never on its VM", async () => {
  const texts = editRows(sampleTexts(), "CTOTALINITIALMARGIN", (row) => ({ ...row, "NPV D-1": 14e6, VM: 5 }));
  const cash = house(await loadTexts(withoutFiles(texts, "CSCENARIOS", "CFIXING")));
  expect(cash).toMatchObject({ isPreviousNpvReported: true, priceAlignmentInterest: null });
  expect(cash.variationMargin).toBeCloseTo(304144.62, 1);
});

test("what is payable on the next business day is due, and what was payable today is paid", async () => {
  const [first] = rowsOf(sampleTexts(), "CCOUPONS");
  const moved = editRows(withoutFiles(sampleTexts(), "CSCENARIOS"), "CCOUPONS", (row, index) =>
    index === 0 ? { ...row, "Payment date": "2026-06-18", Settled: "No" } : row,
  );
  const fee = (Amount: number, ConsiderationDate: string) => ({
    PositionAccount: "HOUSE01",
    "CCP Trade Id": first["CCP Trade Id"],
    Amount,
    ConsiderationDate,
  });
  const fees = [fee(70, "2026-06-17"), fee(-500, "2026-06-18"), fee(9, "2026-06-19")];
  const before = house(await sampleDay());
  const cash = house(await loadTexts(withRows(moved, "CCONSIDERATIONS", fees)));
  expect(cash.couponsDue! - before.couponsDue!).toBeCloseTo(114e6 * 0.03296, 2);
  expect([cash.considerationsDue, cash.paidToday! - before.paidToday!]).toEqual([-500, 70]);
});
