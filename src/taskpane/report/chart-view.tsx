import type { VNode } from "preact";
import type { Chart, ChartBar } from "../../report/report";
import { Paged } from "../controls/paged";
import { say, show } from "../words";
import { spansOf } from "./chart-geometry";

const FIRST_BARS = 15;
/** A tail is a few scenarios among thousands: drawn to scale, its bars would vanish. */
const LEAST_COLUMN_SHARE = 0.03;

function percent(share: number): string {
  return `${(share * 100).toFixed(2)}%`;
}

function barClass(chart: Chart, bar: ChartBar): string {
  if (chart.kind === "waterfall") return bar.marked ? "bar" : bar.value < 0 ? "bar fall" : "bar rise";
  return bar.marked ? "bar marked" : bar.value < 0 ? "bar fall" : "bar";
}

/** Bars lie on their side, which leaves room for their labels in a narrow pane. */
function Bars({ chart }: { readonly chart: Chart }): VNode {
  const spans = spansOf(chart);
  return (
    <Paged items={chart.bars} first={FIRST_BARS}>
      {(bars) =>
        bars.map((bar, index) => {
          const { from, to } = spans.bars[index];
          return (
            <div key={index} class="bar-row">
              <span>{say(bar.label)}</span>
              <span class="figure">{show(bar.value, "amount")}</span>
              <svg aria-hidden="true">
                <rect class="rail" width="100%" height="100%" />
                <rect
                  class={barClass(chart, bar)}
                  x={percent(Math.min(from, to))}
                  width={percent(Math.abs(to - from))}
                  height="100%"
                />
                <line class="axis" x1={percent(spans.zero)} x2={percent(spans.zero)} y2="100%" />
              </svg>
            </div>
          );
        })
      }
    </Paged>
  );
}

function Histogram({ chart }: { readonly chart: Chart }): VNode {
  const { bars } = chart;
  const spans = spansOf(chart);
  const slot = 1 / bars.length;
  const tail = bars.filter((bar) => bar.marked);
  const describe = (bar: ChartBar): string => `${say(bar.label)}: ${show(bar.value, "integer")}`;
  const tailName = say({ en: "Tail", es: "Cola" });
  return (
    <>
      <svg
        class="histogram"
        role="img"
        aria-label={`${say(chart.title)}. ${tailName}: ${tail.map(describe).join("; ")}`}
      >
        {bars.map((bar, index) => {
          const height = bar.value > 0 ? Math.max(spans.bars[index].to, LEAST_COLUMN_SHARE) : 0;
          return (
            <g key={index}>
              <title>{describe(bar)}</title>
              {bar.marked && <rect class="tail-band" x={percent(index * slot)} width={percent(slot)} height="100%" />}
              <rect
                class={barClass(chart, bar)}
                x={percent((index + 0.08) * slot)}
                width={percent(slot * 0.84)}
                y={percent(1 - height)}
                height={percent(height)}
              />
            </g>
          );
        })}
      </svg>
      <div class="axis-labels quiet" aria-hidden="true">
        {[0, bars.length >> 1, bars.length - 1].map((index, place) => (
          <span key={place}>{say(bars[index].label)}</span>
        ))}
      </div>
      {tail.length > 0 && (
        <p class="legend quiet" aria-hidden="true">
          <svg>
            <rect class="bar marked" width="100%" height="100%" />
          </svg>
          {tailName}
        </p>
      )}
    </>
  );
}

export function ChartView({ chart }: { readonly chart: Chart }): VNode | null {
  if (chart.bars.length === 0) return null;
  return (
    <figure class="card chart">
      <figcaption>
        <strong>{say(chart.title)}</strong> <span class="quiet">{say(chart.valueLabel)}</span>
      </figcaption>
      {chart.kind === "histogram" ? <Histogram chart={chart} /> : <Bars chart={chart} />}
    </figure>
  );
}
