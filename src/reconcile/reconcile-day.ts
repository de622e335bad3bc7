import type { Family } from "../formats/layout";
import { type ClearingDay, hasFamily } from "../session/clearing-day";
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

export async function reconcileDay(day: ClearingDay, settings: Settings = {}): Promise<Findings[]> {
  const present = SUBJECTS.filter((subject) => hasFamily(day, ...subject.families));
  const reconcilers = await Promise.all(present.map((subject) => subject.load()));
  return reconcilers.flatMap(({ reconcile }) => reconcile(day, settings));
}
