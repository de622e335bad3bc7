import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readDay } from "../../src/library";
import { headlineFigures } from "../../src/report/irs/margin-report";
import { marginOf } from "../../src/session/irs/account-margin";
import { breaksOf, checksOf, edited, type Row, rowsIn } from "../reconcile/irs/faults";
import { referencePath } from "../support/full-pack";

const folder = mkdtempSync(join(tmpdir(), "conventions-"));
execFileSync("tar", ["xJf", referencePath("cases", "conventions.tar.xz"), "-C", folder]);
afterAll(() => rmSync(folder, { recursive: true }));
jest.setTimeout(120_000);

const path = (name: string) => join(folder, "conventions", name);
const REFUSED: Record<string, RegExp> = {
  "shifts-bp": /bp is impossible/,
  "shifts-percent": /bp is impossible/,
  "percent-rates": /not a rate as a fraction/,
  "percent-coupons": /not a rate as a fraction/,
  "names-by-file": /Their curves are named/,
};
const days = readdirSync(path("")).filter((name) => !name.endsWith(".json") && !REFUSED[name]);

test.each(days)("%s gives QuantLib's totals and no break", async (name) => {
  const day = await readDay(path(name));
  const settings = name === "percentile" ? { conventions: { "hvar-tail": "percentile" } } : {};
  for (const { account, ...expected } of JSON.parse(readFileSync(path(`${name}.expected.json`), "utf8")).accounts)
    for (const [figure, ours] of Object.entries(headlineFigures(marginOf(day, account, settings))))
      expect(ours).toBeCloseTo(expected[figure], 1);
  expect(breaksOf(day, settings)).toEqual([]);
  if (name === "margin-accounts")
    expect(checksOf(day).find(({ headline }) => headline)!.cause).toMatch(/Load CACCOUNTS/);
});

test.each(Object.entries(REFUSED))("%s is refused with the cause", async (name, cause) => {
  const day = await readDay(path(name));
  expect(() => checksOf(day)).toThrow(cause);
});

test.each([
  "annual+index-tenor+names-isda+unsigned+multiplier-one",
  "log-linear+fine-curve+names-short+spec-words+worst-numbered",
])("planted faults are found on the right account on top of %s", async (name) => {
  const day = await readDay(path(name));
  const coupons = rowsIn(day, "CCOUPONS").filter((row) => row["Payment date"] > day.date!);
  const trade = coupons.find((row) => row.PositionAccount === "CLIENT01")!["CCP Trade Id"];
  const fixed = coupons.find((row) => row["Leg type"] === "FL" && row.fixed === "S")!;
  const isFixing = (row: Row) => row["Fixing Date"] === fixed.fixingDate && row["Interest rate"] === fixed.rate;
  const isKnot = (row: Row) => row["Index Multiplier"] === 3 && row["KnotPoint Symbol"] === "10Y";
  const ofClient = (file: string, change: (row: Row) => Row) =>
    edited(day, file, (row) => row.MarginAccount === "CLIENT02" && change(row));
  const faults = [
    [
      edited(day, "CCOUPONS", (row) => (row["CCP Trade Id"] === trade ? null : undefined)),
      "CLIENT01",
      /missing from CCOUPONS/,
    ],
    [edited(day, "CFIXING", (row) => isFixing(row) && { "Interest rate": 0.03 }), fixed.PositionAccount, /The fixing/],
    [ofClient("CTOTALINITIALMARGIN", (row) => ({ "HVaR Value": row["HVaR Value"] + 10 })), "CLIENT02", /HVaR of/],
    [
      ofClient("CTOTALINITIALMARGIN", (row) => ({ "IM Total": row["Initial Margin"] * 1.2 + row["PSA Amount"] })),
      "CLIENT02",
      /multiplier of 1.2/,
    ],
    [ofClient("CLIQUIDMARGIN", () => ({ "Additional liquidity cost": 30 })), "CLIENT02", /Surcharge/],
    [ofClient("CSENSITIVITY", (row) => ({ "Zero Delta": row["Zero Delta"] * 1e4 })), "CLIENT02", /delta units/],
  ] as const;
  for (const [faulty, account, cause] of faults) {
    const breaks = breaksOf(faulty);
    expect([...new Set(breaks.map((check) => check.account))]).toEqual([account]);
    expect(breaks[0].cause).toMatch(cause);
  }
  const moved = breaksOf(
    edited(day, "CCURVES", (row) => isKnot(row) && { "Zero Rate Curve value": row["Zero Rate Curve value"] + 2e-4 }),
  );
  expect(moved[0].cause).toMatch(/curve knot \S+ 10Y/);
  expect(moved.find(({ account }) => account === "HOUSE01")!.cause).toMatch(/curve knot \S+ 10Y .* moved by -2 bp/);
});

test("Strata's 13 swaps match to the dollar", async () => {
  const day = await readDay(referencePath("cases", "strata"));
  const expected = Object.entries<number>(
    JSON.parse(readFileSync(referencePath("cases", "strata.expected.json"), "utf8")),
  );
  expect(expected).toHaveLength(13);
  for (const [account, npv] of expected)
    expect(marginOf(day, account, { conventions: { forward: "index-tenor" } }).exposures[0].npv).toBeCloseTo(npv, 1);
});
