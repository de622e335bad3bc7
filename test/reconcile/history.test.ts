import { command } from "../../src/cli/commands/history";
import { runCommand } from "../../src/cli/run-command";
import { isoDay } from "../../src/engine/calendar/day";
import { english } from "../../src/engine/text";
import { fileFromText } from "../../src/formats/input-file";
import { historyOfFiles } from "../../src/reconcile/history";
import { historyReport } from "../../src/report/morning/history";
import { expectAmount } from "../support/expected";
import { MONTH_ZIP, monthTexts } from "../support/month";
import { editRows, rowsOf, type SampleTexts, withoutFiles } from "../support/sample";

const filesOf = (texts: SampleTexts, prefix: string) =>
  Object.entries(texts).map(([name, text]) => fileFromText(`${prefix}${name}-EOD.csv`, text));
const folders = (...dates: string[]) => dates.flatMap((date) => filesOf(monthTexts(date), `${date}/`));

test("the sample month matches on every day, and our figures are QuantLib's", async () => {
  const { status, stdout } = await runCommand(command, [MONTH_ZIP, "--json"]);
  const { days } = JSON.parse(stdout);
  expect([status, days.length, days[0].date, days[19].date]).toEqual([0, 20, "2026-07-06", "2026-07-31"]);
  // The first day's D-1 columns cannot be checked.
  expect(days.map(({ outcome }) => outcome)).toEqual(["incomplete", ...Array(19).fill("matched")]);
  expect(days[0].accounts[0]).toEqual({
    account: "CLIENT01",
    npv: expect.any(Number),
    vm: null,
    pai: null,
    totalIm: expect.any(Number),
  });
  for (const { date, accounts } of days.slice(1)) {
    for (const row of rowsOf(monthTexts(date), "CTOTALINITIALMARGIN")) {
      const ours = accounts.find(({ account }) => account === row.MarginAccount);
      const fields = { npv: "NPV", vm: "VM", pai: "Porfolio PAI", totalIm: "IM Total" };
      for (const [figure, field] of Object.entries(fields)) expectAmount(ours[figure], Number(row[field]));
    }
  }
}, 60_000);

test("days given in any order show their gaps and the one breach", async () => {
  const { days } = await historyOfFiles(folders("2026-07-24", "2026-07-20", "2026-07-21"));
  expect(days.map(({ date, gap }) => [date, ...gap].map(isoDay))).toEqual([
    ["2026-07-20"],
    ["2026-07-21"],
    ["2026-07-24", "2026-07-22", "2026-07-23"],
  ]);
  expect(days.map(({ accounts }) => accounts[0].vm === null)).toEqual([true, false, true]);
  const { tables, warnings } = historyReport(days);
  expect(tables[0].rows).toEqual([[days[1].date, "HOUSE01", expect.closeTo(434_050.15, 2)]]);
  expect(english(warnings[0])).toContain("2026-07-22, 2026-07-23");
});

test("a coupon that leaves the NPV is no loss", async () => {
  const { days } = await historyOfFiles(folders("2026-07-13", "2026-07-14"));
  const coupons = rowsOf(monthTexts("2026-07-14"), "CCOUPONS").filter((row) => row["Payment date"] === "2026-07-14");
  const [, vm, , paid, , share] = historyReport(days).tables[1].rows[1] as number[];
  expectAmount(
    paid,
    coupons.reduce((total, row) => total + Number(row["Coupon Amount"]), 0),
  );
  expect([vm < -2e6, share < 0.02]).toEqual([true, true]);
});

test("in one folder, a wrong VM breaks its own day and account and leaves our VM as it was", async () => {
  const right = monthTexts("2026-07-08");
  const wrong = editRows(withoutFiles(right, "CBACKTESTING"), "CTOTALINITIALMARGIN", (row) =>
    row.MarginAccount === "HOUSE01" ? { ...row, VM: -9_999_999 } : row,
  );
  const files = [
    ...filesOf(wrong, "b-"),
    ...filesOf(monthTexts("2026-07-07"), "a-"),
    fileFromText("notes.txt", "hello"),
  ];
  const { days, skipped } = await historyOfFiles(files);
  expect(days[1].accounts.map(({ outcome }) => outcome === "breaks")).toEqual([false, false, true]);
  expectAmount(days[1].accounts[2].vm, Number(rowsOf(right, "CTOTALINITIALMARGIN")[0].VM));
  expect([days[0].breaches, days[1].breaches, skipped[0].name]).toEqual([[], null, "notes.txt"]);
});

test("a faulty file is refused by name", async () => {
  const faulty = editRows(monthTexts("2026-07-08"), "CCOUPONS", (row, at) =>
    at === 150 ? { ...row, Notional: "x" } : row,
  );
  await expect(historyOfFiles([...folders("2026-07-07"), ...filesOf(faulty, "later/")])).rejects.toThrow(
    /later\/CCOUPONS-EOD.csv, line 152/,
  );
});

test("a file of another day in a day's folder is named with both dates, and makes no day of its own", async () => {
  const mixed = { ...monthTexts("2026-07-08"), CCURVES: monthTexts("2026-07-20").CCURVES };
  const { days, skipped } = await historyOfFiles([...folders("2026-07-07"), ...filesOf(mixed, "8/")]);
  expect(days.map(({ date }) => isoDay(date))).toEqual(["2026-07-07", "2026-07-08"]);
  expect(skipped).toMatchObject([
    { name: "8/CCURVES-EOD.csv", reason: expect.stringMatching(/is of 2026-07-20, but .* is of 2026-07-08/) },
  ]);
});

test("a CCOUPONS that is cut short gives no VM, on its own day or the next, and no break", async () => {
  const whole = monthTexts("2026-07-07");
  const cut = { ...whole, CCOUPONS: whole.CCOUPONS.split("\n").slice(0, 20).join("\n") + "\n" };
  const { days } = await historyOfFiles([...folders("2026-07-06", "2026-07-08"), ...filesOf(cut, "7/")]);
  expect(days.map(({ outcome }) => outcome)).toEqual(["incomplete", "incomplete", "matched"]);
  expect(days.flatMap(({ accounts }) => accounts.map(({ vm }) => vm))).toEqual(Array(9).fill(null));
});

test("a back-test that starts from another margin than BME stated five sessions before is a break", async () => {
  const stated = rowsOf(monthTexts("2026-07-08"), "CTOTALINITIALMARGIN")[0]["Initial Margin"];
  const wrong = editRows(monthTexts("2026-07-15"), "CBACKTESTING", (row, at) =>
    at === 0 ? { ...row, IMBase: 9e7 } : row,
  );
  const fractions: number[] = [];
  const files = [...folders("2026-07-08", "2026-07-14"), ...filesOf(wrong, "15/")];
  const { days } = await historyOfFiles(files, {}, {}, (fraction) => fractions.push(fraction));
  expect([days[2].outcome, fractions]).toEqual(["breaks", [1 / 3, 2 / 3, 1]]);
  expect(days[2].warnings.map((warning) => english(warning).replaceAll(",", ""))).toEqual([
    `HOUSE01 Back-test IMBase: BME reports 90000000.00 but its other figures give ${stated}.`,
  ]);
});
