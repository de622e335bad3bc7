import { type Language, type Text, translate } from "../engine/text";
import type { Chart } from "../report/report";
import { statusText } from "../report/status-words";
import { type Block, type Cell, type Constant, isFormula, type SheetPlan } from "./sheet-plan";

/**
 * Sheets that are written together, in one language. Formulas follow the names of the sheets and the words for a status.
 * A spill stays as its function gives it, because users' own formulas look up its words.
 */
export function inLanguage(plans: readonly SheetPlan[], language: Language): SheetPlan<string>[] {
  const say = (text: Text): string => translate(text, language);
  const sheetNames = new Map(plans.map(({ name }) => [translate(name, "en"), say(name)]));

  const constant = (value: Constant, isStatus: boolean): Constant<string> =>
    value === null || typeof value === "number" ? value : say(isStatus ? statusText(value) : value);

  function cellOf(cell: Cell, isStatus: boolean): Cell<string> {
    if (!isFormula(cell)) return constant(cell, isStatus);
    const formula = cell.formula.replace(/"([^"]*)"|'([^']+)'!/g, (_, text: string, sheet?: string) =>
      sheet ? `'${sheetNames.get(sheet) ?? sheet}'!` : `"${constant(text, isStatus)}"`,
    );
    return { ...cell, formula, value: constant(cell.value, isStatus) };
  }

  const chartOf = (chart: Chart): Chart => ({
    ...chart,
    title: say(chart.title),
    valueLabel: say(chart.valueLabel),
    bars: chart.bars.map((bar) => ({ ...bar, label: say(bar.label) })),
  });

  function blockOf(block: Block): Block<string> {
    if (block.kind === "spill") return block;
    if (block.kind === "chart") return { ...block, chart: chartOf(block.chart) };
    if (block.kind !== "grid") return { ...block, text: say(block.text), ifLive: block.ifLive && say(block.ifLive) };
    return {
      ...block,
      header: block.header?.map((label) => (typeof label === "number" ? label : say(label))),
      rows: block.rows.map((row) => row.map((cell, column) => cellOf(cell, block.formats[column] === "status"))),
    };
  }

  return plans.map((plan) => ({ ...plan, name: say(plan.name), blocks: plan.blocks.map(blockOf), language }));
}
