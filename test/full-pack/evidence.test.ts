import { readDay } from "../../src/library";
import { writeXlsx } from "../../src/workbook/xlsx/write-xlsx";
import { evidenceOf, pageCount } from "../support/evidence";
import { expectedResults } from "../support/expected";
import { fullPackPath } from "../support/full-pack";
import {
  converted,
  describeInLibreOffice,
  LIBREOFFICE_TIMEOUT_MS,
  recalculated,
  rowOf,
  sheetsWithErrors,
} from "../support/libreoffice";

describeInLibreOffice("the full day's evidence", () => {
  const { accounts } = expectedResults(fullPackPath("full.expected.json"));

  test(
    "gives every account's total IM within a euro from its formulas alone, and prints on ten pages",
    async () => {
      const day = await readDay(fullPackPath("full.zip"));
      const plans: Record<string, Awaited<ReturnType<typeof evidenceOf>>> = {};
      for (const { account } of accounts) plans[account] = await evidenceOf(day, account);
      const books = await recalculated(plans);
      for (const { account, totalIm } of accounts) {
        expect(Math.abs(Number(rowOf(books[account], "Cover", "Total IM")[4]) - totalIm)).toBeLessThan(1);
        expect(rowOf(books[account], "Trade", "Difference")[1]).toBeCloseTo(0, 2);
        expect(sheetsWithErrors(books[account])).toEqual([]);
      }
      const [pdf] = await converted([await writeXlsx({ days: [], plans: plans[accounts[0].account] })], "pdf");
      expect(pageCount(pdf)).toBeLessThanOrEqual(10);
    },
    LIBREOFFICE_TIMEOUT_MS,
  );
});
