import { canRevalue, estimatedPnl, type Exposure, type MarginScenarios, revaluedPnl } from "../../engine/irs/exposure";
import { pnlHistogram } from "../../engine/irs/histogram";
import type { Sensitivity } from "../../engine/irs/sensitivity";
import { type TailMeasure, worstScenarioIndexes } from "../../engine/irs/tail";
import type { Text } from "../../engine/text";
import { shortAmount } from "../format-value";
import { type Chart, type ReportColumn, type ReportTable, spill } from "../report";
import { LABELS } from "./labels";

const HISTOGRAM_BINS = 30;

function pnlColumns(revalued: boolean): ReportColumn[] {
  const labels = revalued ? [LABELS.deltaGammaPnl, LABELS.revaluedPnl] : [LABELS.deltaGammaPnl];
  return labels.map((label) => ({ label, format: "amount" }));
}

export function sensitivitiesTable(sensitivities: readonly Sensitivity[]): ReportTable {
  return {
    title: { en: "Sensitivities", es: "Sensibilidades" },
    columns: [
      { label: "Factor", format: "text" },
      { label: "Delta", format: "amount" },
      { label: "Gamma", format: "ratio" },
    ],
    rows: sensitivities.map(({ factor, deltaPerBp, gammaPerBp2 }) => [factor, deltaPerBp, gammaPerBp2]),
  };
}

export function pnlTable(exposures: readonly Exposure[], scenarios: MarginScenarios): ReportTable {
  const columns = [estimatedPnl(exposures, scenarios)];
  if (canRevalue(exposures)) columns.push(revaluedPnl(exposures, scenarios));
  return {
    title: { en: "P&L by scenario", es: "PyG por escenario" },
    columns: [{ label: LABELS.scenario, format: "text" }, ...pnlColumns(canRevalue(exposures))],
    rows: scenarios.ids.map((id, scenario) => [id, ...columns.map((pnl) => pnl[scenario])]),
  };
}

export function worstScenariosTable({ rule, worst }: TailMeasure): ReportTable {
  const measure = LABELS[rule.measure];
  const revalued = rule.revaluation !== "none";
  return {
    title: { en: `Worst scenarios for ${measure}`, es: `Peores escenarios del ${measure}` },
    columns: [
      { label: LABELS.rank, format: "integer" },
      { label: LABELS.scenario, format: "text" },
      ...pnlColumns(revalued),
      { label: { en: `Sets ${measure}`, es: `Determina el ${measure}` }, format: "text" },
    ],
    rows: worst.map(({ id, deltaGammaPnl, pnl, setsMargin }, index) => [
      index + 1,
      id,
      ...(revalued ? [deltaGammaPnl, pnl] : [deltaGammaPnl]),
      setsMargin ? { en: "yes", es: "sí" } : null,
    ]),
  };
}

/** Every scenario is revalued where the measure revalues any, so that the picture has one scale throughout. */
export function histogramOf(exposures: readonly Exposure[], tail: TailMeasure, other?: TailMeasure | null): Chart {
  const { rule, scenarios, deltaGammaPnl } = tail;
  const pnl = rule.revaluation === "none" ? deltaGammaPnl : revaluedPnl(exposures, scenarios);
  const tailEdge = pnl[worstScenarioIndexes(pnl, rule.size)[rule.size - 1]];
  const bins = pnlHistogram(pnl, tailEdge, HISTOGRAM_BINS);
  return {
    kind: "histogram",
    title: { en: "Scenario P&L, with the HVaR tail marked", es: "PyG por escenario, con la cola del HVaR marcada" },
    valueLabel: { en: "Scenarios", es: "Escenarios" },
    bars: bins.map((bin) => ({ label: shortAmount(bin.to), value: bin.count, marked: bin.inTail })),
    range: [bins[0].from, bins[bins.length - 1].to],
    marks: (other ? [tail, other] : [tail]).map((each) => ({ label: LABELS[each.rule.measure], value: -each.value })),
  };
}

export function spillHistogram({ bars }: Chart, warnings: readonly Text[] = []): (string | number)[][] {
  const columns = ["P&L up to", "Scenarios", "Tail"].map((label): ReportColumn => ({ label, format: "text" }));
  const rows = bars.map(({ label, value, marked }) => [label, marked ? 0 : value, marked ? value : 0]);
  return spill({ title: "", columns, rows }, warnings);
}
