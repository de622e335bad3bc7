import type { Language } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { inLanguage } from "../plan-language";
import type { SheetPlan } from "../sheet-plan";

export interface WorkbookContent {
  readonly days: readonly ClearingDay[];
  readonly plans: readonly SheetPlan[];
  /** Of the result sheets. By default, English. */
  readonly language?: Language;
}

/** The plans, with native formulas live and the add-in's as text beside their values, then each day's sheets. In a browser, use a worker. */
export async function writeXlsx({ days, plans, language = "en" }: WorkbookContent): Promise<Uint8Array> {
  const { buildWorkbook } = await import("./workbook-part");
  return buildWorkbook(days, inLanguage(plans, language));
}
