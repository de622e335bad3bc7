import { findTable } from "../../session/clearing-day";
import { hasSwapRisk } from "../../session/irs/swap-risk";
import { hasHistory } from "../state/month";
import { ANALYTICS_VIEWS, canPriceSwaps } from "./analytics";
import { MESSAGES_VIEWS } from "./messages";
import type { View } from "./view";

/** In the order of their tabs. The first that applies is what a load shows. */
export const VIEWS: readonly View[] = [
  {
    id: "today",
    title: { en: "Today", es: "Hoy" },
    applies: hasSwapRisk,
    load: async () => (await import("./morning/today-view")).TodayView,
  },
  {
    id: "reconciliation",
    title: { en: "Reconciliation", es: "Conciliación" },
    applies: () => true,
    load: async () => (await import("./reconciliation/reconciliation-view")).ReconciliationView,
  },
  {
    id: "history",
    title: { en: "History", es: "Histórico" },
    applies: hasHistory,
    load: async () => (await import("./morning/history-view")).HistoryView,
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
  {
    id: "forecast",
    title: { en: "Forecast", es: "Previsión" },
    applies: canPriceSwaps,
    load: async () => (await import("./analytics/forecast-view")).ForecastView,
  },
  ...ANALYTICS_VIEWS,
  {
    id: "listed-margin",
    title: { en: "Listed margin", es: "Derivados cotizados" },
    applies: (day) => ["CTHEORPRICES", "CSCENARIOS"].some((name) => findTable(day, "meffstation", name)),
    load: async () => (await import("./listed/listed-margin-view")).ListedMarginView,
  },
  ...MESSAGES_VIEWS,
  {
    id: "files",
    title: { en: "Files", es: "Ficheros" },
    applies: () => true,
    load: async () => (await import("./files-view")).FilesView,
  },
];
