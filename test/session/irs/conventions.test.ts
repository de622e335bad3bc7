import { dayOf } from "../../../src/engine/calendar/day";
import { yearFraction } from "../../../src/engine/calendar/day-count";
import { english } from "../../../src/engine/text";
import { decodeContractCode } from "../../../src/engine/rates/contract-code";
import { discountFactor } from "../../../src/engine/rates/curve";
import { buildSwap } from "../../../src/engine/rates/swap";
import { describeFiles } from "../../../src/report/irs/description";
import { marginOf } from "../../../src/session/irs/account-margin";
import { irsConventionsOf } from "../../../src/session/irs/conventions/index";
import { misfitWarning } from "../../../src/session/irs/conventions/warnings";
import { scenariosOf } from "../../../src/session/irs/scenarios";
import { EURO_CURVES, marketWith, TODAY } from "../../engine/rates/made-up-market";
import { breaksOf, checksOf, edited, type Row, rowsIn } from "../../reconcile/irs/faults";
import { sampleDay } from "../../support/sample";

const named = (day: any, name: string) => irsConventionsOf(day).find(({ convention }) => convention.name === name)!;
const withFactors = async (factor: (rate: number, years: number, row: Row) => number) =>
  edited(await sampleDay(), "CCURVES", (row) => ({
    "Discount Curve value": factor(row["Zero Rate Curve value"], (row["KnotPoint Maturity Date"] - TODAY) / 365, row),
  }));

test("yearly compounding is told from the knots, despite one wrong knot, and gives QuantLib's margin", async () => {
  const isWrong = (row: Row) => row["Index ID"] === "ESTR" && row["KnotPoint Symbol"] === "5Y";
  const day = await withFactors((rate, years, row) => (isWrong(row) ? 0.5 : (1 + rate) ** -years));
  expect(named(day, "compounding")).toMatchObject({
    value: "annual",
    source: "shown",
    misfit: { count: 1, outOf: 30 },
  });
  expect(marginOf(day, "HOUSE01").npv).toBeCloseTo(12_636_636.22, 1);
  expect(marginOf(day, "HOUSE01").totalIm).toBeCloseTo(10_950_630.83, 1);
  expect(marginOf(day, "HOUSE01", { conventions: { compounding: "continuous" } }).npv).toBeCloseTo(14_304_144.62, 1);
});

test("a habit of one curve in three is no convention, and later steps are checked from BME's own", async () => {
  const day = await withFactors((rate, years, row) =>
    row["Index ID"] === "ESTR" ? (1 + rate) ** -years : Math.exp(-rate * years),
  );
  expect(named(day, "compounding")).toMatchObject({ value: "continuous", source: "default" });
  expect(english(misfitWarning(day, {})!)).toMatch(/discount factors of CCURVES \(30\), 10 cannot be reproduced/);
  const own = checksOf(day).filter(({ account, measure }) => account === "HOUSE01" && measure.includes("from BME's"));
  expect(own.map(({ status }) => status)).toEqual(["match", "match", "match"]);
});

test("every account's reversed margins are a convention, and one account's are a break", async () => {
  const reversed = (row: Row) =>
    Object.fromEntries(
      ["Initial Margin", "ES Value", "HVaR Value", "PSA Amount", "IM Total"].map((field) => [field, -row[field]]),
    );
  const day = await sampleDay();
  expect(breaksOf(edited(day, "CTOTALINITIALMARGIN", reversed))).toEqual([]);
  const one = edited(day, "CTOTALINITIALMARGIN", (row) => row.MarginAccount === "CLIENT01" && reversed(row));
  expect(new Set(breaksOf(one).map(({ account }) => account))).toEqual(new Set(["CLIENT01"]));
});

test("a percentile lies 0.01 of the way from the 11th loss of 1,000 to the 10th", async () => {
  const { hvar } = marginOf(await sampleDay(), "HOUSE01", { conventions: { "hvar-tail": "percentile" } });
  expect(hvar!.value).toBeCloseTo(0.99 * 7_007_655.43 + 0.01 * 7_555_681.43, 1);
});

test("a natural cubic spline through 0%, 1% and 0% gives 0.6875% halfway", () => {
  const knots = [0, 0.01, 0].map((zeroRate, at) => ({
    tenor: `${at + 1}Y`,
    maturity: TODAY + 100 * (at + 1),
    zeroRate,
  }));
  const curve = { ...EURO_CURVES[0], knots };
  expect(discountFactor(marketWith([curve], "natural-cubic"), curve, TODAY + 150)).toBeCloseTo(
    Math.exp((-0.006875 * 150) / 365),
    14,
  );
});

test("a shift of 2,000 bp is refused", async () => {
  const day = edited(await sampleDay(), "CSCENARIOS plain", () => ({ "ESTR 5Y": 2000 }));
  expect(() => scenariosOf(day)).toThrow(/2,000 bp is impossible/);
});

test("ACT/ACT.ICMA stubs keep a month-end roll", () => {
  const stub = (start: number, end: number, which: "initial" | "final") =>
    yearFraction("ACT/ACT.ICMA", start, end, { regularMonths: 3, stub: which, rollDay: 31 });
  expect(stub(dayOf(2027, 2, 15), dayOf(2027, 4, 30), "initial")).toBeCloseTo(74 / 89 / 4, 14);
  expect(stub(dayOf(2027, 4, 30), dayOf(2027, 6, 15), "final")).toBeCloseTo(46 / 92 / 4, 14);
});

test("a one-day OIS from a month's last Friday runs to Monday, and EON is read as the euro overnight index", () => {
  const terms = { contractCode: "OIS01DEST", side: "pay", notional: 1e6, start: dayOf(2026, 10, 30) } as const;
  const { flows } = buildSwap(terms, marketWith(EURO_CURVES));
  expect(flows.map(({ paymentDay }) => paymentDay)).toEqual([dayOf(2026, 11, 2), dayOf(2026, 11, 2)]);
  expect(decodeContractCode("OIS06YEON")?.benchmarks).toMatchObject([{ family: "ESTR" }]);
});

test("a description has the layouts, conventions and misfits, and no account, member, trade, file name or amount", async () => {
  const odd = await withFactors((rate, years) => Math.exp(-1.3 * rate * years));
  const day = { ...odd, files: odd.files.map((file) => ({ ...file, name: `A999_${file.name}` })), warnings: ["A999"] };
  const text = describeFiles(day).join("\n");
  expect(text).toMatch(/^CCURVES: separator ";"; blank: Accrual Curve value$/m);
  expect(text).toMatch(
    /^compounding=continuous: default; share of figures that misfit 1.0, largest relative gap 0.2\d$/m,
  );
  const secrets = rowsIn(day, "CCOUPONS").flatMap((row) => [
    row.PositionAccount,
    row.Member,
    row.LEI,
    row["CCP Trade Id"],
  ]);
  for (const secret of new Set([...secrets, ".csv"])) expect(text).not.toContain(secret);
  expect(text.replaceAll(/0\.\d+|act36\d/g, "")).not.toMatch(/\d{3}/);
});
