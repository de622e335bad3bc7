import type { Findings } from "../../reconcile/check";
import { reconcileDay } from "../../reconcile/reconcile-day";
import type { ClearingDay } from "../../session/clearing-day";
import type { Job } from "../worker/job";

/** The view and the sheets of one load ask for the same findings. */
const latest = new WeakMap<ClearingDay, { settingsKey: string; findings: Findings[] }>();

export const reconcile: Job<object, Findings[]> = async (_, { day, settings }) => {
  const settingsKey = JSON.stringify(settings);
  const kept = latest.get(day);
  if (kept?.settingsKey === settingsKey) return kept.findings;
  const findings = await reconcileDay(day, settings);
  latest.set(day, { settingsKey, findings });
  return findings;
};
