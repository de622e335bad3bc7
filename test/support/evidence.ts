import { cached } from "../../src/engine/cache";
import { reconcileDay } from "../../src/reconcile/reconcile-day";
import type { ClearingDay } from "../../src/session/clearing-day";
import { marginOf } from "../../src/session/irs/account-margin";
import type { Settings } from "../../src/session/settings";
import { evidencePlans, findingsOfAccount } from "../../src/workbook/evidence/evidence-plans";
import { inLanguage } from "../../src/workbook/plan-language";

const DEFAULTS: Settings = {};
/** A day is reconciled once for all its accounts. */
const reconciled = cached((day: ClearingDay) => cached((settings: Settings) => reconcileDay(day, settings)));

export async function evidenceOf(
  day: ClearingDay,
  account: string,
  settings = DEFAULTS,
  trade?: string,
  language: "en" | "es" = "en",
) {
  const findings = findingsOfAccount(await reconciled(day)(settings), account);
  const margin = marginOf(day, account, settings);
  const plans = evidencePlans({ day, settings, margin }, findings, { trade, runAt: "2026-06-18T07:00:00.000Z" });
  return inLanguage(plans, language);
}

export function pageCount(pdf: Buffer): number {
  return pdf.toString("latin1").match(/\/Type\s*\/Page\b/g)!.length;
}
