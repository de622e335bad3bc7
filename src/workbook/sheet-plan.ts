import type { Language, Text } from "../engine/text";
import type { Chart, Format } from "../report/report";

/** A string is always text, whatever it looks like. Null is an empty cell. */
export type Constant<Words extends Text = Text> = Words | number | null;

/** Excel gets the formula. An .xlsx gets the value, with the formula itself if it is native, or else its text beside it. */
export interface FormulaCell<Words extends Text = Text> {
  /** With its "=", in English with commas, and referring to its own sheet without the sheet's name. */
  readonly formula: string;
  readonly value: Constant<Words>;
  /** It and all that it refers to calculate in Excel 2016 and LibreOffice, without the add-in. */
  readonly isNative?: boolean;
}

export type Cell<Words extends Text = Text> = Constant<Words> | FormulaCell<Words>;

/** Rows and columns count from 0. */
interface Placed {
  readonly row: number;
  readonly column: number;
}

/** A line of words. All but a title and a heading wrap across the sheet's columns. */
export interface TextBlock<Words extends Text = Text> extends Placed {
  readonly kind: "title" | "heading" | "note" | "warning" | "success" | "failure";
  readonly text: Words;
  /** What to add only where formulas calculate, such as an invitation to change the inputs. */
  readonly ifLive?: Words;
}

interface Formatted extends Placed {
  /** One for each column. */
  readonly formats: readonly Format[];
  /** One for each row below the header; overrides the number columns' own. */
  readonly rowFormats?: readonly Format[];
  readonly lastRowIsTotal?: boolean;
  /** A total that is not the last row, counted from below the header. */
  readonly totalRow?: number;
  /** Nothing stands to its right, so long text in its last column may run on under a wider table's columns. */
  readonly runsOn?: boolean;
}

export interface GridBlock<Words extends Text = Text> extends Formatted {
  readonly kind: "grid";
  readonly header?: readonly (Words | number)[];
  readonly rows: readonly (readonly Cell<Words>[])[];
  /** Its constants, or only the numbers among them, are shaded as cells for the user to change. */
  readonly input?: boolean | "numbers";
  /** Left out of an .xlsx, where its values would go stale beside native formulas. */
  readonly onlyInExcel?: boolean;
}

/** One formula that spills a table, header row first. Keep the cells below it free: it may grow. */
export interface SpillBlock extends Formatted {
  readonly kind: "spill";
  readonly formula: string;
  readonly values: readonly (readonly Constant<string>[])[];
}

/** A chart, and the small table that it is drawn from. */
export interface ChartBlock extends Placed {
  readonly kind: "chart";
  readonly chart: Chart;
  /** Makes bars or a histogram live. It spills a header, then each bar's label, unmarked value and marked value. */
  readonly formula?: string;
  /** Where the small table's heading stands, if not under the picture. */
  readonly valuesAt?: Placed;
}

export type Block<Words extends Text = Text> = TextBlock<Words> | GridBlock<Words> | SpillBlock | ChartBlock;

/** A sheet as plain data, for either writer, which puts it in one language with `inLanguage`. */
export interface SheetPlan<Words extends Text = Text> {
  /** The writer adds a number if the name is taken: it never overwrites. */
  readonly name: Words;
  readonly blocks: readonly Block<Words>[];
  /** In characters. Columns left out are sized to their content. */
  readonly columnWidths?: readonly number[];
  readonly frozenRows?: number;
  /** In an .xlsx, the print area ends after this many rows. Zero is for a sheet of data, which does not print. */
  readonly printedRows?: number;
  /** Of the words that the layout adds, such as a chart's captions. By default, English. */
  readonly language?: Language;
  /** In an .xlsx, a header that prints again at the top of each later page. */
  readonly repeatedRow?: number;
}

export function isFormula<Words extends Text>(cell: Cell<Words>): cell is FormulaCell<Words> {
  return typeof cell === "object" && cell !== null && "formula" in cell;
}

export function isNative<Words extends Text>(cell: Cell<Words>): cell is FormulaCell<Words> {
  return isFormula(cell) && cell.isNative === true;
}

export function valueOf<Words extends Text>(cell: Cell<Words>): Constant<Words> {
  return isFormula(cell) ? cell.value : cell;
}
