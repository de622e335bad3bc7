import { appendixPlan } from "../../src/workbook/appendix/appendix-plan";
import { inLanguage } from "../../src/workbook/plan-language";
import {
  describeInLibreOffice,
  edited,
  LIBREOFFICE_TIMEOUT_MS,
  type Recalculated,
  recalculated,
  rowOf,
  sheetsWithErrors,
  staleValues,
} from "../support/libreoffice";

const TOTAL = "Position size adjustment, total";

describeInLibreOffice("the appendices, recalculated without their saved values", () => {
  const plans = inLanguage([appendixPlan("2023"), appendixPlan("2018")], "en");
  const swap = (from: number, to: number) => (row: readonly any[]) => row.map((cell) => (cell === from ? to : cell));
  let books: Record<string, Recalculated>;
  beforeAll(async () => {
    const changed = edited(edited(plans, "Appendix 2023", swap(0.6, 1.6)), "Appendix 2018", swap(-196_513, 196_513));
    const beyond = edited(plans, "Appendix 2023", swap(-4_267_264.16, -6_000_000_000));
    books = await recalculated({ plain: plans, changed, beyond });
  }, LIBREOFFICE_TIMEOUT_MS);

  test("give both totals and every saved value, with no error", () => {
    expect(rowOf(books.plain, "Appendix 2023", TOTAL).slice(1, 4)).toEqual([
      752_209.52,
      expect.closeTo(752_209.07, 2),
      "rounding",
    ]);
    expect(rowOf(books.plain, "Appendix 2018", TOTAL).slice(1, 4)).toEqual([
      3_226_789.5,
      expect.closeTo(3_726_717.79, 2),
      "erratum",
    ]);
    expect(staleValues(plans, books.plain)).toEqual([]);
    expect(sheetsWithErrors(books.plain)).toEqual([]);
  });

  test("follow a changed input", () => {
    // The 2Y hedge is 96.92827665 swaps of 150.91, now at 1 bp more.
    expect(rowOf(books.changed, "Appendix 2023", TOTAL)[2]).toBeCloseTo(752_209.07 + 96.92827665 * 150.91, 1);
    // 10Y now runs the way 20Y does, so 20Y is kept: 303,854.95 at 6 + 2 x (225.0777 - 100) / 150 bp.
    const kept = rowOf(books.changed, "Appendix 2018", "Position size adjustment, 20Y");
    expect(kept[2]).toBeCloseTo(303_854.95 * (6 + (2 * 125.07774074) / 150), 1);
    expect(rowOf(books.changed, "Appendix 2018", TOTAL)[3]).toBe("differs");
    // 100 times the market size: 16 bp at x50, and 4 bp more for each further 40.
    expect(rowOf(books.beyond, "Appendix 2023", "Surcharge in bp, 30Y")[2]).toBeCloseTo(21, 8);
  });
});
