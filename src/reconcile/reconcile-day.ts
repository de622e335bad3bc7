import type { Family } from "../formats/layout";
import { type ClearingDay, hasFamily } from "../session/clearing-day";
import { previousDayOf } from "../session/loading/previous-close";
import type { Settings } from "../session/settings";
import type { Findings, Reconciler } from "./check";

interface Subject {
  readonly families: readonly Family[];
  load(): Promise<{ reconcile: Reconciler }>;
}

/** A subject's code loads only when its files are there. */
const SUBJECTS: readonly Subject[] = [
  { families: ["irs"], load: () => import("./irs/reconcile") },
  { families: ["meffstation", "fixml"], load: () => import("./listed/reconcile") },
  { families: ["iso15022"], load: () => import("./messages/reconcile") },
  { families: ["emir", "own"], load: () => import("./regulatory/reconcile") },
];

/**
 * Every check that the day's files allow, by subject. Of `others`, only the business day before is used, for the D-1
 * figures. A missing file leaves checks unchecked. Rejects with `InputError` for bad curves, fixings, parameters or
 * scenarios.
 */
export async function reconcileDay(
  day: ClearingDay,
  settings: Settings = {},
  others: readonly ClearingDay[] = [],
): Promise<Findings[]> {
  const present = SUBJECTS.filter((subject) => hasFamily(day, ...subject.families));
  const reconcilers = await Promise.all(present.map((subject) => subject.load()));
  return reconcilers.flatMap(({ reconcile }) => reconcile(day, settings, previousDayOf(day, others), others));
}
