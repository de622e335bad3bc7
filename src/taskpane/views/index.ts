import { hasSwapRisk } from "../../session/irs/swap-risk";
import { ANALYTICS_VIEWS } from "./analytics";
import { MESSAGES_VIEWS } from "./messages";
import type { View } from "./view";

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
    applies: hasSwapRisk,
    load: async () => (await import("./irs-views")).MarginView,
  },
  {
    id: "stress",
    title: { en: "Stress", es: "Estrés" },
    applies: hasSwapRisk,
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
