import type { ClearingDay } from "../../../src/session/clearing-day";
import { perBook } from "../../../src/session/irs/book-day";
import { edited, without } from "../../reconcile/irs/faults";
import { sampleDay } from "../../support/sample";

test("a book's figures outlast a change of scenarios, and no other change", async () => {
  const day = await sampleDay();
  const isShared = (other: ClearingDay) => {
    const derived = perBook(() => ({}));
    return derived(day) === derived(other);
  };
  expect(isShared(without(day, "CSCENARIOS"))).toBe(true);
  expect(isShared(edited(day, "CSCENARIOS plain", () => ({ "ESTR 5Y": 1 })))).toBe(true);
  expect(isShared(edited(day, "CCURVES", () => ({ "Zero Rate Curve value": 0.01 })))).toBe(false);
  expect(isShared(without(day, "CFIXING"))).toBe(false);
  expect(isShared({ ...day, date: day.date! + 1 })).toBe(false);
});

test("what is derived cannot see the scenarios", async () => {
  const names = perBook((book) => book.tables.map((table) => table.name))(await sampleDay());
  expect(names).toContain("CCOUPONS");
  expect(names.filter((name) => name.includes("CSCENARIOS"))).toEqual([]);
});
