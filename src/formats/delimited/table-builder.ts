import { InputError } from "../../engine/input-error";
import { type Field, type Layout, repeatedName } from "../layout";
import { describeCount, LIMITS } from "../limits";
import { type Column, isNumberType, type Table } from "../table";
import type { RowSink } from "./row-checker";
import type { RowFields } from "./row-fields";
import type { ScannedRow } from "./row-scanner";

const BLOCK_ROWS = 512;

/** Rows as they were scanned, one after another, each `width` values wide. */
interface Block {
  readonly width: number;
  readonly values: Float64Array;
  rowCount: number;
}

/** Gathers scanned rows, and turns them into columns at the end. */
export class TableBuilder implements RowSink {
  private readonly blocks: Block[] = [];
  private readonly lines: number[] = [];
  /** The fields that the widest row so far has. Only a repeating group makes it grow. */
  private width: number;
  private rowValues: Float64Array = new Float64Array(0);

  constructor(
    private readonly file: string,
    private readonly layout: Layout,
    private readonly fields: RowFields,
  ) {
    this.width = Math.min(fields.fields.length, LIMITS.columns);
  }

  take(row: ScannedRow): void {
    if (this.fields.countPosition >= 0) this.fitGroup(row);
    const { width } = this;
    const rowCount = this.lines.push(row.line);
    if (rowCount > LIMITS.rows || rowCount * width > LIMITS.cells) {
      const limits = `${describeCount(LIMITS.rows)} rows or ${describeCount(LIMITS.cells)} cells`;
      throw new InputError(`more than the limit of ${limits}`, { file: this.file, line: row.line });
    }
    let block = this.blocks.at(-1);
    if (!block || block.rowCount === BLOCK_ROWS || block.width !== width) {
      this.blocks.push((block = { width, values: new Float64Array(width * BLOCK_ROWS), rowCount: 0 }));
      this.rowValues = row.values.subarray(0, width);
    }
    block.values.set(this.rowValues, width * block.rowCount++);
  }

  private fitGroup({ values, fieldCount }: ScannedRow): void {
    const { countPosition, blanks } = this.fields;
    const isBlank = (position: number): boolean => Object.is(values[position], blanks[position]);
    let end = Math.min(fieldCount, this.fields.groupEnd(values[countPosition]));
    while (end > this.width && isBlank(end - 1)) end--;
    this.width = Math.max(this.width, end);
    for (let position = Math.max(end, countPosition + 1); position < this.width; position++)
      values[position] = blanks[position] === -1 ? NaN : blanks[position];
  }

  private column(name: string, { type }: Field, position: number): Column {
    const values = new Float64Array(this.lines.length);
    let row = 0;
    for (const block of this.blocks) {
      if (position < 0 || position >= block.width) values.fill(NaN, row, row + block.rowCount);
      else copyColumn(block, position, values, row);
      row += block.rowCount;
    }
    return isNumberType(type) ? { name, type, values } : { name, type, values: textsAt(values, this.fields.texts) };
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

function copyColumn({ width, values, rowCount }: Block, position: number, column: Float64Array, first: number): void {
  for (let row = 0; row < rowCount; row++) column[first + row] = values[row * width + position];
}

/** NaN, for a field that the row lacks, is a blank. */
function textsAt(indexes: Float64Array, texts: readonly string[]): string[] {
  const column = new Array<string>(indexes.length);
  for (let row = 0; row < indexes.length; row++) column[row] = texts[indexes[row] | 0];
  return column;
}
