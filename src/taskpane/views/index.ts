import { type ClearingDay, findTable } from "../../session/clearing-day";
import { ANALYTICS_VIEWS } from "./analytics";
import { MESSAGES_VIEWS } from "./messages";
import type { View } from "./view";

function hasSwaps(day: ClearingDay): boolean {
  const has = (name: string): boolean => findTable(day, "irs", name) !== undefined;
  // Open positions alone also come with the regulatory reports, and give no margin.
  return has("CCOUPONS") || has("CSENSITIVITY") || (has("COPINIRSFRA") && has("CCURVES"));
}

/** In the order of their tabs. The first that applies is what a load shows. */
export const VIEWS: readonly View[] = [
  {
    id: "reconciliation",
    title: { en: "Reconciliation", es: "Conciliación" },
    applies: () => true,
    load: async () => (await import("./reconciliation/reconciliation-view")).ReconciliationView,
  },
  {
    id: "margin",
    title: { en: "Margin", es: "Garantía" },
    applies: hasSwaps,
    load: async () => (await import("./irs-views")).MarginView,
  },
  {
    id: "stress",
    title: { en: "Stress", es: "Estrés" },
    applies: hasSwaps,
    load: async () => (await import("./irs-views")).StressView,
  },
  ...ANALYTICS_VIEWS,
  ...MESSAGES_VIEWS,
  {
    id: "files",
    title: { en: "Files", es: "Ficheros" },
    applies: () => true,
    load: async () => (await import("./files-view")).FilesView,
  },
];
