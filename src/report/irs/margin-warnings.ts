import { InputError } from "../../engine/input-error";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import type { TailMeasure } from "../../engine/irs/tail";
import { applicable, en, es, joinTexts, type Text } from "../../engine/text";
import { type ClearingDay, warningsOf } from "../../session/clearing-day";
import { type AccountMargin, tailOf } from "../../session/irs/account-margin";
import { accountMapNeeded, irsAccounts } from "../../session/irs/accounts";
import { conventionWarnings } from "../../session/irs/conventions/warnings";
import { tradesOfAccount } from "../../session/irs/exposures";
import { scenariosOf } from "../../session/irs/scenarios";
import { marketOf } from "../../session/irs/valuation/market";
import { valuationWarnings } from "../../session/irs/valuation/warnings";
import type { Settings } from "../../session/settings";
import { LABELS } from "./labels";

/** BME revalues only the worst by delta-gamma, which can pass over a scenario that is worse in full. */
function revaluationNote(day: ClearingDay, margin: AccountMargin, tail: TailMeasure, settings: Settings): Text | false {
  const circular = tailOf(day, margin.exposures, tail.rule.measure, { ...settings, revalue: "worst" }).value;
  if (Math.abs(circular - tail.value) < 0.005) return false;
  const measure = LABELS[tail.rule.measure];
  return {
    en: en`Revaluing every scenario changes ${measure}: the circular's way gives ${circular}.`,
    es: es`Revaluar todos los escenarios cambia el ${measure}: según la circular es ${circular}.`,
  };
}

/** What qualifies one account's figures, apart from what qualifies the whole day's. */
export function accountWarnings(day: ClearingDay, margin: AccountMargin, settings: Settings): Text[] {
  const factors = margin.hvar?.scenarios.factors ?? [];
  return applicable(
    ...conventionWarnings(day, settings),
    ...margin.gaps.map((gap) => ({
      en: en`Not worked out: ${gap.text}.`,
      es: es`Sin calcular: ${gap.text}.`,
    })),
    !margin.fromTrades &&
      settings.revalue !== "none" && {
        en: "Delta-gamma on BME's sensitivities. Full revaluation needs the account's CCOUPONS and CCURVES.",
        es: "Delta-gamma con las sensibilidades de BME. La revaluación completa necesita CCOUPONS y CCURVES de la cuenta.",
      },
    margin.exposures.some((exposure) => exposure.currency !== MARGIN_CURRENCY) && {
      en: "The method for several currencies is inferred from the file layouts.",
      es: "El método multidivisa se infiere del diseño de los ficheros.",
    },
    margin.psaAsReported && {
      en: "PSA is BME's own figure, unchecked.",
      es: "El ajuste por tamaño es la cifra de BME, sin comprobar.",
    },
    margin.opsm !== 0 && {
      en: "OPSM is BME's own figure, unchecked.",
      es: "El OPSM es la cifra de BME, sin comprobar.",
    },
    ...(margin.fromTrades
      ? valuationWarnings(tradesOfAccount(day, margin.account), marketOf(day, settings), factors)
      : []),
    ...[...margin.positionSizes.values()].flatMap((adjustment) => adjustment.warnings),
    ...[margin.hvar, margin.es].map(
      (tail) => tail?.rule.revaluation === "all" && revaluationNote(day, margin, tail, settings),
    ),
  );
}

export function dayWarnings(day: ClearingDay): Text[] {
  return applicable(...warningsOf(day), ...scenariosOf(day).warnings, accountMapNeeded(day));
}

export function aboutAccount(account: string, text: Text): Text {
  return joinTexts([account, text], ": ");
}

/** One account's bad input is reported beside the good accounts' results, never in place of them. */
export function forEachAccount<Result>(
  day: ClearingDay,
  work: (account: string) => Result,
  accounts: readonly string[] = irsAccounts(day),
): { account: string; result: Result | InputError }[] {
  return accounts.map((account) => {
    try {
      return { account, result: work(account) };
    } catch (error) {
      if (error instanceof InputError) return { account, result: error };
      throw error;
    }
  });
}
