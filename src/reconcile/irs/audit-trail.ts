import { InputError, resultOrFault } from "../../engine/input-error";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { CIRCULAR_NUMBERS } from "../../engine/irs/position-size/adjustment";
import { CURRENCY_READING, SCENARIO_READINGS, VALUATION_READINGS } from "../../engine/readings/irs";
import { positionSizeReadings } from "../../engine/readings/position-size";
import type { Reading } from "../../engine/readings/reading";
import { applicable, digits, en, es, joinTexts, type Text } from "../../engine/text";
import type { AccountMargin } from "../../session/irs/account-margin";
import { irsConventionsOf } from "../../session/irs/conventions/index";
import { interpolatedShiftWarning, misfitWarning } from "../../session/irs/conventions/warnings";
import { parametersOf } from "../../session/irs/parameters";
import { marketOf } from "../../session/irs/valuation/market";
import type { Findings } from "../check";
import type { Tolerance } from "../compare";
import type { Account, Run } from "./account";
import { INTERPOLATIONS } from "./alternatives";
import { CLASSES } from "./initial-margin";
import { isCurrencyRow, reportedRows } from "./reported";
import type { Tolerances } from "./tolerances";

type Parameter = Findings["parameters"][number];

const TOLERANCE_NAMES: Readonly<Record<keyof Tolerances, Text>> = {
  amount: { en: "amounts", es: "importes" },
  ownSum: { en: "BME's own arithmetic", es: "cálculos de BME" },
  perBp: { en: "delta, gamma and PV01", es: "delta, gamma y PV01" },
  hedgeRatio: { en: "hedge ratios", es: "ratios de cobertura" },
  surchargeBp: { en: "surcharge in bp", es: "sobrecoste en pb" },
  rate: { en: "discount factors and fixings", es: "factores de descuento y fixings" },
};

const REVALUED: Readonly<Record<AccountMargin["revaluation"], Text>> = {
  worst: { en: "worst scenarios revalued", es: "peores escenarios revaluados" },
  all: { en: "every scenario revalued", es: "todos los escenarios revaluados" },
  none: { en: "delta-gamma only", es: "solo delta-gamma" },
};

function describeTolerance({ absolute, relative }: Tolerance): Text {
  const [amount, share] = [digits(absolute, 12), digits(relative, 12)];
  if (relative === 0) return amount;
  return {
    en: en`${amount}, or ${share} of BME's figure if larger`,
    es: es`${amount}, o ${share} de la cifra de BME si es mayor`,
  };
}

function dayParameters({ day, settings }: Run, margins: readonly AccountMargin[]): Parameter[] {
  const given = parametersOf(day);
  const market = resultOrFault(() => marketOf(day, settings));
  const [hvar, shortfall] = (["hvar", "es"] as const).map((measure) => margins.find((own) => own[measure])?.[measure]);
  const revalued = (tail: typeof hvar): number | undefined =>
    tail?.rule.revaluation === "worst" ? tail.worst.length : undefined;
  const listed: [string, string, Text | number | null | undefined][] = [
    ["Circular", "Circular", CIRCULAR_NUMBERS[settings.circular ?? "2023"]],
    ["Interpolation", "Interpolación", market instanceof InputError ? null : INTERPOLATIONS[market.interpolation]],
    [
      "HVaR confidence",
      "Confianza del HVaR",
      settings.hvarRank ? null : (settings.hvarConfidence ?? given.hvarConfidence),
    ],
    ["HVaR scenarios", "Escenarios del HVaR", hvar?.scenarios.ids.length],
    ["HVaR scenarios revalued", "Escenarios del HVaR revaluados", revalued(hvar)],
    ["HVaR rank", "Orden del HVaR", hvar?.rule.size],
    ["ES confidence", "Confianza del ES", settings.esCount ? null : (settings.esConfidence ?? given.esConfidence)],
    ["ES scenarios", "Escenarios del ES", shortfall?.scenarios.ids.length],
    ["ES scenarios revalued", "Escenarios del ES revaluados", revalued(shortfall)],
    ["ES scenarios averaged", "Escenarios del ES promediados", shortfall?.rule.size],
    ["MPOR, house (days)", "MPOR de cuenta propia (días)", given.mporHouseDays],
    ["MPOR, client (days)", "MPOR de cuenta de cliente (días)", given.mporClientDays],
    ["Solvency multiplier", "Multiplicador por solvencia", given.solvencyMultiplier],
    ["IM floor factor", "Factor del suelo del IM", given.floorFactor],
  ];
  return listed.flatMap(([english, spanish, value]) =>
    value === null || value === undefined ? [] : [{ name: { en: english, es: spanish }, value }],
  );
}

function accountParameter({ account, accountClass, revaluation, fromTrades }: AccountMargin): Parameter {
  const source = fromTrades
    ? { en: "from its trades", es: "a partir de sus operaciones" }
    : { en: "from CSENSITIVITY", es: "a partir de CSENSITIVITY" };
  const kind = accountClass ? CLASSES[accountClass] : { en: "class unknown", es: "clase desconocida" };
  return {
    name: { en: `Account ${account}`, es: `Cuenta ${account}` },
    value: joinTexts([kind, source, REVALUED[revaluation]], ", "),
  };
}

function readingsUsed({ settings }: Run, margins: readonly AccountMargin[]): Reading[] {
  const when = (holds: (margin: AccountMargin) => boolean, readings: readonly Reading[]): readonly Reading[] =>
    margins.some(holds) ? readings : [];
  return [
    ...when((margin) => margin.fromTrades, VALUATION_READINGS),
    ...when((margin) => margin.hvar !== null || margin.es !== null, SCENARIO_READINGS),
    ...when((margin) => margin.exposures.some((held) => held.currency !== MARGIN_CURRENCY), [CURRENCY_READING]),
    ...when((margin) => margin.positionSizes.size > 0, positionSizeReadings(settings.circular ?? "2023")),
  ];
}

function accountWarnings({ day, account, margin }: Account): Text[] {
  const warnings = [...(margin?.positionSizes.values() ?? [])].flatMap((adjustment) => adjustment.warnings);
  if (reportedRows(day, "CTOTALINITIALMARGIN", account).filter((row) => !isCurrencyRow(row)).length > 1) {
    warnings.push({
      en: "CTOTALINITIALMARGIN has several rows for the whole account, and only the first is checked.",
      es: "CTOTALINITIALMARGIN tiene varias filas para toda la cuenta y solo se comprueba la primera.",
    });
  }
  return warnings.map((warning) => joinTexts([account, warning], ": "));
}

/** What an auditor needs beside the checks. */
export function writeAuditTrail(run: Run, accounts: readonly Account[]): void {
  const { day, settings, sheet } = run;
  const margins = accounts.flatMap(({ margin }) => margin ?? []);
  const tolerances = (Object.keys(TOLERANCE_NAMES) as (keyof Tolerances)[]).map((kind) => ({
    name: joinTexts([{ en: "Tolerance", es: "Tolerancia" }, TOLERANCE_NAMES[kind]], ", "),
    value: describeTolerance(run.tolerances[kind]),
  }));
  sheet.parameters.push(...dayParameters(run, margins), ...margins.map(accountParameter), ...tolerances);
  sheet.readings.push(...readingsUsed(run, margins));
  irsConventionsOf(day, settings).forEach((settled) => sheet.list(settled));
  const ofDay = applicable(misfitWarning(day, settings), interpolatedShiftWarning(day, settings));
  for (const warning of [...ofDay, ...accounts.flatMap(accountWarnings)]) sheet.warn(warning);
}
