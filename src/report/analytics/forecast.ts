import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { applicable, digits, en, english, es, type Text } from "../../engine/text";
import { difference } from "../../session/analytics/changed-margin";
import type { Forecast, ShockOutcome } from "../../session/analytics/forecast";
import type { ClearingDay } from "../../session/clearing-day";
import type { Settings } from "../../session/settings";
import { datedTitle, LABELS } from "../irs/labels";
import type { Report, ReportTable } from "../report";
import { amountColumn, EUROS, textColumn } from "./comparison";
import { shiftWarnings } from "./own-scenarios";
import { whatIfWarnings } from "./what-if";

const CALL: Text = { en: "Call", es: "A aportar" };
/** More would not fit the statement's one page. */
const STATED_SCENARIOS = 15;

function dearestFirst(outcomes: readonly ShockOutcome[]): ShockOutcome[] {
  return outcomes.toSorted((left, right) => (right.call ?? -right.vm) - (left.call ?? -left.vm));
}

export function forecastTable({ book, outcomes }: Forecast): ReportTable {
  const increase = { en: "IM increase", es: "Aumento del IM" };
  return {
    title: { en: "After each shock, in euros", es: "Tras cada escenario, en euros" },
    columns: [textColumn(LABELS.scenario), ...["VM", LABELS.totalIm, increase, CALL].map(amountColumn)],
    rows: outcomes.map(({ scenario, vm, totalIm, call }) => [
      scenario,
      vm,
      totalIm,
      difference(book.after.totalIm, totalIm),
      call,
    ]),
    sortable: true,
  };
}

export function forecastWarnings(day: ClearingDay, { book, own }: Forecast, settings: Settings): Text[] {
  return applicable(
    ...(own ? [...own.shifts.warnings, ...shiftWarnings(own)] : []),
    book.after.exposures.some(({ currency }) => currency !== MARGIN_CURRENCY) && {
      en: "Only interest rates are shocked: exchange rates stay at today's.",
      es: "Solo se mueven los tipos de interés: los tipos de cambio se mantienen en los de hoy.",
    },
    ...whatIfWarnings(day, book, settings),
  );
}

function startNote({ book: { before, after } }: Forecast): Text | false {
  if (after.totalIm === null) return false;
  if (before === after || before.totalIm === null)
    return { en: en`Total IM today is EUR ${after.totalIm}.`, es: es`El IM total de hoy es de ${after.totalIm} EUR.` };
  return {
    en: en`The shocks start from a total IM of EUR ${after.totalIm}, with the what-if trades. Without them it is EUR ${before.totalIm}.`,
    es: es`Los escenarios parten de un IM total de ${after.totalIm} EUR, con las operaciones simuladas. Sin ellas es de ${before.totalIm} EUR.`,
  };
}

function methodNotes({ decay }: Forecast): Text[] {
  return [
    {
      en: "The call is the increase in initial margin (IM) less the variation margin (VM). A positive call is paid, and a positive VM received.",
      es: "El importe a aportar es el aumento de la garantía inicial (IM) menos el variation margin (VM). Si es positivo se paga; un VM positivo se cobra.",
    },
    {
      en: "A scenario named by a date repeats the five-day move in rates that ended on that day.",
      es: "Un escenario con nombre de fecha repite el movimiento de los tipos en los cinco días que acabaron en ella.",
    },
    {
      en: en`Each shock moves today's curves and becomes the newest scenario. Volatility advances one step, with a decay factor of ${digits(decay, 4)}.`,
      es: es`Cada escenario mueve las curvas de hoy y pasa a ser el más reciente. La volatilidad avanza un paso, con un factor de decaimiento de ${digits(decay, 4)}.`,
    },
  ];
}

export function forecastReport(day: ClearingDay, result: Forecast, settings: Settings): Report {
  const { account } = result.book.after;
  const outcomes = dearestFirst(result.outcomes);
  const bars = outcomes
    .slice(0, STATED_SCENARIOS)
    .flatMap(({ scenario, call }) => (call === null ? [] : { label: scenario, value: call }));
  const title = { en: "Call after each shock", es: "Importe a aportar tras cada escenario" };
  const chart = bars.length > 0 ? ({ kind: "bars", title, valueLabel: EUROS, bars } as const) : undefined;
  return {
    title: datedTitle({ en: `Margin forecast, ${account}`, es: `Previsión de garantías, ${account}` }, day),
    tables: [{ ...forecastTable({ ...result, outcomes }), chart }],
    notes: applicable(startNote(result), ...methodNotes(result)),
    warnings: forecastWarnings(day, result, settings),
  };
}

/** One page for a client, with nothing of any other account. */
export function clientStatement(day: ClearingDay, result: Forecast, settings: Settings): Report {
  const { after } = result.book;
  const outcomes = dearestFirst(result.outcomes).slice(0, STATED_SCENARIOS);
  const today: ReportTable = {
    title: { en: "Today, in euros", es: "Hoy, en euros" },
    columns: [textColumn(LABELS.account), ...[LABELS.npv, LABELS.totalIm, LABELS.baseIm, LABELS.psa].map(amountColumn)],
    rows: [[after.account, after.npv, after.totalIm, after.baseIm, after.psa]],
  };
  const [shown, all] = [outcomes.length, result.outcomes.length];
  return {
    title: datedTitle(
      { en: `Margin simulation, ${after.account}`, es: `Simulación de garantías, ${after.account}` },
      day,
    ),
    tables: [today, forecastTable({ ...result, outcomes })],
    notes: applicable(
      shown < all && {
        en: `These are the ${shown} largest calls of ${all} scenarios.`,
        es: `Son los ${shown} mayores importes de ${all} escenarios.`,
      },
      result.book.before !== after && startNote(result),
      ...methodNotes(result),
      {
        en: "This is an estimate made from BME Clearing's files. It is not issued by BME Clearing and is not a margin call.",
        es: "Es una estimación hecha con los ficheros de BME Clearing. No la emite BME Clearing ni es una exigencia de garantías.",
      },
    ),
    // The day's own warnings may name the member's files and other accounts.
    warnings: forecastWarnings(day, result, settings).filter(
      (warning) => !day.warnings.some((own) => own === english(warning)),
    ),
  };
}
