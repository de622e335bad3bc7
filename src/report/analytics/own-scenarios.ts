import { pnlBy, worstScenarioIndexes } from "../../engine/irs/tail";
import { applicable, en, es, firstFew, type Text } from "../../engine/text";
import type { OwnScenarioMargin } from "../../session/analytics/own-scenarios";
import type { ClearingDay } from "../../session/clearing-day";
import type { Settings } from "../../session/settings";
import { formatValue } from "../format-value";
import { datedTitle, LABELS } from "../irs/labels";
import { histogramOf } from "../irs/scenario-tables";
import type { Report, ReportTable } from "../report";
import { amountColumn, comparisonTable, EUROS, marginWarnings, textColumn } from "./comparison";

const LISTED_SCENARIOS = 20;

/** Over the unscaled shifts, worst first. */
export function ownScenarioPnl({ after, scenarios }: OwnScenarioMargin): { scenario: string; pnl: number }[] {
  const pnl = pnlBy(after.revaluation)(after.exposures, scenarios);
  return worstScenarioIndexes(pnl, pnl.length).map((position) => ({
    scenario: scenarios.ids[position],
    pnl: pnl[position],
  }));
}

export function ownPnlTable(result: OwnScenarioMargin, most: number = Infinity): ReportTable {
  const { after } = result;
  const outcomes = ownScenarioPnl(result);
  const isWhole = outcomes.length <= most;
  const title = isWhole
    ? { en: "P&L by scenario", es: "PyG por escenario" }
    : { en: "Worst scenarios", es: "Peores escenarios" };
  const bars = outcomes.map(({ scenario, pnl }) => ({ label: scenario, value: pnl }));
  const histogram = after.hvar && !isWhole ? histogramOf(after.exposures, after.hvar) : undefined;
  return {
    title,
    columns: [
      textColumn(LABELS.scenario),
      amountColumn(after.revaluation === "none" ? LABELS.deltaGammaPnl : LABELS.revaluedPnl),
    ],
    rows: outcomes.slice(0, most).map(({ scenario, pnl }) => [scenario, pnl]),
    chart: isWhole ? { kind: "bars", title, valueLabel: EUROS, bars } : histogram,
  };
}

export function shiftWarnings({ interpolated, unknown }: Pick<OwnScenarioMargin, "interpolated" | "unknown">): Text[] {
  return applicable(
    unknown.length > 0 && {
      en: en`These columns name no known curve and are not used: ${firstFew(unknown)}.`,
      es: es`Estas columnas no corresponden a ninguna curva conocida y no se usan: ${firstFew(unknown)}.`,
    },
    interpolated.length > 0 && {
      en: en`Knots with no column take a shift that is linear between the tenors given, and flat outside: ${firstFew(interpolated)}.`,
      es: es`Los nodos sin columna toman un desplazamiento lineal entre los plazos dados, y constante fuera de ellos: ${firstFew(interpolated)}.`,
    },
  );
}

function inputWarnings({ given, scenarios, ...coverage }: OwnScenarioMargin): Text[] {
  const { kind, decay } = given;
  return applicable(
    kind === "history" &&
      decay === undefined && {
        en: "No decay was given, so ES takes the returns unscaled. BME scales them to today's volatility.",
        es: "No se ha indicado el factor de decaimiento, por lo que el ES usa las variaciones sin escalar. BME las escala a la volatilidad actual.",
      },
    ...shiftWarnings(coverage),
    Boolean(scenarios.euroRates?.size) && {
      en: "Exchange rates stay at today's in every one of your scenarios.",
      es: "Los tipos de cambio se mantienen en los de hoy en todos sus escenarios.",
    },
  );
}

function tailNote({ given, after: { hvar, es }, scenarios }: OwnScenarioMargin): Text[] {
  if (!hvar || !es) return [];
  const [count, rank, size] = [scenarios.ids.length, hvar.rule.size, es.rule.size];
  return [
    {
      en: `Scenarios: ${formatValue(count, "integer", "en")} (${given.grid.name}), taken as five-day moves. HVaR rank: ${rank}. ES count: ${size}.`,
      es: `Escenarios: ${formatValue(count, "integer", "es")} (${given.grid.name}), tomados como variaciones a cinco días. Orden del HVaR: ${rank}. Escenarios del ES: ${size}.`,
    },
  ];
}

export function ownScenariosReport(day: ClearingDay, result: OwnScenarioMargin, settings: Settings): Report {
  const { account } = result.before;
  // What accountWarnings says of a tail holds for BME's scenarios only.
  const margins = [result.before, { ...result.after, hvar: null, es: null }];
  const comparison = comparisonTable(result, [
    { en: "BME's scenarios", es: "Escenarios de BME" },
    { en: "Own scenarios", es: "Escenarios propios" },
  ]);
  return {
    title: datedTitle({ en: `Own scenarios, ${account}`, es: `Escenarios propios, ${account}` }, day),
    tables: [comparison, ownPnlTable(result, LISTED_SCENARIOS)],
    notes: tailNote(result),
    warnings: [...inputWarnings(result), ...marginWarnings(day, margins, settings), ...result.warnings],
  };
}
