import * as digitalAssets from "../../src/functions/digital-assets";
import * as fixedIncome from "../../src/functions/fixed-income";
import * as netting from "../../src/functions/netting";
import { inLanguage } from "../../src/workbook/plan-language";
import type { SheetPlan } from "../../src/workbook/sheet-plan";
import { DIGITAL_ASSETS_TEMPLATE } from "../../src/workbook/templates/digital-assets";
import { FIXED_INCOME_TEMPLATE } from "../../src/workbook/templates/fixed-income";
import { NETTING_TEMPLATE } from "../../src/workbook/templates/netting";
import { REGISTRATION_TEMPLATE } from "../../src/workbook/templates/repo-registration";

const FUNCTIONS: Record<string, any> = { ...fixedIncome, ...netting, ...digitalAssets };

/** What Excel would pass for a reference to the plan's input cells. */
function cellsAt(plan: SheetPlan, reference: string, blank: unknown): unknown {
  const sheet: unknown[][] = [];
  for (const block of plan.blocks) {
    if (block.kind === "grid" && block.input)
      [block.header!, ...block.rows].forEach((cells, offset) => (sheet[block.row + offset] = [...cells]));
  }
  const [first, last] = [...reference.matchAll(/\$([A-Z])\$(\d+)/g)].map(([, letter, row]) => [
    Number(row) - 1,
    letter.charCodeAt(0) - 65,
  ]);
  if (!last) return sheet[first[0]][first[1]];
  return sheet
    .slice(first[0], last[0] + 1)
    .map((cells) => cells.slice(first[1], last[1] + 1).map((cell) => cell ?? blank));
}

describe.each([FIXED_INCOME_TEMPLATE, REGISTRATION_TEMPLATE, NETTING_TEMPLATE, DIGITAL_ASSETS_TEMPLATE])(
  "$id",
  (template) => {
    test.each([null, "", 0])(
      "each formula gives the values beside it from the sheet's own cells, blanks as %p",
      async (blank) => {
        const [plan] = inLanguage([template.plan()], "en");
        const spills = plan.blocks.filter((block) => block.kind === "spill");
        expect(spills.length).toBeGreaterThan(0);
        for (const { formula, values } of spills) {
          const [, id, references] = /^=BME\.(\w+)\((.*)\)$/.exec(formula)!;
          expect(
            await FUNCTIONS[id](...references.split(",").map((reference) => cellsAt(plan, reference, blank))),
          ).toEqual(values);
        }
      },
    );
  },
);
