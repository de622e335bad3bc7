import { english, type Language, type Text, translate } from "../../engine/text";
import { spillHistogram } from "../../report/irs/scenario-tables";
import type { Chart, ChartBar } from "../../report/report";
import type { Constant } from "../sheet-plan";
import { COLOURS } from "./style";

/** The picture comes first, then a caption, then the table that it is drawn from. */
export const PICTURE_ROWS = 18;
export const PICTURE_WIDTH_POINTS = 480;
export const PICTURE_HEIGHT_POINTS = 255;

export interface Series {
  readonly name: string;
  /** Null for the unseen series on which a waterfall's steps stand. */
  readonly colour: string | null;
  readonly values: readonly number[];
}

export function chartRowCount(chart: Chart): number {
  return PICTURE_ROWS + 2 + chart.bars.length;
}

/** Every kind is drawn as stacked columns, which all versions of Excel have, with one series a colour. */
export function seriesOf(chart: Chart, live: boolean, language: Language): Series[] {
  if (chart.kind === "waterfall") return waterfallSeries(chart.bars, language);
  const pick = (marked: boolean): number[] => chart.bars.map((bar) => (!!bar.marked === marked ? bar.value : 0));
  const plain = { name: english(chart.valueLabel), colour: COLOURS.bar, values: pick(false) };
  const marked = {
    name: translate(
      chart.kind === "histogram" ? { en: "Tail", es: "Cola" } : { en: "Marked", es: "Destacado" },
      language,
    ),
    colour: COLOURS.rise,
    values: pick(true),
  };
  return live || chart.bars.some((bar) => bar.marked) ? [plain, marked] : [plain];
}

/** Columns stack away from zero, so a step that crosses zero needs one part on each side. */
function waterfallSeries(bars: readonly ChartBar[], language: Language): Series[] {
  const blank = (name: Text, colour: string | null): Series & { values: number[] } => ({
    name: translate(name, language),
    colour,
    values: bars.map(() => 0),
  });
  const [base, level] = [blank("Base", null), blank({ en: "Level", es: "Nivel" }, COLOURS.bar)];
  const above = {
    rise: blank({ en: "Rise", es: "Subida" }, COLOURS.rise),
    fall: blank({ en: "Fall", es: "Bajada" }, COLOURS.fall),
  };
  const below = {
    rise: blank({ en: "Rise below zero", es: "Subida bajo cero" }, COLOURS.rise),
    fall: blank({ en: "Fall below zero", es: "Bajada bajo cero" }, COLOURS.fall),
  };
  let running = 0;
  bars.forEach(({ value, marked }, index) => {
    if (marked) {
      running = level.values[index] = value;
      return;
    }
    const [low, high] = [Math.min(running, running + value), Math.max(running, running + value)];
    const direction = value >= 0 ? "rise" : "fall";
    base.values[index] = Math.max(low, 0) + Math.min(high, 0);
    above[direction].values[index] = Math.max(high, 0) - Math.max(low, 0);
    below[direction].values[index] = Math.min(low, 0) - Math.min(high, 0);
    running += value;
  });
  const used = [below.rise, below.fall].filter((series) => series.values.some((value) => value !== 0));
  return [base, level, above.rise, above.fall, ...used];
}

/** A histogram's labels are amounts, which need naming. The name is the one that its live formula spills. */
export function categoryTitle(chart: Chart, language: Language): string | undefined {
  return chart.kind === "histogram"
    ? translate({ en: String(spillHistogram(chart)[0][0]), es: "PyG hasta" }, language)
    : undefined;
}

/** Header first. */
export function chartTable(chart: Chart, series: readonly Series[], language: Language): Constant<string>[][] {
  return [
    [
      categoryTitle(chart, language) ?? translate({ en: "Item", es: "Concepto" }, language),
      ...series.map(({ name }) => name),
    ],
    ...chart.bars.map((bar, index) => [english(bar.label), ...series.map(({ values }) => values[index])]),
  ];
}

/** A histogram's bars all but touch, because its ranges do. */
export function gapWidthPercent(chart: Chart): number {
  return chart.kind === "histogram" ? 5 : 60;
}

/** A waterfall's legend would list its unseen series. */
export function hasLegend(chart: Chart, series: readonly Series[]): boolean {
  return chart.kind !== "waterfall" && series.length > 1;
}
