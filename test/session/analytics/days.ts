import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { once } from "../../../src/engine/cache";
import { isoDay } from "../../../src/engine/calendar/day";
import type { Trade } from "../../../src/engine/rates/trade";
import { headlineFigures } from "../../../src/report/irs/margin-report";
import type { AccountMargin } from "../../../src/session/irs/account-margin";
import { expectAmount, expectedResults, SAMPLES } from "../../support/expected";
import {
  editRows,
  loadTexts,
  rowsOf,
  type SampleRow,
  type SampleTexts,
  sampleTexts,
  withoutFiles,
  withRows,
} from "../../support/sample";

/** Of HOUSE01, from QuantLib and numpy: test/fixtures/analytics/make.py. */
export const QUANTLIB = expectedResults(join(__dirname, "../../fixtures/analytics/expected.json"));
export const NEXT_SAMPLE_ZIP = join(SAMPLES, "next-sample.zip");

export const nextTexts: () => SampleTexts = once(() =>
  Object.fromEntries(
    Object.entries(unzipSync(readFileSync(NEXT_SAMPLE_ZIP))).map(([name, bytes]) => [
      name.split("-")[0],
      strFromU8(bytes),
    ]),
  ),
);
export const nextDay = once(() => loadTexts(nextTexts()));

export function withParameters(texts: SampleTexts, changes: Record<string, number>): SampleTexts {
  return editRows(texts, "CMARGINPARAMETERS", (row) => ({ ...row, ...changes }));
}

/** The sample with BME's sensitivities and totals and only 100 scenarios, so that it is quick to edit and load. */
export const shortTexts: () => SampleTexts = once(() => {
  const [header, ...lines] = sampleTexts().CSCENARIOS.split("\r\n");
  const CSCENARIOS = [header, ...lines.filter((line) => line.includes('"HIS"')).slice(-3000), ""].join("\r\n");
  const texts = withoutFiles({ ...sampleTexts(), CSCENARIOS }, "CWORSTSCENARIOS", "CLIQUIDMARGIN");
  return withParameters(texts, { NonScaledScenariosNumber: 100, ScaledScenariosNumber: 100, Hvar: 0.97, Es: 0.95 });
});

/** The same with no figure of BME's: everything comes from the trades. */
export const tradeTexts = once(() => withoutFiles(shortTexts(), "CSENSITIVITY", "CTOTALINITIALMARGIN"));
export const tradeDay = once(() => loadTexts(tradeTexts()));

export function withoutTrades(texts: SampleTexts, isGone: (row: SampleRow) => boolean): SampleTexts {
  return editRows(texts, "CCOUPONS", (row) => (isGone(row) ? null : row));
}

/** Writes a swap of one period a coupon into CCOUPONS, as BME would list it once cleared. */
export function withCleared(texts: SampleTexts, account: string, id: string, trade: Trade): SampleTexts {
  const model = rowsOf(texts, "CCOUPONS").find((row) => row.PositionAccount === account)!;
  const { currency, contractCode } = trade;
  const rows = trade.flows.map((flow: any) => {
    const [{ start, end, notional, rate, spread }] = flow.periods;
    const isFixed = typeof rate === "number";
    const isOvernight = contractCode.startsWith("OIS");
    return {
      PositionAccount: account,
      AccountClass: model.AccountClass,
      "CCP Trade Id": id,
      ContractCode: contractCode,
      Currency1: currency,
      "Leg type": isFixed ? "FIX" : "FL",
      Leg_Side: flow.sign > 0 ? "R" : "P",
      Floating_Index: isFixed ? "" : [rate.index.name, rate.index.tenor ?? []].flat().join("_"),
      startDate: isoDay(start),
      endDate: isoDay(end),
      "Payment date": isoDay(flow.paymentDay),
      Settled: "No",
      Notional: notional,
      spread,
      rate: isFixed ? rate : "",
      "Day Count Fraction": isFixed && !isOvernight ? "30/360" : "ACT/360",
    };
  });
  return withRows(texts, "CCOUPONS", rows);
}

const inFrancs = (row: SampleRow): SampleRow =>
  Object.fromEntries(
    Object.entries(row).map(([field, text]) => [
      field,
      text
        .replaceAll("ESTR", "SARON")
        .replace(/\bEUR(\b|(?=_))/g, "CHF")
        .replace(/EST$/, "SRN"),
    ]),
  );

/**
 * HOUSE01 also holds, in Swiss francs, the other side of its two largest overnight swaps (as T000002F and T000011F).
 * SARON is a copy of ESTR whose shifts are 10% smaller, so the two currencies offset well and a floor can bind.
 */
export function twoCurrencyTexts(floorFactor: number): SampleTexts {
  const copied = (
    texts: SampleTexts,
    name: string,
    isCopied: (row: SampleRow) => boolean,
    change: (row: SampleRow) => object = () => ({}),
  ) => editRows(texts, name, (row) => (isCopied(row) ? [row, { ...inFrancs(row), ...change(row) }] : row));
  const isEstr = (row: SampleRow) => row["Index ID"] === "ESTR";
  let texts = withParameters(tradeTexts(), { "IM Floor Factor": floorFactor });
  texts = copied(copied(texts, "CCURVES", isEstr), "CFIXING", isEstr);
  texts = copied(texts, "CLIQUIDITYMARGIN", () => true);
  texts = copied(texts, "CSCENARIOS", isEstr, (row) => ({
    "IRT Shift Scalated": (0.9 * Number(row["IRT Shift Scalated"])).toFixed(8),
    "IRT Shift NonScalated": (0.9 * Number(row["IRT Shift NonScalated"])).toFixed(8),
    "Conversion Exchange Rate": 1.05,
    "Fx Return": (Number(row["Scenario Date"].slice(-2)) - 15) / 1000,
  }));
  texts = copied(
    texts,
    "CCOUPONS",
    (row) => ["T000002", "T000011"].includes(row["CCP Trade Id"]),
    (row) => ({ "CCP Trade Id": `${row["CCP Trade Id"]}F`, Leg_Side: row.Leg_Side === "P" ? "R" : "P" }),
  );
  const leg = (number: number, index: string) =>
    Object.entries({
      Currency: "CHF",
      Index: index,
      "Payment Period": "Y",
      "Payment Multiplier": 1,
      "Day Count": "ACT/360",
      "Business Centers": "EUTA",
      "Calculation Business Day Convention": "MODFOLLOWING",
    }).map(([field, value]) => [`Swap Leg ${number} ${field}`, value]);
  const generic = { ...Object.fromEntries([...leg(1, ""), ...leg(2, "SARON")]), "Effective Date Offset": 0 };
  return withRows(texts, "CGENERICPRODUCTS", [generic]);
}

export function expectFigures(margin: AccountMargin, expected: Record<string, number>) {
  for (const [name, figure] of Object.entries(headlineFigures(margin))) expectAmount(figure, expected[name]);
}

/** Within half a cent, in every figure. */
export function expectSameMargin(margin: AccountMargin, fresh: AccountMargin) {
  const near = Object.entries(headlineFigures(fresh)).map(([name, figure]) => [name, expect.closeTo(figure!, 2)]);
  expect(headlineFigures(margin)).toEqual(Object.fromEntries(near));
}
