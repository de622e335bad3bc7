import { isoDay } from "../../engine/calendar/day";
import type { Revaluation } from "../../engine/irs/tail";
import { joinTexts, type Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";

export const LABELS = {
  account: { en: "Account", es: "Cuenta" },
  method: { en: "Method", es: "Método" },
  npv: { en: "NPV", es: "NPV" },
  hvar: "HVaR",
  es: "ES",
  baseIm: { en: "Base IM", es: "IM base" },
  psa: { en: "PSA", es: "Ajuste por tamaño" },
  totalIm: { en: "Total IM", es: "IM total" },
  warnings: { en: "Warnings", es: "Avisos" },
  scenario: { en: "Scenario", es: "Escenario" },
  rank: { en: "Rank", es: "Orden" },
  deltaGammaPnl: { en: "Delta-gamma P&L", es: "PyG delta-gamma" },
  revaluedPnl: { en: "Revalued P&L", es: "PyG revaluada" },
} as const satisfies Record<string, Text>;

export const METHODS: Readonly<Record<Revaluation, Text>> = {
  worst: { en: "Full revaluation of the worst", es: "Revaluación de los peores" },
  all: { en: "Full revaluation of all", es: "Revaluación de todos" },
  none: "Delta-gamma",
};

export function datedTitle(title: Text, day: ClearingDay): Text {
  return day.date === null ? title : joinTexts([title, isoDay(day.date)], ", ");
}
