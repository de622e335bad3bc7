import type { Chart } from "../../report/report";
import type { Cell } from "../sheet-plan";
import type { Series } from "./chart-layout";
import type { STATUS_COLOURS, Style } from "./style";

/** Rows and columns count from 0. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rowCount: number;
  readonly columnCount: number;
}

export interface Content extends Area {
  readonly cells: readonly (readonly Cell<string>[])[];
  /** The one formula, in the first cell, that gives all these cells. */
  readonly spill?: string;
}

/** Where looks overlap, the later one adds to the earlier. */
export interface Look extends Area {
  readonly style: Style;
}

export interface PlacedChart {
  readonly chart: Chart;
  readonly row: number;
  readonly column: number;
  readonly series: readonly Series[];
  readonly categoryTitle?: string;
  /** The header and the labels included. */
  readonly table: Area;
}

export interface Page {
  readonly isLandscape: boolean;
  /** The sheet is scaled to print this many pages across, and as many down as it needs. */
  readonly pagesWide: number;
}

/** A plan with every choice of appearance made, so that both writers show the same sheet. */
export interface SheetLayout {
  readonly contents: readonly Content[];
  readonly looks: readonly Look[];
  /** Coloured by the word in each cell. */
  readonly statuses: readonly Area[];
  readonly statusColours: typeof STATUS_COLOURS;
  /** Room for a spill whose last row, wherever that falls, is a total. */
  readonly spillsWithTotal: readonly Area[];
  /** Each row of an area is merged on its own. */
  readonly merges: readonly Area[];
  readonly charts: readonly PlacedChart[];
  readonly columnWidths: readonly number[];
  /** Only for rows that Excel does not fit by itself. */
  readonly rowHeightsPoints: ReadonlyMap<number, number>;
  readonly frozenRows: number;
  readonly page: Page;
}

export interface NamedLayout {
  readonly name: string;
  readonly layout: SheetLayout;
}

export function sharesRows(left: Area, right: Area): boolean {
  return left.row < right.row + right.rowCount && right.row < left.row + left.rowCount;
}

export function sharesColumns(left: Area, right: Area): boolean {
  return left.column < right.column + right.columnCount && right.column < left.column + left.columnCount;
}
