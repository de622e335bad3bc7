import { remember } from "../../engine/cache";
import { InputError } from "../../engine/input-error";
import { en, es } from "../../engine/text";
import { type Field, type Layout, repeatedName } from "../layout";
import { describeCount, LIMITS } from "../limits";
import { type Column, isNumberType, lazyColumn, type Table } from "../table";
import { ColumnRuns, copied } from "./column-runs";
import type { RowSink } from "./row-checker";
import type { RowFields } from "./row-fields";
import type { ScannedRow } from "./row-scanner";

/** Writes scanned rows straight into columns. */
export class TableBuilder implements RowSink {
  /** By position. Only a repeating group makes it grow. */
  private readonly columns: ColumnRuns[] = [];
  /** The last row's values. No field is ever infinite, so the first row starts a run in every column. */
  private readonly last = new Float64Array(LIMITS.columns + 1).fill(Infinity);
  private lines = new Uint32Array(0);
  private rowCount: number = 0;
  /** Columns that hold one text throughout share their values. */
  private readonly uniform = new Map<number, string[]>();

  constructor(
    private readonly file: string,
    private readonly layout: Layout,
    private readonly fields: RowFields,
    private readonly expectedRows: number,
  ) {
    this.widen(Math.min(fields.fields.length, LIMITS.columns));
  }

  take(row: ScannedRow): void {
    if (this.fields.countPosition >= 0) this.fitGroup(row);
    const { values } = row;
    const { columns, last, rowCount: at } = this;
    this.checkSize(columns.length, row.line);
    if (at === this.lines.length)
      this.lines = copied(this.lines, new Uint32Array(Math.max(2 * at, Math.min(this.expectedRows, LIMITS.rows), 1)));
    const { lines } = this;
    // The line before may have been a repeated header, which is not in the table.
    const first = at > 0 && lines[at - 1] === row.line - 1 ? row.unchangedCount : 0;
    lines[this.rowCount++] = row.line;
    for (let position = first; position < columns.length; position++) {
      const value = values[position];
      const before = last[position];
      // A blank is NaN, which equals nothing, not even itself.
      if (value === before || (value !== value && before !== before)) continue;
      last[position] = value;
      columns[position].startRun(at, values, position);
    }
  }

  private checkSize(width: number, line: number): void {
    const rowCount = this.rowCount + 1;
    if (rowCount <= LIMITS.rows && rowCount * width <= LIMITS.cells) return;
    const [rows, cells] = [LIMITS.rows, LIMITS.cells].map(describeCount);
    throw new InputError(
      {
        en: en`more than the limit of ${rows} rows or ${cells} cells`,
        es: es`supera el límite de ${rows} filas o ${cells} celdas`,
      },
      { file: this.file, line },
    );
  }

  private widen(width: number): void {
    const expectedRows = Math.min(this.expectedRows, LIMITS.rows, Math.ceil(LIMITS.cells / width));
    while (this.columns.length < width) this.columns.push(new ColumnRuns(expectedRows));
  }

  private fitGroup({ values, fieldCount, line }: ScannedRow): void {
    const { countPosition, blanks } = this.fields;
    let end = Math.min(fieldCount, this.fields.groupEnd(values[countPosition]));
    while (end > this.columns.length && Object.is(values[end - 1], blanks[end - 1])) end--;
    this.checkSize(end, line);
    this.widen(end);
    values.fill(NaN, Math.max(end, countPosition + 1), this.columns.length);
  }

  /** Blank for a position that the file lacks. */
  private column(name: string, { type }: Field, position: number): Column {
    const runs = this.columns[position] ?? new ColumnRuns(0);
    const [rowCount, { texts }, { uniform }] = [this.rowCount, this.fields, this];
    if (isNumberType(type)) return lazyColumn(name, type, () => runs.numbers(rowCount));
    const spread = (): string[] => runs.texts(rowCount, texts);
    return lazyColumn(name, type, () => (runs.only === undefined ? spread() : remember(uniform, runs.only, spread)));
  }

  private groupColumns(group: readonly Field[]): Column[] {
    const start = this.fields.countPosition + 1;
    const repeats = Math.ceil((this.columns.length - start) / group.length);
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
      rowCount: this.rowCount,
      columns,
      lines: this.lines.slice(0, this.rowCount),
    };
  }
}
