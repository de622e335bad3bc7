import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { Text } from "../../engine/text";
import { shortAmount } from "../../report/format-value";
import { say } from "../words";

export const PLOT = { leftPx: 44, rightPx: 10, topPx: 16, bottomPx: 170, heightPx: 190 } as const;
/** Room for one label along the bottom. */
export const TICK_SPACING_PX = 80;

export interface Tick {
  readonly px: number;
  readonly label: string;
  readonly isZero?: boolean;
}

export function amountTicks(values: readonly number[], placePx: (value: number) => number): Tick[] {
  return values.map((value) => ({ px: placePx(value), label: say(shortAmount(value, 6)), isZero: value === 0 }));
}

interface Props {
  readonly title: Text;
  readonly widthPx: number;
  readonly xTicks: readonly Tick[];
  readonly yTicks: readonly Tick[];
  /** Where the places that have values stand, left to right. */
  readonly stopsPx: readonly number[];
  readonly describe: (stop: number) => string;
  readonly children: ComponentChildren;
}

const HINT: Text = {
  en: "Point at the chart, or use the arrow keys, to read its values.",
  es: "Pase el cursor por el gráfico, o use las flechas, para leer sus valores.",
};

/** Two axes and their grid. The values under the pointer, or where the arrow keys have led, are read out beneath. */
export function Plot({ title, widthPx, xTicks, yTicks, stopsPx, describe, children }: Props): VNode {
  const [chosen, choose] = useState<number>();
  const last = stopsPx.length - 1;
  const stop = chosen === undefined ? undefined : Math.min(chosen, last);
  const onPointerMove = (event: PointerEvent): void => {
    const px = event.clientX - (event.currentTarget as Element).getBoundingClientRect().left;
    const distances = stopsPx.map((stopPx) => Math.abs(stopPx - px));
    choose(distances.indexOf(Math.min(...distances)));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const next = { ArrowLeft: (stop ?? 0) - 1, ArrowRight: (stop ?? 0) + 1, Home: 0, End: last }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    choose(Math.max(0, next));
  };
  const gridClass = ({ isZero }: Tick): string => (isZero ? "axis" : "grid-line");
  const anchor = ({ px, label }: Tick): string => (px + 3 * label.length > widthPx ? "end" : "middle");
  return (
    <>
      <div
        role="img"
        aria-label={say(title)}
        tabIndex={0}
        onFocus={() => choose(stop ?? 0)}
        onBlur={() => choose(undefined)}
        onPointerMove={onPointerMove}
        onPointerLeave={() => choose(undefined)}
        onKeyDown={onKeyDown}
      >
        <svg class="plot" height={PLOT.heightPx}>
          {yTicks.map((tick) => (
            <g key={tick.px}>
              <line class={gridClass(tick)} x1={PLOT.leftPx} x2={widthPx - PLOT.rightPx} y1={tick.px} y2={tick.px} />
              <text x={PLOT.leftPx - 5} y={tick.px + 4} text-anchor="end">
                {tick.label}
              </text>
            </g>
          ))}
          {xTicks.map((tick) => (
            <g key={tick.px}>
              <line class={gridClass(tick)} x1={tick.px} x2={tick.px} y1={PLOT.topPx} y2={PLOT.bottomPx + 4} />
              <text x={tick.px} y={PLOT.bottomPx + 16} text-anchor={anchor(tick)}>
                {tick.label}
              </text>
            </g>
          ))}
          {children}
          {stop !== undefined && (
            <line class="cursor" x1={stopsPx[stop]} x2={stopsPx[stop]} y1={PLOT.topPx} y2={PLOT.bottomPx} />
          )}
        </svg>
      </div>
      <p class={stop === undefined ? "readout quiet" : "readout"} aria-live="polite">
        {stop === undefined ? say(HINT) : describe(stop)}
      </p>
    </>
  );
}

/** What each colour or dash stands for. `look` is the class that draws it. */
export function Legend({ items }: { readonly items: readonly { look: string; label: string }[] }): VNode {
  return (
    <p class="row quiet">
      {items.map(({ look, label }) => (
        <span key={look} class="legend">
          <svg aria-hidden="true">
            <line class={look} x2="100%" y1="50%" y2="50%" />
          </svg>
          {label}
        </span>
      ))}
    </p>
  );
}
