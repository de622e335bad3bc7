import { scaleLinear } from "d3-scale";
import type { VNode } from "preact";
import type { LineChart } from "../../report/report";
import { say, show } from "../words";
import { roundAxis } from "./chart-geometry";
import { amountTicks, Legend, Plot, PLOT, type Tick, TICK_SPACING_PX } from "./plot";

const VALUE_TICKS = 4;
const DOT_PX = { plain: 2, marked: 4.5 };

export function Lines({ chart, widthPx }: { readonly chart: LineChart; readonly widthPx: number }): VNode {
  const { series, valueFormat } = chart;
  const x = scaleLinear([chart.x[0], chart.x[chart.x.length - 1]], [PLOT.leftPx + 6, widthPx - PLOT.rightPx - 6]);
  const known = series.flatMap(({ values }) => values.filter((value) => value !== null));
  const y = roundAxis([0, ...known], [PLOT.bottomPx, PLOT.topPx], VALUE_TICKS);
  const stopsPx = chart.x.map((place) => x(place));
  const name = (stop: number): string => show(chart.xLabels?.[stop] ?? chart.x[stop], chart.xFormat);
  // Only places that have values are labelled, so that no tick falls on a weekend or between two tenors.
  const xTicks: Tick[] = [];
  const spacingPx = chart.xFormat === "date" ? 1.25 * TICK_SPACING_PX : TICK_SPACING_PX / 2;
  stopsPx.forEach((px, stop) => {
    if (px - (xTicks.at(-1)?.px ?? -Infinity) >= spacingPx) xTicks.push({ px, label: name(stop) });
  });
  const path = (values: readonly (number | null)[]): string =>
    values
      .map((value, stop) =>
        value === null ? "" : `${(values[stop - 1] ?? null) === null ? "M" : "L"}${stopsPx[stop]},${y(value)}`,
      )
      .join("");
  const describe = (stop: number): string =>
    [name(stop), ...series.map(({ label, values }) => `${say(label)} ${show(values[stop], valueFormat)}`)].join(" · ");
  const yTicks = amountTicks(y.ticks(VALUE_TICKS), y);
  return (
    <>
      <Plot title={chart.title} widthPx={widthPx} xTicks={xTicks} yTicks={yTicks} stopsPx={stopsPx} describe={describe}>
        {series.map(({ values, marked }, index) => (
          <g key={index} class={`series series-${index % 5}`}>
            <path d={path(values)} />
            {values.map((value, stop) => {
              const look = marked?.[stop] ? "marked" : "plain";
              return (
                value !== null && <circle key={stop} class={look} cx={stopsPx[stop]} cy={y(value)} r={DOT_PX[look]} />
              );
            })}
          </g>
        ))}
      </Plot>
      <Legend items={series.map(({ label }, index) => ({ look: `series series-${index % 5}`, label: say(label) }))} />
    </>
  );
}
