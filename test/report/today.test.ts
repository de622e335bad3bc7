import { isoDay } from "../../src/engine/calendar/day";
import { sum } from "../../src/engine/collections";
import { english } from "../../src/engine/text";
import { fileFromText } from "../../src/formats/input-file";
import { reconcileDay } from "../../src/reconcile/reconcile-day";
import { todayOf } from "../../src/report/morning/today";
import { loadDay } from "../../src/session/load-days";
import { expectAmount } from "../support/expected";
import { monthTexts } from "../support/month";
import { filesOf, loadTexts, rowsOf, sampleDay, sampleTexts, withoutFiles } from "../support/sample";

const LAST = monthTexts("2026-07-31");
const total = (rows, field: string) => sum(rows.map((row) => Number(row[field])));
const today = async (day, previous?) =>
  todayOf(day, await reconcileDay(day, {}, previous ? [previous] : []), {}, previous);

test("the net, the margin's change and the coupons ahead are QuantLib's", async () => {
  const { headlines, report } = await today(await loadTexts(LAST), await loadTexts(monthTexts("2026-07-30")));
  const [totals, coupons] = [rowsOf(LAST, "CTOTALINITIALMARGIN"), rowsOf(LAST, "CCOUPONS")];
  const due = (from: string, to: string) =>
    coupons.filter((row) => row["Payment date"] >= from && row["Payment date"] <= to);
  const net =
    total(totals, "VM") + total(totals, "Porfolio PAI") + total(due("2026-08-03", "2026-08-03"), "Coupon Amount");
  expect([english(headlines[0].label), net < 0]).toEqual(["To pay on 2026-08-03", true]);
  expectAmount(headlines[0].amount, -net);
  const [, margins, ahead] = report.tables;
  expectAmount(margins.rows[3][3] as number, total(totals, "IM Total") - total(totals, "IM Total D-1"));
  const expected = due("2026-08-03", "2026-08-14");
  expect(ahead.rows.map(([date]) => isoDay(date as number))).toEqual(expected.map((row) => row["Payment date"]).sort());
  expectAmount(sum(ahead.rows.map((row) => row[4] as number)), total(expected, "Coupon Amount"));
});

test("what the files cannot give is unknown, not zero", async () => {
  const { headlines, report } = await today(await sampleDay());
  expect(headlines.map(({ amount }) => amount === null)).toEqual([true, false, true]);
  expect(report.tables[0].rows[0]).toEqual(["CLIENT01", null, null, expect.any(Number), null, null]);
  const partial = await today(await loadTexts(withoutFiles(LAST, "CCONSIDERATIONS")));
  expect(english(partial.headlines[0].detail)).toMatch(/^Without considerations/);
  expect(partial.report.tables[0].rows.map((row) => row[5])).toEqual([null, null, null, null]);
});

test("one collateral account's excess does not cover another's shortfall", async () => {
  const rows = [
    '20260617;"C0";"A100";"A100";"";"EUR";1000;1500;-500;0;0;0;"COLHOUSE";0',
    '20260617;"C0";"A100";"A100";"";"EUR";9000;7000;2000;0;0;0;"COLCLIENT";0',
  ];
  const day = await loadDay([...filesOf(sampleTexts()), fileFromText("CCPACCOUNTSETTL.C0", rows.join("\r\n"))]);
  const { headlines, report } = await today(day);
  expect(headlines[2].amount).toBe(2000);
  expect(report.tables[2].rows).toEqual([
    ["COLHOUSE", "EUR", 1000, 1500, 0],
    ["COLCLIENT", "EUR", 9000, 7000, 2000],
  ]);
});
