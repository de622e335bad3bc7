import { decodeContractCode } from "../../../src/engine/rates/contract-code";
import { buildSwap } from "../../../src/engine/rates/swap";
import { EURO_CURVES, marketWith, TODAY } from "./made-up-market";

test.each([
  ["CSW10YE6M", "CSW 120 month EUR EURIBOR 6M"],
  ["BSW11YE6ME1Y", "BSW 132 month EUR EURIBOR 6M EURIBOR 1Y"],
  ["FRA04MD6M", "FRA 4 month DKK CIBOR 6M"],
  ["OIS01WEST", "OIS 7 day EUR ESTR null"],
  ["ZCS10YN3M", "ZCS 120 month NOK NIBOR 3M"],
  ["BSW11YS3MSWR", "BSW 132 month SEK STIBOR 3M SWESTR null"],
  ["OIS15YSON", "OIS 180 month GBP SONIA null"],
  [" bsw15yufrufd ", "BSW 180 month USD SOFR null FEDFUND null"],
])("%s", (code, expected) => {
  const { product, term, currency, benchmarks } = decodeContractCode(code)!;
  const indexes = benchmarks.map(({ family, tenor }) => `${family} ${tenor}`);
  expect([product, term.count, term.unit, currency, ...indexes].join(" ")).toBe(expected);
});

test.each(["", "CSW10Y", "CSW00YE6M", "CSW10YE9M", "CSW10YE6ME3M", "BSW10YE6M", "BSW10YE6MSON", "XCS10YE6M"])(
  "%j is no code",
  (code) => {
    expect(decodeContractCode(code)).toBeUndefined();
  },
);

test.each([
  [{ contractCode: "IRS10Y" }, "is not a contract code"],
  [{ notional: -5 }, "the notional must be above zero"],
  [{ contractCode: "FRA04MEST" }, "needs an index with a tenor"],
  [{ contractCode: "CSW05YE1Y" }, "CCURVES has no curve for EURIBOR 1Y"],
  [{ start: TODAY - 4000 }, "nothing left to pay"],
  [{ start: TODAY - 30 }, "CFIXING has no EURIBOR_6M fixing for 2026-05-14"],
])("a new trade with %j is refused", (change, reason) => {
  const terms = { contractCode: "CSW05YE6M", side: "pay", notional: 1e6, ...change } as const;
  expect(() => buildSwap(terms, marketWith(EURO_CURVES))).toThrow(reason);
});
