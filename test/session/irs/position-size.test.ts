import { MissingInputError } from "../../../src/engine/input-error";
import { reportedExposuresOf } from "../../../src/session/irs/exposures";
import { hedgingMarketOf, positionSizeOf } from "../../../src/session/irs/position-size";
import { expectAmount, expectedResults } from "../../support/expected";
import { editRows, loadTexts, rowsOf, sampleDay, sampleTexts, textOfRows, withoutFiles } from "../../support/sample";

const expected = expectedResults();
const texts = () => withoutFiles(sampleTexts(), "CSCENARIOS", "CCOUPONS");

async function houseAdjustment(changed: ReturnType<typeof texts>, settings = {}) {
  const day = await loadTexts(changed);
  return positionSizeOf(day, "EUR", reportedExposuresOf(day, "HOUSE01")[0].sensitivities, settings);
}

test("the generic swaps' PV01s are QuantLib's", async () => {
  const { genericPv01 } = hedgingMarketOf(await sampleDay(), "EUR", {});
  expect(genericPv01).toEqual(expected.genericPv01.map((row: number[]) => row.map((pv01) => expect.closeTo(pv01, 4))));
});

test("the survey's rows may come in any order, among those of other currencies and products", async () => {
  const rows = rowsOf(texts(), "CLIQUIDITYMARGIN").reverse();
  const others = rows.flatMap((row) => [
    { ...row, "Currency pair": "USD/USD", LiquidityMultiplier: 99 },
    { ...row, "Product Type": "FWNDF", LiquidityMultiplier: 99 },
  ]);
  const adjustment = await houseAdjustment({
    ...texts(),
    CLIQUIDITYMARGIN: textOfRows("CLIQUIDITYMARGIN", [...others, ...rows]),
  });
  expectAmount(adjustment.total, expected.accounts[0].psa);
  expect(adjustment.warnings).toEqual([]);
});

test.each([
  ["Product Type", "SWAP.", 'expected SWAP or FWNDF, not "SWAP."'],
  ["Currency pair", "E/E", 'expected currencies such as EUR/EUR, not "E/E"'],
])("a survey row with a mistyped %s is refused, not left out", async (field, value, reason) => {
  const mistyped = editRows(texts(), "CLIQUIDITYMARGIN", (row) =>
    row["Notional interval"] === "2" ? { ...row, [field]: value } : row,
  );
  await expect(houseAdjustment(mistyped)).rejects.toThrow(`line 3, field "${field}": ${reason}`);
});

test("each step stands at its own row's market size times its multiple", async () => {
  const restated = editRows(texts(), "CLIQUIDITYMARGIN", (row) =>
    row["Notional interval"] === "2" ? { ...row, NominalMax: Number(row.NominalMax) / 2, "Notional interval": 4 } : row,
  );
  expectAmount((await houseAdjustment(restated)).total, expected.accounts[0].psa);
});

test("2018 takes the quotient, offsets 2Y against 5Y, and says that its weights are assumed", async () => {
  const { buckets, warnings } = await houseAdjustment(texts(), { circular: "2018" });
  // 14,721.77 / 147.387 is 99.9 million, within the market size of 100: 0.6 bp. 5Y is -3,910.61 at 0.7 bp, the smaller.
  expect(buckets.slice(0, 2).map((bucket) => bucket.adjustment)).toEqual([expect.closeTo(14_721.77031 * 0.6, 2), 0]);
  expect(warnings).toEqual([expect.objectContaining({ en: expect.stringContaining("modified duration") })]);
});

test.each([
  ["no survey", () => withoutFiles(texts(), "CLIQUIDITYMARGIN"), "needs CLIQUIDITYMARGIN"],
  ["no curves", () => withoutFiles(texts(), "CCURVES"), "needs CCURVES"],
  [
    "tables that step by PV01",
    () =>
      editRows(texts(), "CLIQUIDITYMARGIN", (row) => ({
        ...row,
        PV01Max: 50_000,
        PV01Interval: row["Notional interval"],
      })),
    "multicurrency model's liquidity cost tables",
  ],
  [
    "a table for each kind of swap",
    () =>
      editRows(texts(), "CLIQUIDITYMARGIN", (row) =>
        ["OIS", "XIBOR"].map((type) => ({ ...row, "Liquidity Cost Table Type": type })),
      ),
    "multicurrency model's liquidity cost tables",
  ],
  [
    "a survey of another currency",
    () => editRows(texts(), "CLIQUIDITYMARGIN", (row) => ({ ...row, "Currency pair": "USD/USD" })),
    "no survey for EUR swaps",
  ],
])("with %s there is no figure, rather than a guess", async (_, changed, message) => {
  const refusal = await houseAdjustment(changed()).catch((error) => error);
  expect(refusal).toBeInstanceOf(MissingInputError);
  expect(refusal.message).toContain(message);
});

test("a market size of zero names its line", async () => {
  const changed = editRows(texts(), "CLIQUIDITYMARGIN", (row, index) =>
    index === 3 ? { ...row, NominalMax: 0 } : row,
  );
  await expect(houseAdjustment(changed)).rejects.toThrow(
    'line 5, field "NominalMax": the market size must be above zero',
  );
});
