import { BENCHMARKS } from "../../../src/engine/rates/benchmarks";
import { discountCurve, findIndex } from "../../../src/engine/rates/find-index";
import { curve, EURO_CURVES, marketWith } from "./made-up-market";

const implied = (code: string) => BENCHMARKS.find(({ reference }) => reference === code);
const market = marketWith([
  ...EURO_CURVES,
  curve("EURIBOR_12M", "1Y"),
  curve("FF", null, "USD", "Federal Funds"),
  curve("SOFR", null, "USD"),
]);

test.each([
  [{ name: "EUR-EURIBOR-6M" }, "EURIBOR_6M"],
  [{ name: "euribor6m" }, "EURIBOR_6M"],
  [{ name: "E6M" }, "EURIBOR_6M"],
  [{ name: "EURIBOR 1Y" }, "EURIBOR_12M"],
  [{ name: "EUR-EURIBOR-Reuters", tenor: "3M" }, "EURIBOR_3M"],
  [{ name: "EUR-EURIBOR-Reuters", implied: implied("E1M") }, "EURIBOR_1M"],
  [{ name: "EURIBOR_6M", tenor: "3M" }, "EURIBOR_3M"],
  [{ name: "EURSTR" }, "ESTR"],
  [{ name: "€STR" }, "ESTR"],
  [{ name: "EUR-EuroSTR-OIS Compound" }, "ESTR"],
  [{ name: "USD-Federal Funds-H.15-OIS-COMPOUND", currency: "USD" }, "FF"],
  [{ name: "UFR", currency: "USD" }, "SOFR"],
])("%j is %s", (reference, expected) => {
  expect(findIndex(market, { currency: "EUR", ...reference }).curve?.index).toBe(expected);
});

test.each(["EUR-EONIA-OIS-COMPOUND", "EUR-LIBOR-6M", "EURIBOR_2M", "SEK-SWESTR"])(
  "%s borrows no other index's curve",
  (name) => {
    expect(findIndex(market, { name, currency: "EUR" }).curve).toBeUndefined();
  },
);

test("IDs that mean nothing are linked through the files' tenors", () => {
  const fixings = [{ ...curve("F2", "6M", "EUR", "EUR-EURIBOR-Reuters"), rates: new Map() }];
  const opaque = { ...marketWith([curve("C0", null), curve("C1", "3M"), curve("C2", "6M")]), fixings };
  for (const name of ["C2", "F2", "EUR-EURIBOR-6M"]) {
    const found = findIndex(opaque, { name, currency: "EUR" });
    expect([found.curve?.index, found.fixings?.index]).toEqual(["C2", "F2"]);
  }
  expect(findIndex(opaque, { name: "C1", currency: "EUR" }).fixings).toBeUndefined();
});

test("doubt is refused", () => {
  const twins = marketWith([curve("A", "6M"), curve("B", "6M"), curve("X", null), curve("Y", null)]);
  expect(() => findIndex(twins, { name: "E6M", currency: "EUR" })).toThrow("could be any of A (6M), B (6M)");
  expect(() => discountCurve(twins, "EUR")).toThrow("could be any of X (overnight), Y (overnight)");
  expect(() => findIndex(market, { name: "EUR-EURIBOR-Reuters", currency: "EUR" })).toThrow("tells the tenor");
  expect(() => findIndex(market, { name: "XYZ", currency: "EUR" })).toThrow('no EUR index is known as "XYZ"');
});

test("each currency discounts on its own overnight curve", () => {
  expect(["EUR", "USD"].map((currency) => discountCurve(market, currency).index)).toEqual(["ESTR", "SOFR"]);
  expect(() => discountCurve(market, "GBP")).toThrow("no overnight curve to discount GBP on");
});
