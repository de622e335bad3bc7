import { cellAddress } from "../../src/workbook/address";
import { layOut } from "../../src/workbook/layout/lay-out";
import { tradesPlan } from "../../src/workbook/messages/trades-plan";
import { runAtOnce } from "../../src/workbook/pacing";
import { inLanguage } from "../../src/workbook/plan-language";
import { sessionName } from "../../src/workbook/session-store";
import { valueOf, type SheetPlan } from "../../src/workbook/sheet-plan";
import { dayOfTexts, messageTexts } from "../support/messages";
import type { OfficeHost } from "../support/office-host/host";
import { productPlans } from "../support/product-plans";
import { sampleDay } from "../support/sample";
import { savedWorkbook, withAddIn } from "../support/saved-workbook";

let plans: SheetPlan[];
let saved: string;

beforeAll(async () => {
  const day = await sampleDay();
  plans = await productPlans(day);
  saved = await savedWorkbook(day, plans);
});

/** Every cell that differs from what its plan states, and every spill of another size. */
function differences(host: OfficeHost, plan: SheetPlan, sheetName: string): string[] {
  return runAtOnce(layOut(plan)).contents.flatMap(({ row, column, cells, spill }) => {
    const found = cells.flatMap((values, down) =>
      values.flatMap((cell, across) => {
        const address = `'${sheetName}'!${cellAddress(row + down, column + across)}`;
        const [stated, shown] = [valueOf(cell) ?? "", host.value(address)];
        const isClose =
          typeof stated === "number" &&
          typeof shown === "number" &&
          Math.abs(stated - shown) <= 1e-6 + 1e-10 * Math.abs(stated);
        return isClose || stated === shown
          ? []
          : [`${address}: ${shown} ${host.message(address) ?? ""}, not ${stated}`];
      }),
    );
    const result = spill ? host.sheet(sheetName).formulas[`${row},${column}`].result : cells;
    const sameSize = result.length === cells.length && result[0].length === cells[0].length;
    return sameSize
      ? found
      : [`${sheetName}: ${spill} spills ${result.length} by ${result[0].length}`, ...found.slice(0, 1)];
  });
}

test.each([null, 0, ""] as const)(
  "every sheet of the product calculates to what its plan states, with blanks as %j",
  (blank) =>
    withAddIn({ saved, blank }, async (host) => {
      const sheetNames = host.sheetNames().slice(1);
      const formulaCount = plans.reduce(
        (count, _, at) => count + Object.keys(host.sheet(sheetNames[at]).formulas).length,
        0,
      );
      expect(formulaCount).toBeGreaterThan(100);
      expect(plans.flatMap((plan, at) => differences(host, plan, sheetNames[at]))).toEqual([]);
    }),
);

test("the MT518 trades and their netting calculate to what their plan states", async () => {
  const day = await dayOfTexts(messageTexts("iso15022"));
  const [plan] = inLanguage([tradesPlan(day, sessionName(day))], "en");
  expect(plan.blocks.filter(({ kind }) => kind === "spill")).toHaveLength(2);
  await withAddIn({ saved: await savedWorkbook(day, [plan]) }, async (host) => {
    expect(differences(host, plan, plan.name)).toEqual([]);
  });
});
