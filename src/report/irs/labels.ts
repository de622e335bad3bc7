import { isoDay } from "../../engine/calendar/day";
import type { Revaluation } from "../../engine/irs/tail";
import { joinTexts, type Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import type { AccountMargin } from "../../session/irs/account-margin";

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
  worst: { en: "Full revaluation of the worst", es: "Revaluación completa de los peores escenarios" },
  all: { en: "Full revaluation of all", es: "Revaluación completa de todos los escenarios" },
  none: "Delta-gamma",
};

/** The method with its number of scenarios. A spilled table keeps the words of `METHODS`, which formulas may look for. */
export function methodOf({ revaluation, hvar, es }: AccountMargin): Text {
  const counts = [...new Set([hvar, es].flatMap((tail) => tail?.worst.length ?? []))];
  if (revaluation !== "worst" || counts.length === 0) return METHODS[revaluation];
  const [first, second] = counts;
  return counts.length === 1
    ? { en: `Worst ${first} scenarios fully revalued`, es: `Revaluación completa de los ${first} peores escenarios` }
    : {
        en: `Worst ${first} scenarios of HVaR and ${second} of ES fully revalued`,
        es: `Revaluación completa de los ${first} peores escenarios del HVaR y los ${second} del ES`,
      };
}

export function datedTitle(title: Text, day: ClearingDay): Text {
  return day.date === null ? title : joinTexts([title, isoDay(day.date)], ", ");
}
