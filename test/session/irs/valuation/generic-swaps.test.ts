import { isoDay } from "../../../../src/engine/calendar/day";
import { sum } from "../../../../src/engine/collections";
import { compileBook } from "../../../../src/engine/rates/compiled-book";
import { english } from "../../../../src/engine/text";
import { genericSwap } from "../../../../src/session/irs/valuation/generic-swaps";
import { marketOf } from "../../../../src/session/irs/valuation/market";
import { expectedResults } from "../../../support/expected";
import { loadTexts, type SampleTexts, sampleTexts, withRows } from "../../../support/sample";

const { CCURVES, CFIXING } = sampleTexts();
const texts = { CCURVES, CFIXING };

function leg(number: number, index: string, period: string, dayCount: string, lagDays = 0) {
  const fields = {
    Currency: "EUR",
    Index: index,
    "Payment Period": period.slice(-1),
    "Payment Multiplier": period.slice(0, -1),
    "Day Count": dayCount,
    "Business Centers": "EUTA",
    "Calculation Business Day Convention": "MODFOLLOWING",
    "Payment Days Offset": lagDays,
  };
  return Object.fromEntries(Object.entries(fields).map(([field, value]) => [`Swap Leg ${number} ${field}`, value]));
}
const common = { "Risk Factor": "IRT", "Generic Product Type": "SWAP", "Swap Notional": 2e6 };
const vanilla = {
  ...common,
  ...leg(1, "EUR-EURIBOR-Reuters", "6M", "ACT/360"),
  ...leg(2, "", "1Y", "30/360"),
  "Effective Date Offset": 2,
};
const overnight = {
  ...common,
  ...leg(1, "", "1Y", "ACT/360", 1),
  ...leg(2, "EURSTR", "1Y", "ACT/360", 1),
  "Effective Date Offset": 0,
};

async function generic(files: SampleTexts, tenor: string, currency = "EUR") {
  const day = await loadTexts(files);
  const swap = genericSwap(day, marketOf(day), currency, tenor);
  const book = compileBook([swap.trade], marketOf(day));
  return {
    ...swap,
    warnings: swap.warnings.map(english),
    npv: book.npv,
    sensitivities: book.sensitivities(),
    pv01: sum(book.sensitivities().map(({ deltaPerBp }) => deltaPerBp)),
  };
}
const expectedPv01 = (bucket: number) => sum(expectedResults().genericPv01.map((row: number[]) => row[bucket]));

test.each(["2Y", "5Y", "10Y", "20Y", "30Y"].map((tenor, bucket) => [tenor, bucket] as const))(
  "the default %s swap has the sample's PV01",
  async (tenor, bucket) => {
    expect(await generic(texts, tenor)).toMatchObject({
      notional: 1e6,
      warnings: [],
      npv: expect.closeTo(0, 5),
      pv01: expect.closeTo(expectedPv01(bucket), 4),
    });
  },
);

test("CGENERICPRODUCTS sets the terms, and of several swaps the six-month one hedges", async () => {
  expect(await generic(withRows(texts, "CGENERICPRODUCTS", [overnight, vanilla]), "10Y")).toMatchObject({
    notional: 2e6,
    pv01: expect.closeTo(2 * expectedPv01(2), 4),
    warnings: [expect.stringContaining("several EUR swaps")],
  });
});

test("an overnight generic starts today and keeps its payment lag", async () => {
  const { trade, sensitivities, npv } = await generic(withRows(texts, "CGENERICPRODUCTS", [overnight]), "2Y");
  // 17 June 2028 is a Saturday, and a day later is still the weekend.
  expect([...new Set(trade.flows.map(({ paymentDay }) => isoDay(paymentDay)))]).toEqual(["2027-06-18", "2028-06-19"]);
  expect(sensitivities.every(({ factor }) => factor.startsWith("ESTR "))).toBe(true);
  expect(npv).toBeCloseTo(0, 5);
});

test("without the day's fixing the first coupon is projected, with a warning", async () => {
  expect((await generic({ CCURVES }, "2Y")).warnings).toEqual([
    expect.stringContaining("No EURIBOR_6M fixing of 2026-06-17"),
  ]);
});

test("only the euro has a default", () =>
  expect(generic(texts, "2Y", "GBP")).rejects.toMatchObject({ files: ["CGENERICPRODUCTS"] }));
