import { bounding, cellAt, overlaps, printAddress, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../area";
import { readCells, type Entry } from "../cells";
import { NotImplemented, refuseUnless } from "../errors";
import { parseFormula } from "../formula/parse";
import { shownIn } from "../region";
import { usedArea, type Properties, type Sheet } from "../workbook";
import type { Environment } from "./environment";
import { between, isBoolean, isColour, isText, oneOf, settable } from "./settable";

const MOST_CELLS_READ = 5_000_000;
const FORMAT = {
  ColumnWidth: between(0, 1342),
  RowHeight: between(0, 409),
  HorizontalAlignment: oneOf("Left", "Center", "Right"),
  VerticalAlignment: oneOf("Top", "Center", "Bottom"),
  IndentLevel: between(0, 250),
  WrapText: isBoolean,
  Font: { Bold: isBoolean, Color: isColour, Size: between(1, 409) },
  Fill: { Color: isColour },
};
const CONDITIONAL_FORMAT = {
  Custom: {
    Rule: { Formula: (value: unknown) => isText(value) && Boolean(parseFormula(value as string)) },
    Format: { Font: { Bold: isBoolean, Color: isColour }, Fill: { Color: isColour } },
  },
};

/** Members are named as office.js names them on the wire. */
export class RangeApi {
  constructor(
    private readonly environment: Environment,
    readonly sheet: Sheet,
    readonly area: Area,
    readonly Worksheet: object,
  ) {
    const { row, column, rows, columns } = area;
    const isInside = row >= 0 && column >= 0 && row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS;
    refuseUnless(
      [row, column, rows, columns].every(Number.isInteger) && rows > 0 && columns > 0 && isInside,
      "No such range",
    );
  }

  get Address(): string {
    return printAddress(this.sheet.name, this.area);
  }
  get RowIndex(): number {
    return this.area.row;
  }
  get ColumnIndex(): number {
    return this.area.column;
  }
  get RowCount(): number {
    return this.area.rows;
  }
  get ColumnCount(): number {
    return this.area.columns;
  }

  get Values(): Entry[][] {
    refuseUnless(this.area.rows * this.area.columns <= MOST_CELLS_READ, "Too many cells", "RangeExceedsLimit");
    this.environment.calculateNow();
    this.environment.cellsRead(this.sheet, this.area);
    return readCells(this).map((row) => row.map((value) => shownIn(this.environment.region, value)));
  }

  get Formulas(): Entry[][] {
    const { row, column } = this.area;
    return this.Values.map((values, down) =>
      values.map((value, across) => this.sheet.formulas[`${row + down},${column + across}`]?.text ?? value),
    );
  }

  set Values(entries: Entry[][]) {
    this.environment.write(this, entries);
  }

  set Formulas(entries: Entry[][]) {
    this.Values = entries;
  }

  set NumberFormat(formats: string[][]) {
    if (formats.flat().length !== 1) throw new NotImplemented("a number format for each cell");
    this.newFormat().NumberFormat = formats[0][0];
  }

  get Format(): object {
    let properties: Properties | undefined;
    const record = (): Properties => (properties ??= this.newFormat());
    const border = { Style: oneOf("Continuous"), Color: isColour };
    const Borders = { GetItem: (edge: string) => settable(border, record, `${edge}.`) };
    return Object.assign(settable(FORMAT, record), { Borders });
  }

  get ConditionalFormats(): object {
    const Add = (type: string): object => {
      if (type !== "Custom") throw new NotImplemented(`conditional formats of type ${type}`);
      const properties = {};
      this.sheet.conditionalFormats.push({ area: this.area, properties });
      return settable(CONDITIONAL_FORMAT, () => properties);
    };
    return { Add };
  }

  GetCell(row: number, column: number): RangeApi {
    return this.at(cellAt(this.area.row + row, this.area.column + column));
  }

  GetRow(row: number): RangeApi {
    refuseUnless(row < this.area.rows, "The row is outside the range");
    return this.at({ ...this.area, row: this.area.row + row, rows: 1 });
  }

  GetBoundingRect(other: RangeApi): RangeApi {
    return this.at(bounding(this.area, other.area));
  }

  GetUsedRangeOrNullObject(valuesOnly: boolean): RangeApi | null {
    if (!valuesOnly) throw new NotImplemented("a used range that counts formats");
    const area = usedArea(this.sheet, this.area);
    return area ? this.at(area) : null;
  }

  GetSurroundingRegion(): RangeApi {
    const { row, column, rows, columns } = this.area;
    const used = usedArea(this.sheet, { row: row - 1, column: column - 1, rows: rows + 2, columns: columns + 2 });
    const grown = bounding(this.area, used ?? this.area);
    return grown.rows === rows && grown.columns === columns ? this : this.at(grown).GetSurroundingRegion();
  }

  GetSpecialCellsOrNullObject(type: string): object | null {
    if (type !== "Formulas") throw new NotImplemented(`special cells of type ${type}`);
    refuseUnless(!this.sheet.isProtected, "The sheet is protected", "AccessDenied");
    const cells = Object.values(this.sheet.formulas).map(({ row, column }) => cellAt(row, column));
    const inside = this.area.rows * this.area.columns === 1 ? cells : cells.filter((cell) => overlaps(cell, this.area));
    const Address = inside
      .map((cell) => printAddress(this.sheet.name, cell))
      .join(this.environment.region.listSeparator);
    return inside.length > 0 ? { Address } : null;
  }

  Merge(across: boolean): void {
    if (!across) throw new NotImplemented("merging rows together");
    const covered = readCells(this).flatMap((row) => row.slice(1));
    refuseUnless(
      covered.every((value) => value === null),
      `Merging ${this.Address} would lose values`,
    );
    refuseUnless(!this.sheet.merges.some((other) => overlaps(other, this.area)), `${this.Address} is merged already`);
    this.sheet.merges.push(this.area);
    this.environment.changed();
  }

  Select(): void {
    refuseUnless(this.sheet.visibility === "Visible", "The sheet is hidden", "InvalidOperation");
    Object.assign(this.environment.workbook.data, { activeSheetId: this.sheet.id, selection: this.area });
  }

  _ValidateArraySize(rows: number, columns: number): void {
    refuseUnless(
      rows === this.area.rows && columns === this.area.columns,
      "The array's size does not match the range's",
    );
  }

  private at(area: Area): RangeApi {
    return new RangeApi(this.environment, this.sheet, area, this.Worksheet);
  }

  private newFormat(): Properties {
    this.sheet.formats.push({ area: this.area, properties: {} });
    return this.sheet.formats.at(-1)!.properties;
  }
}
