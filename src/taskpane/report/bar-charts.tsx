import { scaleLinear, scaleSqrt } from "d3-scale";
import type { VNode } from "preact";
import type { Chart, ChartBar } from "../../report/report";
import { Paged } from "../controls/paged";
import { say, show } from "../words";
import { countTicks, spansOf } from "./chart-geometry";
import { amountTicks, Legend, Plot, PLOT, TICK_SPACING_PX } from "./plot";

const FIRST_BARS = 15;
const COUNT_SPACING_PX = 14;

interface Props {
  readonly chart: Chart;
  readonly widthPx: number;
}

function barClass(chart: Chart, bar: ChartBar): string {
  if (chart.kind === "waterfall") return bar.marked ? "bar" : bar.value < 0 ? "bar fall" : "bar rise";
  return bar.marked ? "bar marked" : bar.value < 0 ? "bar fall" : "bar";
}

function markLegend({ marks = [] }: Chart): { look: string; label: string }[] {
  return marks.map(({ label, value }, index) => ({
    look: `mark mark-${index}`,
    label: `${say(label)} ${show(Math.abs(value), "amount")}`,
  }));
}

/** Bars lie on their side, which leaves room for their labels and values in a narrow pane. */
export function Bars({ chart, widthPx }: Props): VNode {
  const tickCount = Math.max(2, Math.floor(widthPx / TICK_SPACING_PX));
  const { axis, spans } = spansOf(chart, tickCount);
  const ticks = amountTicks(axis.ticks(tickCount), axis);
  const upright = (look: string, share: number): VNode => (
    <line key={look + share} class={look} x1={`${share}%`} x2={`${share}%`} y2="100%" />
  );
  const row = (bar: ChartBar, index: number): VNode => {
    const { from, to } = spans[index];
    return (
      <div key={index} class="bar-row">
        <span>{say(bar.label)}</span>
        <span class="figure">{show(bar.value, "amount")}</span>
        <svg aria-hidden="true">
          <rect class="rail" width="100%" height="100%" />
          {ticks.map(({ px, isZero }) => upright(isZero ? "axis" : "grid-line", px))}
          <rect
            class={barClass(chart, bar)}
            x={`${Math.min(from, to)}%`}
            width={`${Math.abs(to - from)}%`}
            height="100%"
          />
          {chart.marks?.map(({ value }, mark) => upright(`mark mark-${mark}`, axis(value)))}
        </svg>
      </div>
    );
  };
  return (
    <>
      <svg class="plot" height={14} aria-hidden="true">
        {ticks.map(({ px, label }) => (
          <text key={px} x={`${px}%`} y={11} text-anchor={px < 4 ? "start" : px > 96 ? "end" : "middle"}>
            {label}
          </text>
        ))}
      </svg>
      <Paged items={chart.bars} first={FIRST_BARS}>
        {(bars) => bars.map(row)}
      </Paged>
      {chart.marks && <Legend items={markLegend(chart)} />}
      {axis.domain()[0] > 0 && (
        <p class="quiet">{say({ en: "The axis does not start at zero.", es: "El eje no empieza en cero." })}</p>
      )}
    </>
  );
}

/** A tail is a few scenarios among thousands, so counts are on a square-root scale, where 1 and 5 can be told apart. */
export function Histogram({ chart, widthPx }: Props): VNode {
  const { bars, marks = [], range: [from, to] = [0, bars.length] } = chart;
  const tickCount = Math.max(3, Math.floor(widthPx / TICK_SPACING_PX));
  const marked = marks.map(({ value }) => value);
  const x = scaleLinear(
    [Math.min(from, ...marked), Math.max(to, ...marked)],
    [PLOT.leftPx + 4, widthPx - PLOT.rightPx],
  );
  const most = Math.max(...bars.map(({ value }) => value));
  const y = scaleSqrt([0, most], [PLOT.bottomPx, PLOT.topPx]);
  const edge = (index: number): number => from + (index * (to - from)) / bars.length;
  const describe = (index: number): string => {
    const [low, high, count] = [edge(index), edge(index + 1), bars[index].value].map((each) => show(each, "integer"));
    return `${say({ en: `From ${low} to ${high}`, es: `De ${low} a ${high}` })}. ${say(chart.valueLabel)}: ${count}`;
  };
  const tail = { look: "tail", label: say({ en: "Tail", es: "Cola" }) };
  return (
    <div class="histogram stack">
      <Plot
        title={chart.title}
        widthPx={widthPx}
        xTicks={amountTicks(x.ticks(tickCount), x)}
        yTicks={amountTicks(countTicks(most, y, COUNT_SPACING_PX), y)}
        stopsPx={bars.map((_, index) => x(edge(index + 0.5)))}
        describe={describe}
      >
        {bars.map((bar, index) => (
          <rect
            key={index}
            class={barClass(chart, bar)}
            x={x(edge(index + 0.08))}
            width={x(edge(0.84)) - x(from)}
            y={y(bar.value)}
            height={y(0) - y(bar.value)}
          />
        ))}
        {marks.map(({ value }, index) => (
          <line key={index} class={`mark mark-${index}`} x1={x(value)} x2={x(value)} y1={PLOT.topPx} y2={y(0)} />
        ))}
      </Plot>
      <Legend items={[tail, ...markLegend(chart)]} />
    </div>
  );
}
