import fc from "fast-check";
import { sum } from "../../../../src/engine/collections";
import { compileBook } from "../../../../src/engine/rates/compiled-book";
import { valueTrade } from "../../../../src/engine/rates/trade-value";
import { english } from "../../../../src/engine/text";
import type { ClearingDay } from "../../../../src/session/clearing-day";
import { marketOf } from "../../../../src/session/irs/valuation/market";
import { tradesOf } from "../../../../src/session/irs/valuation/trades";
import { valuationWarnings } from "../../../../src/session/irs/valuation/warnings";
import { expectedResults } from "../../../support/expected";
import {
  editRows,
  loadTexts,
  rowsOf,
  type SampleRow,
  sampleTexts,
  textOfRows,
  withoutFiles,
  withRows,
} from "../../../support/sample";

const { CCOUPONS, CCURVES, CFIXING, CSENSITIVITY } = sampleTexts();
const texts = { CCOUPONS, CCURVES, CFIXING };
const expected: any[] = expectedResults().accounts;
const coupons = rowsOf(texts, "CCOUPONS");
/** A house coupon that is fixed but not yet paid. */
const current = coupons.find(
  (row) => row.PositionAccount === "HOUSE01" && row["Leg type"] === "FL" && row.fixed === "S" && row.Settled === "No",
)!;
const id = current["CCP Trade Id"];
const isCurrent = (row: SampleRow) =>
  ["CCP Trade Id", "Leg_Side", "startDate"].every((field) => row[field] === current[field]);
const changeCurrent = (change: SampleRow) =>
  editRows(texts, "CCOUPONS", (row) => (isCurrent(row) ? { ...row, ...change } : row));
const npvPerUnitRate = () =>
  (current.Leg_Side === "R" ? 1 : -1) *
  Number(current.Notional) *
  Number(current.Accrual_factor) *
  Number(current["Discount factor"]);

const bookOf = (day: ClearingDay, account: string) =>
  compileBook(
    tradesOf(day).filter((trade) => trade.positionAccount === account),
    marketOf(day),
  );
const houseChange = async (changed: typeof texts | any) =>
  bookOf(await loadTexts(changed), "HOUSE01").npv - expected[0].npv;
const warningsOf = (day: ClearingDay, factors: string[] = []) =>
  valuationWarnings(tradesOf(day), marketOf(day), factors).map(english);

async function expectSampleValues(changed: any) {
  const day = await loadTexts(changed);
  for (const { account, npv } of expected) expect(bookOf(day, account).npv).toBeCloseTo(npv, 1);
  return day;
}

test("every unpaid coupon of the sample has its rate, amount, discount factor and value", async () => {
  const day = await expectSampleValues(texts);
  const flows = tradesOf(day).flatMap((trade) => valueTrade(trade, marketOf(day)).flows);
  expect(flows).toHaveLength(coupons.filter((row) => row.Settled === "No").length);
  for (const { rows, periods, amount, discountFactor, npv } of flows) {
    const row = coupons[rows[0]];
    expect(periods[0].rate).toBeCloseTo(Number(row.rate), 7);
    expect(amount).toBeCloseTo(Number(row["Coupon Amount"]), 1);
    expect(discountFactor).toBeCloseTo(Number(row["Discount factor"]), 12);
    expect(npv).toBeCloseTo(Number(row["Coupon NPV - Currency"]), 1);
  }
  expect(warningsOf(day)).toEqual([]);
});

test("the sample's deltas and gammas are those of CSENSITIVITY", async () => {
  const day = await loadTexts(texts);
  const ours = new Map(
    expected.flatMap(({ account }) =>
      bookOf(day, account)
        .sensitivities()
        .map((each) => [`${account} ${each.factor}`, each] as const),
    ),
  );
  const rows = rowsOf({ CSENSITIVITY }, "CSENSITIVITY");
  expect(ours.size).toBe(rows.length);
  for (const row of rows) {
    const { deltaPerBp, gammaPerBp2 } = ours.get(`${row.MarginAccount} ${row["Index ID"]} ${row["Tenor symbol"]}`)!;
    expect(deltaPerBp).toBeCloseTo(Number(row["Zero Delta"]), 4);
    expect(gammaPerBp2).toBeCloseTo(Number(row["Zero Gamma"]), 4);
  }
});

test("none of BME's own results is used, nor the sign of a notional", async () => {
  const results = {
    "Coupon Amount": 1,
    Accrual_factor: 1,
    "Discount factor": 0.5,
    "Coupon NPV - Currency": 1,
    "Coupon NPV - Settlement Currency": 1,
  };
  const spoilt = editRows(texts, "CCOUPONS", (row) => ({
    ...row,
    ...results,
    Notional: -row.Notional,
    rate: row["Leg type"] === "FL" ? 0.5 : row.rate,
  }));
  await expectSampleValues(editRows(spoilt, "CCURVES", (row) => ({ ...row, "Discount Curve value": 0.5 })));
});

test("row order changes nothing", async () => {
  const shuffled = (name: string) => {
    const rows = rowsOf(texts, name);
    return fc.shuffledSubarray(rows, { minLength: rows.length }).map((order) => textOfRows(name, order));
  };
  const files = fc.record({
    CCOUPONS: shuffled("CCOUPONS"),
    CCURVES: shuffled("CCURVES"),
    CFIXING: shuffled("CFIXING"),
  });
  const figures = (day: ClearingDay) =>
    expected.map(({ account }) => bookOf(day, account)).map((book) => [book.npv, book.sensitivities()]);
  const inOrder = figures(await loadTexts(texts));
  await fc.assert(
    fc.asyncProperty(files, async (order) => expect(figures(await loadTexts(order))).toEqual(inOrder)),
    { seed: 5, numRuns: 3 },
  );
});

test.each<[string, (name: string) => string]>([
  ["with the currency", (name) => (name === "ESTR" ? "EUR-EuroSTR" : `EUR-${name.replace("_", "-")}`)],
  ["with no tenor", (name) => (name === "ESTR" ? "€STR" : "EUR-EURIBOR-Reuters")],
  ["not at all", () => ""],
])("coupons may name their index %s", async (_, rename) => {
  await expectSampleValues(
    editRows(texts, "CCOUPONS", (row) => ({
      ...row,
      Floating_Index: row.Floating_Index && rename(row.Floating_Index),
    })),
  );
});

describe("a fixed floating coupon", () => {
  const periodOf = (day: ClearingDay) =>
    valueTrade(
      tradesOf(day).find((trade) => trade.id === id)!,
      marketOf(day),
    )
      .flows.flatMap(({ periods }) => periods)
      .find(({ period }) => isCurrent(coupons[period.row!]))!;
  const isItsFixing = (row: SampleRow) =>
    row["Index ID"] === current.Floating_Index && row["Fixing Date"] === current.fixingDate;

  test("follows CFIXING and names the fixing", async () => {
    const day = await loadTexts(
      editRows(texts, "CFIXING", (row) => (isItsFixing(row) ? { ...row, "Interest rate": 0.05 } : row)),
    );
    expect(periodOf(day)).toMatchObject({
      rate: 0.05,
      source: "fixing",
      fixings: [{ index: current.Floating_Index, rate: 0.05 }],
    });
  });

  test("takes its own rate as given, with a warning, when CFIXING lacks it", async () => {
    const day = await expectSampleValues(withoutFiles(texts, "CFIXING"));
    expect(periodOf(day)).toMatchObject({ rate: Number(current.rate), source: "given", fixings: [] });
    expect(warningsOf(day)).toEqual([expect.stringContaining("taken as given")]);
  });

  test("is refused when neither has it", async () => {
    const day = await loadTexts(
      editRows(changeCurrent({ rate: "" }), "CFIXING", (row) => (isItsFixing(row) ? null : row)),
    );
    expect(() => bookOf(day, "HOUSE01")).toThrow(
      `CFIXING has no ${current.Floating_Index} fixing for ${current.fixingDate}`,
    );
  });

  test("keeps a first rate that the parties agreed", async () => {
    const change = await houseChange(changeCurrent({ "Fixing Type": "IRATE", rate: "0.04" }));
    expect(change).toBeCloseTo((0.04 - Number(current.rate)) * npvPerUnitRate(), 1);
  });

  test("is no longer due once settled between the parties", async () => {
    expect(await houseChange(changeCurrent({ Settled: "OTC" }))).toBeCloseTo(
      -Number(current["Coupon NPV - Currency"]),
      1,
    );
  });
});

test("overnight coupons with no multiplier compound CFIXING", async () => {
  await expectSampleValues(editRows(texts, "CCOUPONS", (row) => ({ ...row, Fixing_multiplier: "" })));
});

test("unsettled future considerations are discounted with their own sign", async () => {
  const fee = (Amount: number, ConsiderationDate: string, status: string) => ({
    PositionAccount: "HOUSE01",
    "CCP Trade Id": id,
    Amount,
    ConsiderationDate,
    "Consideration Status": status,
  });
  const due = current["Payment date"];
  const fees = [fee(-30_000, due, "N"), fee(5_000, due, "N"), fee(7_000, due, "OTC"), fee(9_000, "2026-01-15", "S")];
  expect(await houseChange(withRows(texts, "CCONSIDERATIONS", fees))).toBeCloseTo(
    -25_000 * Number(current["Discount factor"]),
    1,
  );
});

test.each([-20, 1])("trades valued %d days from their own day compile to what their flows are worth", async (days) => {
  const day = await loadTexts(texts);
  const real = marketOf(day);
  const fixings = real.fixings.map((series) => ({
    ...series,
    rates: new Map([[real.valuationDay, 0.03], ...series.rates]),
  }));
  const market = { ...real, fixings, valuationDay: real.valuationDay + days };
  const npv = sum(tradesOf(day).map((trade) => valueTrade(trade, market).npv));
  expect(compileBook(tradesOf(day), market).npv).toBeCloseTo(npv, 3);
  expect(Math.abs(npv - compileBook(tradesOf(day), real).npv)).toBeGreaterThan(1);
});

describe("a trade that cannot be valued refuses its own account and no other", () => {
  const position = {
    PositionAccount: "HOUSE01",
    "CCP Trade Id": "LOST",
    ContractCode: "CSW05YE6M",
    Currency1: "EUR",
    "Maturity Date": "2030-01-15",
  };
  const inTrade = (change: SampleRow) =>
    editRows(texts, "CCOUPONS", (row) => (row["CCP Trade Id"] === id ? { ...row, ...change } : row));

  test.each<[string, () => any, RegExp]>([
    [
      "two currencies",
      () => changeCurrent({ "Coupon Currency": "USD" }),
      /line \d+, field "Coupon Currency".*cross-currency/,
    ],
    [
      "an unknown day count",
      () => changeCurrent({ "Day Count Fraction": "BUS/252" }),
      /line \d+, field "Day Count Fraction".*"BUS\/252"/,
    ],
    ["no notional", () => inTrade({ Notional: "" }), /field "Notional".*a value is needed/],
    ["no side", () => changeCurrent({ Leg_Side: "X" }), /field "Leg_Side"/],
    ["dates the wrong way round", () => changeCurrent({ endDate: "2020-01-01" }), /ends before it starts/],
    [
      "no curve",
      () =>
        editRows(texts, "CCOUPONS", (row) =>
          row["CCP Trade Id"] === id && row.Floating_Index ? { ...row, Floating_Index: "EONIA" } : row,
        ),
      /EONIA/,
    ],
    [
      "no coupons",
      () => withRows(texts, "COPINIRSFRA", [position]),
      /COPINIRSFRA.*line 2.*LOST.*CCOUPONS has no row for it/,
    ],
  ])("%s", async (_, change, reason) => {
    const day = await loadTexts(change());
    expect(() => bookOf(day, "HOUSE01")).toThrow(reason);
    expect(() => bookOf(day, "HOUSE01")).toThrow("of account HOUSE01 cannot be valued");
    expect(bookOf(day, expected[1].account).npv).toBeCloseTo(expected[1].npv, 1);
  });
});

describe("an FRA in one fixed row", () => {
  // Fixed on the day of the files, so it pays 10m x (fixing - 2%) x 183/360 / (1 + fixing x 183/360).
  const fra = {
    PositionAccount: "F",
    "CCP Trade Id": "F1",
    ContractCode: "FRA01ME6M",
    "Leg type": "FIX",
    Leg_Side: "P",
    Side: "1",
    startDate: "2026-06-19",
    endDate: "2026-12-19",
    "Payment date": "2026-06-19",
    Notional: 1e7,
    rate: 0.02,
    "Day Count Fraction": "ACT/360",
  };
  const valued = async (row: any) => {
    const day = await loadTexts(withRows(texts, "CCOUPONS", [row]));
    return valueTrade(
      tradesOf(day).find((trade) => trade.id === "F1")!,
      marketOf(day),
    );
  };

  test("takes its index from the contract code", async () => {
    const fixing = Number(
      rowsOf(texts, "CFIXING").find((row) => row["Index ID"] === "EURIBOR_6M" && row["Fixing Date"] === "2026-06-17")![
        "Interest rate"
      ],
    );
    const { flows } = await valued(fra);
    expect(flows.map(({ amount }) => amount)).toEqual([
      expect.closeTo((1e7 * (fixing - 0.02) * (183 / 360)) / (1 + (fixing * 183) / 360), 6),
    ]);
  });

  test("is refused if its two sides disagree", () =>
    expect(valued({ ...fra, Side: "2" })).rejects.toThrow("contradicts Side"));
});

describe("the market", () => {
  test("names the file that is missing", async () => {
    const [noCurves, noCoupons] = [await loadTexts({ CCOUPONS }), await loadTexts({ CCURVES })];
    expect(() => marketOf(noCurves)).toThrow(expect.objectContaining({ files: ["CCURVES"] }));
    expect(() => tradesOf(noCoupons)).toThrow(expect.objectContaining({ files: ["CCOUPONS"] }));
  });

  test("takes the interpolation that the settings name", async () => {
    const day = await loadTexts(texts);
    expect(
      [marketOf(day), marketOf(day, { interpolation: "log-linear-discount" })].map((each) => each.interpolation),
    ).toEqual(["linear-zero", "log-linear-discount"]);
  });

  test.each<[SampleRow, string]>([
    [{ "Zero Rate Curve value": "2.5" }, "not a rate as a fraction"],
    [{ "Zero Rate Curve value": "" }, "a value is needed"],
    [{ "KnotPoint Maturity Date": "2020-01-01" }, "before the day of the files"],
  ])("refuses a knot with %j", async (change, reason) => {
    const day = await loadTexts(
      editRows(texts, "CCURVES", (row, index) => (index === 3 ? { ...row, ...change } : row)),
    );
    expect(() => marketOf(day)).toThrow(new RegExp(`line 5.*${reason}`));
  });

  test("warns of a knot that the scenarios have and the curve has lost", async () => {
    const day = await loadTexts(
      editRows(texts, "CCURVES", (row) =>
        row["Index ID"] === "ESTR" && row["KnotPoint Symbol"] === "5Y" ? null : row,
      ),
    );
    expect(warningsOf(day, ["ESTR 5Y", "ESTR 10Y", "SONIA 5Y"])).toEqual([
      expect.stringMatching(/not applied: ESTR 5Y\.$/),
    ]);
  });
});
