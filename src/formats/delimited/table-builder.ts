import { InputError } from "../../engine/input-error";
import { type Field, type Layout, repeatedName } from "../layout";
import { describeCount, LIMITS } from "../limits";
import { type Column, isNumberType, type Table } from "../table";
import type { RowSink } from "./row-checker";
import type { RowFields } from "./row-fields";
import type { ScannedRow } from "./row-scanner";

/** No more than this is set aside on the strength of an estimate. */
const MOST_CELLS_AT_FIRST = 10_000_000;

function blankNumbers(length: number, first: Float64Array = new Float64Array(0)): Float64Array {
  const values = new Float64Array(length).fill(NaN, first.length);
  values.set(first);
  return values;
}

/** Writes scanned rows straight into columns. */
export class TableBuilder implements RowSink {
  private readonly numberPositions: number[] = [];
  private readonly textPositions: number[] = [];
  private numberColumns: Float64Array[] = [];
  private readonly textColumns: string[][] = [];
  private readonly lines: number[] = [];
  private capacity: number;
  /** The positions that have a column. Only a repeating group makes it grow. */
  private width: number = 0;

  constructor(
    private readonly file: string,
    private readonly layout: Layout,
    private readonly fields: RowFields,
    expectedRows: number,
  ) {
    const width = Math.min(fields.fields.length, LIMITS.columns);
    const mayWiden = fields.countPosition >= 0;
    this.capacity =
      Math.min(expectedRows, Math.ceil(MOST_CELLS_AT_FIRST / (mayWiden ? LIMITS.columns : width + 1))) | 0;
    this.widen(width);
  }

  take(row: ScannedRow): void {
    if (this.fields.countPosition >= 0) this.fitGroup(row);
    const at = this.lines.length;
    if (at === this.capacity || at === LIMITS.rows) this.lengthen(row.line);
    this.lines.push(row.line);
    const { numberPositions, numberColumns, textPositions, textColumns } = this;
    const { values } = row;
    const { texts } = this.fields;
    for (let column = 0; column < numberPositions.length; column++)
      numberColumns[column][at] = values[numberPositions[column]];
    for (let column = 0; column < textPositions.length; column++)
      textColumns[column][at] = texts[values[textPositions[column]] | 0];
  }

  private checkSize(width: number, line: number): void {
    const rowCount = this.lines.length + 1;
    if (rowCount <= LIMITS.rows && rowCount * width <= LIMITS.cells) return;
    const limits = `${describeCount(LIMITS.rows)} rows or ${describeCount(LIMITS.cells)} cells`;
    throw new InputError(`more than the limit of ${limits}`, { file: this.file, line });
  }

  private lengthen(line: number): void {
    this.checkSize(this.width, line);
    this.capacity = Math.min(2 * this.capacity + 1, LIMITS.rows, Math.floor(LIMITS.cells / this.width));
    this.numberColumns = this.numberColumns.map((values) => blankNumbers(this.capacity, values));
  }

  private widen(width: number): void {
    for (; this.width < width; this.width++) {
      const field = this.fields.fieldAt(this.width);
      if (!field) continue;
      (isNumberType(field.type) ? this.numberPositions : this.textPositions).push(this.width);
      if (isNumberType(field.type)) this.numberColumns.push(blankNumbers(this.capacity));
      else this.textColumns.push(new Array<string>(this.capacity).fill(""));
    }
  }

  private fitGroup({ values, fieldCount, line }: ScannedRow): void {
    const { countPosition, blanks } = this.fields;
    let end = Math.min(fieldCount, this.fields.groupEnd(values[countPosition]));
    while (end > this.width && Object.is(values[end - 1], blanks[end - 1])) end--;
    this.checkSize(Math.max(end, this.width), line);
    this.widen(end);
    // NaN is a blank number, and as a text's index it is taken for 0, the blank text.
    values.fill(NaN, Math.max(end, countPosition + 1), this.width);
  }

  /** Blank for a position that the file lacks. */
  private column(name: string, { type }: Field, position: number): Column {
    const rowCount = this.lines.length;
    if (isNumberType(type)) {
      const values = this.numberColumns[this.numberPositions.indexOf(position)] ?? blankNumbers(rowCount);
      return { name, type, values: values.subarray(0, rowCount) };
    }
    const values = this.textColumns[this.textPositions.indexOf(position)] ?? new Array<string>(rowCount).fill("");
    values.length = rowCount;
    return { name, type, values };
  }

  private groupColumns(group: readonly Field[]): Column[] {
    const start = this.fields.countPosition + 1;
    const repeats = Math.ceil((this.width - start) / group.length);
    return Array.from({ length: repeats }, (_, repeat) =>
      group.flatMap((field, offset) =>
        field.filler
          ? []
          : this.column(repeatedName(field.name, repeat + 1), field, start + repeat * group.length + offset),
      ),
    ).flat();
  }

  table(): Table {
    const columns = this.layout.fields.flatMap((field) => {
      if (field.filler) return [];
      const position = this.fields.fields.indexOf(field);
      const column = this.column(field.name, field, position);
      return field.repeats && position >= 0 ? [column, ...this.groupColumns(field.repeats)] : [column];
    });
    const { family, name } = this.layout;
    return {
      family,
      name,
      source: this.file,
      rowCount: this.lines.length,
      columns,
      lines: new Uint32Array(this.lines),
    };
  }
}
