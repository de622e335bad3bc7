import { columnLetters } from "../address";
import { PICTURE_WIDTH_POINTS } from "../layout/chart-layout";
import type { Content, Look, SheetLayout } from "../layout/sheet-layout";
import { DEFAULT_WIDTH, textWidth, widthPoints } from "../layout/sizes";
import { STYLES, type Style } from "../layout/style";
import { isFormula } from "../sheet-plan";

const GAP_WIDTH = 3;
const WIDEST_COLUMN = 90;
const FORMULA_STYLE: Style = { ...STYLES.note, sizePoints: 9 };

function formulasOf(layout: SheetLayout): { row: number; column: number; formula: string }[] {
  return layout.contents.flatMap(({ row, column, cells, spill }) => {
    if (spill !== undefined) return [{ row, column, formula: spill }];
    return cells.flatMap((values, down) =>
      values.flatMap((cell, across) =>
        isFormula(cell) ? [{ row: row + down, column: column + across, formula: cell.formula }] : [],
      ),
    );
  });
}

/** The sheet's widths, carried on to the right edge of its charts. */
export function widthsPastCharts(layout: SheetLayout): number[] {
  const widths = [...layout.columnWidths];
  for (const chart of layout.charts) {
    for (let column = chart.column, points = 0; points < PICTURE_WIDTH_POINTS; column++) {
      points += widthPoints((widths[column] ??= DEFAULT_WIDTH));
    }
  }
  return widths;
}

/** A sheet's own notes may promise that it follows edits, so its title says that this copy does not. */
function markedAsValues(content: Content): Content {
  const [[first]] = content.cells;
  const isTitle = content.row === 0 && content.column === 0 && content.rowCount * content.columnCount === 1;
  return isTitle && typeof first === "string" ? { ...content, cells: [[`${first} (values only)`]] } : content;
}

/**
 * Shows each formula as text on its own row, to the right of everything else, so that the addresses in it stay true.
 * A live formula would show #NAME? wherever the add-in is not installed.
 */
export function withFormulaTexts(layout: SheetLayout): SheetLayout {
  const formulas = formulasOf(layout);
  if (formulas.length === 0) return layout;
  const columnWidths = [...widthsPastCharts(layout), GAP_WIDTH];
  const [contents, looks] = [layout.contents.map(markedAsValues), [...layout.looks] as Look[]];
  for (const source of [...new Set(formulas.map(({ column }) => column))].sort((left, right) => left - right)) {
    const column = columnWidths.length;
    const show = (row: number, text: string, style: Style): void => {
      contents.push({ row, column, rowCount: 1, columnCount: 1, cells: [[text]] });
      looks.push({ row, column, rowCount: 1, columnCount: 1, style });
      columnWidths[column] = Math.min(WIDEST_COLUMN, Math.max(columnWidths[column] ?? 0, Math.ceil(textWidth(text)) + 2));
    };
    const shown = formulas.filter((formula) => formula.column === source);
    for (const { row, formula } of shown) show(row, formula, FORMULA_STYLE);
    if (shown.every(({ row }) => row > 0))
      show(0, `Formula in column ${columnLetters(source)}`, { ...FORMULA_STYLE, bold: true });
  }
  return { ...layout, contents, looks, columnWidths };
}
