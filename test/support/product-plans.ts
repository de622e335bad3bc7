import { reconcileDay } from "../../src/reconcile/reconcile-day";
import { irsReport } from "../../src/report/irs/margin-report";
import type { ClearingDay } from "../../src/session/clearing-day";
import { appendixPlan } from "../../src/workbook/appendix/appendix-plan";
import { irsSummaryPlans } from "../../src/workbook/irs-summary";
import { inLanguage } from "../../src/workbook/plan-language";
import { reconciliationPlan } from "../../src/workbook/reconciliation-sheet";
import { reportPlan } from "../../src/workbook/report-plan";
import { sessionName } from "../../src/workbook/session-store";
import type { SheetPlan } from "../../src/workbook/sheet-plan";
import { TEMPLATES } from "../../src/workbook/templates";

/** One of every kind of sheet that the product writes. */
export async function productPlans(day: ClearingDay, language: "en" | "es" = "en"): Promise<SheetPlan<string>[]> {
  return inLanguage(
    [
      ...irsSummaryPlans(day, sessionName(day)),
      reconciliationPlan(day, await reconcileDay(day)),
      reportPlan(irsReport(day), "IRS report"),
      appendixPlan("2023"),
      appendixPlan("2018"),
      ...TEMPLATES.map((template) => template.plan()),
    ],
    language,
  );
}
