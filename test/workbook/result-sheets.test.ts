import { createHash } from "node:crypto";
import { fileFromText } from "../../src/formats/input-file";
import { reconcileDay } from "../../src/reconcile/reconcile-day";
import { loadDay } from "../../src/session/load-days";
import { VERSION } from "../../src/version";
import { irsSummaryPlans } from "../../src/workbook/irs-summary";
import { inLanguage } from "../../src/workbook/plan-language";
import { reconciliationPlan } from "../../src/workbook/reconciliation-sheet";
import type { SheetPlan } from "../../src/workbook/sheet-plan";
import { sampleDay, sampleTexts } from "../support/sample";

const rowsOf = ({ blocks }: SheetPlan) => blocks.flatMap((block) => (block.kind === "grid" ? block.rows : []));
const formulasOf = ({ blocks }: SheetPlan) => blocks.flatMap((block) => ("formula" in block ? [block.formula] : []));

describe("the reconciliation sheet", () => {
  async function sheetOf(texts: Record<string, string>): Promise<SheetPlan> {
    const files = Object.entries(texts).map(([name, text]) => fileFromText(`${name}-EOD.csv`, text));
    const day = await loadDay(files, { hashes: true });
    return inLanguage([reconciliationPlan(day, await reconcileDay(day))], "en")[0];
  }

  test("records the verdict, each file's hash, the parameters, the readings and the version, with no formula", async () => {
    const plan = await sheetOf(sampleTexts());
    expect(plan.blocks[2]).toMatchObject({ kind: "success", text: expect.stringMatching(/^Every check matches/) });
    const rows = rowsOf(plan);
    for (const [name, text] of Object.entries(sampleTexts())) {
      const sha256 = createHash("sha256").update(text).digest("hex");
      expect(rows).toContainEqual([name, `${name}-EOD.csv`, Buffer.byteLength(text), sha256]);
    }
    expect(rows).toContainEqual(["HVaR confidence", 0.99]);
    expect(rows).toContainEqual(["Tail size", "inferred", expect.stringContaining("1 - confidence")]);
    expect(rows).toContainEqual(["Calculated by", expect.stringContaining(VERSION)]);
    expect(JSON.stringify(plan)).not.toContain('"formula"');
  });

  test("opens with the figures that break", async () => {
    const CTOTALINITIALMARGIN = sampleTexts().CTOTALINITIALMARGIN.replace("11152720.09", "11152730.09");
    const plan = await sheetOf({ ...sampleTexts(), CTOTALINITIALMARGIN });
    expect(plan.blocks[2].kind).toBe("failure");
    const [account, , reported, , difference, , status] = rowsOf(plan)[0];
    expect([account, reported, difference, status]).toEqual([
      "HOUSE01",
      11_152_730.09,
      expect.closeTo(-10, 1),
      "break",
    ]);
  });
});

describe("an account's sheet", () => {
  const sheetOf = async (accountClasses?: Record<string, "client">) =>
    inLanguage(irsSummaryPlans(await sampleDay(), "BME_Session", { accountClasses }, ["HOUSE01"]), "en")[1];

  test("follows the account that is typed into it", async () => {
    expect(formulasOf(await sheetOf())).toContain("=BME.INITIAL_MARGIN($B$3,BME_Session)");
  });

  test("has no cell to type over when its formulas carry a class that the user chose", async () => {
    const plan = await sheetOf({ HOUSE01: "client" });
    expect(formulasOf(plan)).toContain('=BME.INITIAL_MARGIN("HOUSE01",BME_Session,{"Account class","client"})');
    expect(rowsOf(plan)).toEqual([]);
  });
});
