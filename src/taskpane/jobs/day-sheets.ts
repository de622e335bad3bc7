import { InputError } from "../../engine/input-error";
import { joinTexts, type Text } from "../../engine/text";
import { irsAccounts } from "../../session/irs/accounts";
import { irsSummaryPlans } from "../../workbook/irs-summary";
import { reconciliationPlan } from "../../workbook/reconciliation-sheet";
import { sessionName } from "../../workbook/session-store";
import type { SheetPlan } from "../../workbook/sheet-plan";
import type { Job } from "../worker/job";
import { reconcile } from "./reconcile";

interface Input {
  /** The day's defined name, if it is in the workbook already. */
  readonly workbookName?: string;
}

/** A day's result sheets. One that bad figures rule out becomes a warning, so that the data can still be written and mended. */
export const daySheets: Job<Input, { plans: SheetPlan[]; warnings: Text[] }> = async ({ workbookName }, context) => {
  const { day, settings } = context;
  const plans: SheetPlan[] = [];
  const warnings: Text[] = [];
  const add = async (lacking: Text, make: () => Promise<readonly SheetPlan[]>): Promise<void> => {
    try {
      plans.push(...(await make()));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warnings.push(joinTexts([lacking, error.text], ": "));
    }
  };
  await add({ en: "No summary sheet", es: "No se ha generado la hoja de resumen" }, async () =>
    irsAccounts(day).length > 0 ? irsSummaryPlans(day, workbookName ?? sessionName(day), settings) : [],
  );
  await add({ en: "No reconciliation sheet", es: "No se ha generado la hoja de conciliación" }, async () => {
    const findings = await reconcile({}, context);
    return findings.length > 0 ? [reconciliationPlan(day, findings)] : [];
  });
  return { plans, warnings };
};
