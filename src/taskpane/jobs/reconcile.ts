import type { Findings } from "../../reconcile/check";
import { reconcileDay } from "../../reconcile/reconcile-day";
import type { ClearingDay } from "../../session/clearing-day";
import { previousDayOf } from "../../session/loading/previous-close";
import type { Job } from "../worker/job";

/** The view and the sheets of one load ask for the same findings. */
const latest = new WeakMap<ClearingDay, { settingsKey: string; previous?: ClearingDay; findings: Findings[] }>();

export const reconcile: Job<object, Findings[]> = async (_, { day, days, settings }) => {
  const settingsKey = JSON.stringify(settings);
  const kept = latest.get(day);
  const previous = previousDayOf(day, days);
  if (kept?.settingsKey === settingsKey && kept.previous === previous) return kept.findings;
  const findings = await reconcileDay(day, settings, days);
  latest.set(day, { settingsKey, previous, findings });
  return findings;
};
