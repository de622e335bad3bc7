import type { Language } from "../../engine/text";
import { marginOf } from "../../session/irs/account-margin";
import { evidencePlans, findingsOfAccount } from "../../workbook/evidence/evidence-plans";
import { writeXlsx } from "../../workbook/xlsx/write-xlsx";
import type { Job } from "../worker/job";
import { reconcile } from "./reconcile";

/** An account's evidence, as the bytes of an .xlsx. */
export const evidence: Job<{ account: string; trade?: string; language: Language }, Uint8Array> = async (
  { account, trade, language },
  context,
) => {
  const { day, settings } = context;
  const margin = marginOf(day, account, settings);
  const findings = findingsOfAccount(await reconcile({}, context), account);
  const plans = evidencePlans({ day, settings, margin }, findings, { trade, runAt: new Date().toISOString() });
  return writeXlsx({ days: [], plans, language });
};
