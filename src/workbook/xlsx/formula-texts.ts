import { groupBy } from "../../engine/collections";
import { type Language, type Text, translate } from "../../engine/text";
import { columnLetters } from "../address";
import type { Look, SheetLayout } from "../layout/sheet-layout";
import { STYLES, type Style } from "../layout/style";
import { textWidth } from "../layout/text-size";
import { isFormula, type Block, type Cell, type FormulaCell, type SheetPlan } from "../sheet-plan";

const GAP_WIDTH = 3;
/** Wide enough that a formula does not make its row taller than its figures need. */
const WIDEST_COLUMN = 200;
const FORMULA_STYLE: Style = { ...STYLES.note, sizePoints: 9 };

function needsAddIn(cell: Cell<string>): cell is FormulaCell<string> {
  return isFormula(cell) && !cell.isNative;
}

function formulasOf(layout: SheetLayout): { row: number; column: number; formula: string }[] {
  return layout.contents.flatMap(({ row, column, cells, spill }) => {
    if (spill !== undefined) return [{ row, column, formula: spill }];
    return cells.flatMap((values, down) =>
      values.flatMap((cell, across) =>
        needsAddIn(cell) ? [{ row: row + down, column: column + across, formula: cell.formula }] : [],
      ),
    );
  });
}

const VALUES_ONLY = {
  en: "In this file nothing recalculates: each formula is shown as text to the right.",
  es: "En este fichero no se recalcula nada: cada fórmula figura como texto a la derecha.",
};

/** So that nobody changes an input and takes the old figures for new ones. */
export function markedAsValues(plan: SheetPlan<string>): SheetPlan<string> {
  const say = (text: Text): string => translate(text, plan.language ?? "en");
  const hasFormula = (block: Block<string>): boolean =>
    block.kind === "grid" ? block.rows.some((row) => row.some(needsAddIn)) : "formula" in block && !!block.formula;
  if (!plan.blocks.some(hasFormula)) return plan;
  const blocks = plan.blocks.map((block): Block<string> => {
    if (block.kind === "title")
      return { ...block, text: block.text + say({ en: ", values only", es: ", solo valores" }) };
    if (block.kind === "grid") return { ...block, input: false };
    return "ifLive" in block && block.ifLive ? { ...block, ifLive: say(VALUES_ONLY) } : block;
  });
  return { ...plan, blocks };
}

/**
 * Shows each formula as text on its own row, to the right of everything else, so that the addresses in it stay true.
 * A live formula would show #NAME? wherever the add-in is not installed.
 */
export function withFormulaTexts(layout: SheetLayout, language: Language): SheetLayout {
  const formulas = formulasOf(layout);
  if (formulas.length === 0) return layout;
  const columnWidths = [...layout.columnWidths, GAP_WIDTH];
  const [contents, looks] = [[...layout.contents], [...layout.looks] as Look[]];
  // The column with the most formulas comes nearest to the figures.
  const byColumn = [...groupBy(formulas, ({ column }) => column)];
  for (const [source, shown] of byColumn.sort(([, left], [, right]) => right.length - left.length)) {
    const column = columnWidths.length;
    const show = (row: number, text: string, style: Style): void => {
      contents.push({ row, column, rowCount: 1, columnCount: 1, cells: [[text]] });
      looks.push({ row, column, rowCount: 1, columnCount: 1, style });
      columnWidths[column] = Math.min(
        WIDEST_COLUMN,
        Math.max(columnWidths[column] ?? 0, Math.ceil(textWidth(text)) + 2),
      );
    };
    for (const { row, formula } of shown) show(row, formula, FORMULA_STYLE);
    if (shown.every(({ row }) => row > 0))
      show(
        0,
        `${translate({ en: "Formula in column", es: "Fórmula de la columna" }, language)} ${columnLetters(source)}`,
        { ...FORMULA_STYLE, bold: true },
      );
  }
  return { ...layout, contents, looks, columnWidths };
}
