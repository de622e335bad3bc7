import { isinFault, leiFault } from "../../src/engine/check-digits";
import { english } from "../../src/engine/text";

test("published ISINs hold and a changed digit does not", () => {
  expect(isinFault("ES0113900J37")).toBeUndefined();
  expect(isinFault("US0378331005")).toBeUndefined();
  expect(english(isinFault("US0378331006")!)).toMatch(/should be 5/);
  expect(english(isinFault("US03783310")!)).toMatch(/not an ISIN/);
});

test("BME Clearing's LEI holds with two letters O and not with zeros", () => {
  expect(leiFault("5299009QA8BBE2OOB349")).toBeUndefined();
  expect(english(leiFault("5299009QA8BBE200B349")!)).toMatch(/wrong check digits/);
});
