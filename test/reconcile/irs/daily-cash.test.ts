import { readFileSync } from "node:fs";
import { join } from "node:path";
import { english } from "../../../src/engine/text";
import { fileFromBytes } from "../../../src/formats/input-file";
import { reconcile } from "../../../src/reconcile/irs/reconcile";
import { verdictOf } from "../../../src/reconcile/verdict";
import type { ClearingDay } from "../../../src/session/clearing-day";
import { loadDay } from "../../../src/session/load-days";
import { sampleDay } from "../../support/sample";
import { edited, type Row, rowsIn, without } from "./faults";

const TOTALS = "CTOTALINITIALMARGIN";
/** The ESTR fixing of 17 June, for one day. */
const INTEREST = 0.02122 / 360;
const cents = (amount: number) => Math.round(amount * 100) / 100;
let previous: ClearingDay;
let day: ClearingDay;

/** Both days' NPVs are QuantLib's. */
beforeAll(async () => {
  previous = await sampleDay();
  const zip = readFileSync(join(__dirname, "../../../samples/next-sample.zip"));
  day = edited(await loadDay([fileFromBytes("next.zip", zip)]), TOTALS, (row) => {
    const before = rowsIn(previous, TOTALS).find((other) => other.MarginAccount === row.MarginAccount)!;
    const repeated = ["NPV", "Initial Margin", "IM Total"].map((column) => [`${column} D-1`, before[column]]);
    return {
      ...Object.fromEntries(repeated),
      VM: cents(row.NPV - before.NPV),
      "Porfolio PAI": cents(-before.NPV * INTEREST),
    };
  });
});

const ofHouse = (change: (row: Row) => Row) =>
  edited(day, TOTALS, (row) => row.MarginAccount === "HOUSE01" && change(row));

function outcomeOf(of: ClearingDay, before: ClearingDay | undefined, conventions = {}) {
  const findings = reconcile(of, { conventions }, before);
  const open = findings[0].checks.filter((check) => check.status !== "match");
  return {
    ...verdictOf(findings),
    ...findings[0],
    open: open.map(({ status, account, measure }) => `${status} ${account}: ${english(measure)}`),
    cause: open.length > 0 ? english(open[0].cause!) : "",
  };
}

test("a right day is green beside the day before, with its VM and PAI recomputed", () => {
  const { outcome, checks } = outcomeOf(day, previous);
  const recomputed = checks.filter((check) => check.account === "HOUSE01" && check.headline && !check.isTie);
  expect([outcome, recomputed.map(({ measure }) => english(measure))]).toEqual([
    "matched",
    ["IM total", "Variation margin", "Price alignment interest"],
  ]);
});

test("alone, its D-1 figures are unchecked and the previous file is named", () => {
  const { open, cause } = outcomeOf(day, undefined);
  expect(open).toEqual(["NPV", "Initial Margin", "IM Total"].map((name) => `unchecked : ${TOTALS}: ${name} D-1`));
  expect(cause).toBe(`Needs the previous day's ${TOTALS}, of 2026-06-17.`);
});

test("a wrong VM is one cause, with its difference at stake, with one day or two", () => {
  const wrong = ofHouse((row) => ({ VM: row.VM - 250_000 }));
  for (const before of [previous, undefined]) {
    expect(outcomeOf(wrong, before)).toMatchObject({
      causes: 1,
      atStake: [{ currency: "EUR", amount: expect.closeTo(250_000, 0) }],
    });
  }
});

test("five euros of VM, which the NPVs' tolerance would hide, and five cents of PAI both break", () => {
  const wrong = ofHouse((row) => ({ VM: row.VM + 5, "Porfolio PAI": row["Porfolio PAI"] + 0.05 }));
  expect(outcomeOf(wrong, previous).open).toEqual(
    expect.arrayContaining(
      ["Variation margin", "Price alignment interest"].map((name) => `break HOUSE01: ${name}, BME's own arithmetic`),
    ),
  );
});

test("a VM that fits a wrong NPV D-1 breaks against the day before", () => {
  const wrong = ofHouse((row) => ({ "NPV D-1": row["NPV D-1"] + 90, VM: row.VM - 90 }));
  expect(outcomeOf(wrong, previous).open).toEqual(["break HOUSE01: Variation margin", "break HOUSE01: NPV D-1"]);
});

test("PAI is unchecked without its fixing", () => {
  const { checks } = outcomeOf(without(day, "CFIXING"), previous);
  expect(checks.find(({ measure }) => english(measure).startsWith("Price alignment"))).toMatchObject({
    status: "unchecked",
  });
});

describe("another reading", () => {
  test.each([
    ["vm", "accumulated", (row: Row) => ({ VM: row.NPV })],
    ["vm", "reversed", (row: Row) => ({ VM: -row.VM })],
    ["pai", "next", (row: Row) => ({ "Porfolio PAI": cents(-row.NPV * INTEREST) })],
  ])("%s=%s is applied if every account shows it, and a break if one alone does", (name, value, change) => {
    const { outcome, conventions } = outcomeOf(edited(day, TOTALS, change), previous);
    expect([outcome, conventions!.find(({ convention }) => convention.name === name)]).toMatchObject([
      "matched",
      { value, source: "shown" },
    ]);
    expect(outcomeOf(ofHouse(change), previous)).toMatchObject({
      outcome: "breaks",
      cause: expect.stringContaining("not applied"),
    });
  });

  test("that a lone figure shows is unchecked until it is accepted", () => {
    const lone = edited(day, TOTALS, (row) => ({ VM: row.MarginAccount === "HOUSE01" ? row.NPV : null }));
    expect([outcomeOf(lone, previous).outcome, outcomeOf(lone, previous, { vm: "accumulated" }).outcome]).toEqual([
      "incomplete",
      "matched",
    ]);
  });
});

test("a coupon due tomorrow is right to the cent", () => {
  const isFirst = (row: Row) =>
    row["CCP Trade Id"] === "T000001" && row["Coupon Amount"] === 3757440 && row.Settled === "Yes";
  const due = (amount: number) =>
    edited(
      day,
      "CCOUPONS",
      (row) => isFirst(row) && { "Payment date": day.date! + 1, Settled: "No", "Coupon Amount": amount },
    );
  const statusOf = (amount: number) =>
    outcomeOf(due(amount), previous).checks.find(
      ({ account, measure }) => account === "HOUSE01" && english(measure) === "Coupons due, EUR",
    )!.status;
  // 114 million at 3.296% for a year.
  expect([statusOf(3757440), statusOf(3757440.1)]).toEqual(["match", "break"]);
});

test("a coupon's previous NPV is that of the day before", () => {
  const keyOf = (row: Row) => ["CCP Trade Id", "Leg_Side", "startDate"].map((field) => row[field]).join();
  const npvs = new Map(rowsIn(previous, "CCOUPONS").map((row) => [keyOf(row), row["Coupon NPV - Currency"]]));
  const withError = (error: number) =>
    edited(day, "CCOUPONS", (row) => ({
      "Coupon Previous NPV": (npvs.get(keyOf(row)) ?? 0) + (row["CCP Trade Id"] === "T000001" ? error : 0),
    }));
  expect([0, 1].map((error) => outcomeOf(withError(error), previous).open)).toEqual([
    [],
    ["break HOUSE01: Coupon Previous NPV (furthest of 622)"],
  ]);
});
