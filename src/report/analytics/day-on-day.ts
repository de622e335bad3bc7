import type { TradeChange } from "../../engine/analytics/trade-changes";
import { isoDay } from "../../engine/calendar/day";
import { applicable, distinctTexts, en, es, joinTexts, type Text } from "../../engine/text";
import { difference } from "../../session/analytics/changed-margin";
import type { DayOnDay, Step, StepName } from "../../session/analytics/day-on-day";
import type { ClearingDay } from "../../session/clearing-day";
import type { AccountMargin } from "../../session/irs/account-margin";
import { valuationDayOf } from "../../session/irs/valuation/valuation-day";
import type { Settings } from "../../session/settings";
import { LABELS } from "../irs/labels";
import type { ChartBar, Report, ReportTable } from "../report";
import { amountColumn, CHANGE, CONTRACT, EUROS, marginWarnings, textColumn, TRADE } from "./comparison";

const STEP_LABELS: Readonly<Record<StepName, Text>> = {
  trades: { en: "Trades", es: "Operaciones" },
  curvesAndTime: { en: "Curves and time", es: "Curvas y tiempo" },
  scenarios: { en: "Scenarios", es: "Escenarios" },
  parameters: { en: "Parameters", es: "Parámetros" },
  psa: { en: "PSA survey", es: "Encuesta a miembros" },
};
const KINDS: Readonly<Record<TradeChange["kind"], Text>> = {
  new: { en: "new", es: "nueva" },
  closed: { en: "closed", es: "cerrada" },
  amended: { en: "amended", es: "modificada" },
};
const ORDER: Text = {
  en: "The steps are taken in the order shown, each with those above it already taken; another order would share the same move differently. Each includes its own effect on the PSA, and the last is that of a new survey or new generic swaps.",
  es: "Los pasos se dan en el orden mostrado, cada uno con los anteriores ya aplicados; otro orden repartiría la misma variación de otra forma. Cada uno incluye su efecto en el ajuste por tamaño, y el último es el de una nueva encuesta o nuevos swaps genéricos.",
};
const FROM_SENSITIVITIES: Text = {
  en: "Without both days' CCOUPONS and CCURVES, Trades is the whole change in the sensitivities, that from curves and time included.",
  es: "Sin CCOUPONS y CCURVES de ambos días, Operaciones recoge todo el cambio de las sensibilidades, incluido el debido a las curvas y al tiempo.",
};
const REPORTED_ADD_ONS: Text = {
  en: "The whole change in an add-on that is BME's own figure is in the last step.",
  es: "Toda la variación de un recargo que es cifra de BME va en el último paso.",
};

function obstacleWarning({ step, obstacle }: Step): Text | false {
  if (obstacle === undefined) return false;
  return {
    en: en`"${STEP_LABELS[step]}" cannot be measured alone, so its move is in the next step: ${obstacle}.`,
    es: es`«${STEP_LABELS[step]}» no puede medirse por separado, por lo que su variación va en el paso siguiente: ${obstacle}.`,
  };
}

function stepsTable({ earlier, later, steps }: DayOnDay, [from, to]: readonly string[]): ReportTable {
  const addOns = ({ psa, opsm }: AccountMargin): number | null => (psa === null ? null : psa + opsm);
  const [change, addOnChange] = [
    difference(earlier.totalIm, later.totalIm),
    difference(addOns(earlier), addOns(later)),
  ];
  const moves = steps.flatMap(({ step, change: value }) => (value === null ? [] : { label: STEP_LABELS[step], value }));
  const level = (label: string, { totalIm }: AccountMargin): ChartBar[] =>
    totalIm === null ? [] : [{ label, value: totalIm, marked: true }];
  return {
    title: { en: "Steps, in euros", es: "Pasos, en euros" },
    columns: [
      textColumn({ en: "Step", es: "Paso" }),
      amountColumn(CHANGE),
      amountColumn({ en: "Of which PSA", es: "Del ajuste por tamaño" }),
      amountColumn(LABELS.totalIm),
    ],
    rows: [
      [from, null, null, earlier.totalIm],
      ...steps.map((step) => [STEP_LABELS[step.step], step.change, step.addOnChange, step.totalIm]),
      [to, change, addOnChange, later.totalIm],
    ],
    lastRowIsTotal: true,
    chart: {
      kind: "waterfall",
      title: LABELS.totalIm,
      valueLabel: EUROS,
      bars: [...level(from, earlier), ...moves, ...level(to, later)],
    },
  };
}

function changesTable(changes: readonly TradeChange[]): ReportTable {
  return {
    title: { en: "Trades that changed", es: "Operaciones que han cambiado" },
    columns: [TRADE, CONTRACT, { en: "Change", es: "Cambio" }].map(textColumn),
    rows: changes.map(({ trade, kind }) => [trade.id, trade.contractCode, KINDS[kind]]),
  };
}

function emptyWarning(date: string, { account, exposures }: AccountMargin): Text | false {
  if (exposures.length > 0) return false;
  return {
    en: `The files of ${date} have no positions for ${account}, so its margin is taken as zero.`,
    es: `Los ficheros del ${date} no tienen posiciones de ${account}, por lo que su garantía se toma como cero.`,
  };
}

export function dayOnDayReport(
  days: readonly [ClearingDay, ClearingDay],
  result: DayOnDay,
  settings: Settings,
): Report {
  const { earlier, later, steps, tradeChanges } = result;
  const margins = [earlier, later];
  const dates = days.map((day) => isoDay(valuationDayOf(day)));
  const ofDays = days.flatMap((day, side) => [
    emptyWarning(dates[side], margins[side]),
    ...marginWarnings(day, [margins[side]], settings).map((warning) => joinTexts([dates[side], warning], ": ")),
  ]);
  const warnings = applicable(
    ...steps.map(obstacleWarning),
    !tradeChanges && FROM_SENSITIVITIES,
    margins.some(({ psaAsReported, opsm }) => psaAsReported || opsm !== 0) && REPORTED_ADD_ONS,
    ...ofDays,
  );
  return {
    title: {
      en: `Day on day, ${later.account}, ${dates[0]} to ${dates[1]}`,
      es: `Variación diaria, ${later.account}, del ${dates[0]} al ${dates[1]}`,
    },
    tables: [stepsTable(result, dates), ...(tradeChanges?.length ? [changesTable(tradeChanges)] : [])],
    notes: [ORDER],
    warnings: distinctTexts(warnings),
  };
}
