import { type ClearingDay, findTable } from "../../../session/clearing-day";
import { hasSwapRisk } from "../../../session/irs/swap-risk";
import type { View } from "../view";

/** A new swap is priced on the day's curves. */
export function canPriceSwaps(day: ClearingDay): boolean {
  return hasSwapRisk(day) && findTable(day, "irs", "CCURVES") !== undefined;
}

export const ANALYTICS_VIEWS: readonly View[] = [
  {
    id: "what-if",
    title: { en: "What if", es: "Simulación" },
    applies: canPriceSwaps,
    load: async () => (await import("./what-if-view")).WhatIfView,
  },
  {
    id: "attribution",
    title: { en: "Attribution", es: "Atribución" },
    applies: hasSwapRisk,
    load: async () => (await import("./attribution-view")).AttributionView,
  },
  {
    id: "day-on-day",
    title: { en: "Day on day", es: "Variación diaria" },
    applies: hasSwapRisk,
    load: async () => (await import("./day-on-day-view")).DayOnDayView,
  },
  {
    id: "hedge",
    title: { en: "Hedge", es: "Cobertura" },
    applies: canPriceSwaps,
    load: async () => (await import("./hedge-view")).HedgeView,
  },
  {
    id: "own-scenarios",
    title: { en: "Own scenarios", es: "Escenarios propios" },
    applies: hasSwapRisk,
    load: async () => (await import("./own-scenarios-view")).OwnScenariosView,
  },
];
