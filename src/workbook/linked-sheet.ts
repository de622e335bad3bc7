import { english, type Text, translate } from "../engine/text";
import type { Format } from "../report/report";
import { cellAddress } from "./address";
import { FreeNames } from "./free-names";
import {
  type Block,
  type Cell,
  type Constant,
  type FormulaCell,
  type GridBlock,
  isFormula,
  type SheetPlan,
  type TextBlock,
} from "./sheet-plan";

export type Heading = readonly [label: Text | number, format: Format];
type Look = Pick<GridBlock, "rowFormats" | "lastRowIsTotal" | "input" | "runsOn">;

/** A table's place. Its addresses hold on any sheet; rows count from the first under the header, which is -1. */
export interface LinkedTable {
  /** On the sheet, counted from 0. */
  readonly headerRow: number;
  cell(row: number, column: number): string;
  row(row: number, firstColumn: number, count: number): string[];
  /** Without the total, if it has one. */
  column(column: number): string[];
  fill(rows: readonly (readonly Cell[])[]): LinkedTable;
  /** More columns on its right, which are written only where the add-in's functions calculate. */
  besideInExcel(headings: readonly Heading[], rows: readonly (readonly Cell[])[]): void;
}

/** `formula` has no "=". It is built from addresses and numbers alone, never from a file's text. */
export function native(formula: string, value: Constant): FormulaCell {
  return { formula: `=${formula}`, value, isNative: true };
}

/** The range from the first of these cells to the last. */
export function span(cells: readonly string[]): string {
  return `${cells[0]}:${cells[cells.length - 1].replace(/.*!/, "")}`;
}

/** Lays a sheet out from the top down. A table has its addresses before its cells, so a result can stand above its working. */
export class LinkedSheet {
  private readonly name: Text;
  private readonly blocks: Block[] = [];
  private nextRow = 0;

  constructor(name: Text, title: Text) {
    this.name = { en: new FreeNames().sheet(english(name)), es: new FreeNames().sheet(translate(name, "es")) };
    this.say("title", title);
  }

  say(kind: TextBlock["kind"], text: Text): void {
    this.blocks.push({ kind, row: this.nextRow++, column: 0, text });
  }

  table(title: Text, headings: readonly Heading[], rowCount: number, look: Look = {}): LinkedTable {
    this.nextRow++;
    this.say("heading", title);
    const top = this.nextRow;
    this.nextRow += rowCount + 1;
    const prefix = `'${english(this.name)}'!`;
    const grid = (column: number, own: readonly Heading[], rows: readonly (readonly Cell[])[]): GridBlock => ({
      kind: "grid",
      row: top,
      column,
      header: own.map(([label]) => label),
      formats: own.map(([, format]) => format),
      rows: rows.map((cells) =>
        cells.map((cell) => (isFormula(cell) ? { ...cell, formula: cell.formula.replaceAll(prefix, "") } : cell)),
      ),
      ...look,
    });
    const table: LinkedTable = {
      headerRow: top,
      cell: (row, column) => prefix + cellAddress(top + 1 + row, column),
      row: (row, first, length) => Array.from({ length }, (_, across) => table.cell(row, first + across)),
      column: (column) =>
        Array.from({ length: rowCount - Number(!!look.lastRowIsTotal) }, (_, row) => table.cell(row, column)),
      fill: (rows) => {
        this.blocks.push(grid(0, headings, rows));
        return table;
      },
      besideInExcel: (own, rows) => void this.blocks.push({ ...grid(headings.length, own, rows), onlyInExcel: true }),
    };
    return table;
  }

  /** A table whose cells are known already. */
  list(title: Text, headings: readonly Heading[], rows: readonly (readonly Cell[])[], look?: Look): LinkedTable {
    return this.table(title, headings, rows.length, look).fill(rows);
  }

  plan(setUp: Pick<SheetPlan, "columnWidths" | "printedRows" | "repeatedRow"> = {}): SheetPlan {
    return { name: this.name, blocks: this.blocks, ...setUp };
  }
}
