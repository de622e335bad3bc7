import { tenorDays } from "../../engine/calendar/tenor";
import { groupBy } from "../../engine/collections";
import { splitRiskFactor, tenorKey } from "../../engine/irs/risk-factor";
import type { ScenarioSet } from "../../engine/irs/scenario-set";
import type { ReportTable } from "../report";

/** Curves have different knots, so each one's line runs straight past the tenors that it lacks. */
function bridged(values: readonly (number | null)[]): (number | null)[] {
  return values.map((value, at) => {
    const from = values.findLastIndex((own, place) => place < at && own !== null);
    const to = values.findIndex((own, place) => place > at && own !== null);
    if (value !== null || from < 0 || to < 0) return value;
    return (Number(values[from]) * (to - at) + Number(values[to]) * (at - from)) / (to - from);
  });
}

/** One scenario's shifts: a column, and a line, for each curve. */
export function shiftsTable({ factors, shiftsBp }: ScenarioSet, scenario: number): ReportTable {
  const knots = factors.map((factor, at) => ({ ...splitRiskFactor(factor), shiftBp: shiftsBp[at][scenario] }));
  const tenors = [...new Set(knots.map(({ tenor }) => tenorKey(tenor)))].sort(
    (left, right) => tenorDays(left) - tenorDays(right),
  );
  const curves = [...groupBy(knots, ({ index }) => index)].map(([label, own]) => ({
    label,
    values: tenors.map((tenor) => own.find((knot) => tenorKey(knot.tenor) === tenor)?.shiftBp ?? null),
  }));
  const title = { en: "Curve shifts, in bp", es: "Desplazamientos de las curvas, en pb" };
  return {
    title,
    columns: [
      { label: { en: "Tenor", es: "Plazo" }, format: "text" },
      ...curves.map(({ label }) => ({ label, format: "bp" as const })),
    ],
    rows: tenors.map((tenor, at) => [tenor, ...curves.map(({ values }) => values[at])]),
    chart: {
      kind: "line",
      title,
      valueLabel: { en: "bp", es: "pb" },
      valueFormat: "bp",
      x: [...tenors.keys()],
      xFormat: "integer",
      xLabels: tenors,
      series: curves.map(({ label, values }) => ({ label, values: bridged(values) })),
    },
  };
}
