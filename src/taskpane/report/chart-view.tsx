import type { VNode } from "preact";
import type { Chart, LineChart } from "../../report/report";
import { useWidth } from "../controls/use-width";
import { say } from "../words";
import { Bars, Histogram } from "./bar-charts";
import { Lines } from "./line-chart";

export function ChartView({ chart }: { readonly chart: Chart | LineChart }): VNode | null {
  const [frame, widthPx] = useWidth();
  if ((chart.kind === "line" ? chart.x : chart.bars).length === 0) return null;
  const isHistogram = chart.kind === "histogram";
  const Drawn = isHistogram ? Histogram : Bars;
  return (
    <figure class="card chart">
      <figcaption>
        <strong>{say(chart.title)}</strong>
        <span class="quiet">
          {say(chart.valueLabel)}
          {isHistogram && say({ en: ", on a square-root scale", es: ", en escala de raíz cuadrada" })}
        </span>
      </figcaption>
      <div ref={frame} class="stack">
        {chart.kind === "line" ? <Lines chart={chart} widthPx={widthPx} /> : <Drawn chart={chart} widthPx={widthPx} />}
      </div>
    </figure>
  );
}
