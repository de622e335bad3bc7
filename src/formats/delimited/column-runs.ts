const FIRST_RUNS = 256;

/**
 * One column as it is read, keeping a value only where it differs from the row before. BME repeats a trade's fields on
 * each of its coupons, so most columns of a large book cost next to nothing unless something asks for their values.
 */
export class ColumnRuns {
  /** A run's value: a number, or a text's index. */
  private runs = new Float64Array(FIRST_RUNS);
  private runCount: number = 0;
  /** A bit for each row at which a run starts. */
  private starts = new Int32Array(FIRST_RUNS);

  constructor(private readonly expectedRows: number) {}

  /** The value is read from the row here, since passing a fraction as an argument would allocate it. */
  startRun(row: number, values: Float64Array, position: number): void {
    if (this.runCount === this.runs.length || row >> 5 >= this.starts.length) this.makeRoom(row);
    this.runs[this.runCount++] = values[position];
    this.starts[row >> 5] |= 1 << row;
  }

  private makeRoom(row: number): void {
    // Memory that is set aside but never written is not taken from the machine.
    if (this.runCount === this.runs.length)
      this.runs = copied(this.runs, new Float64Array(Math.max(2 * this.runCount, this.expectedRows)));
    if (row >> 5 >= this.starts.length) this.starts = copied(this.starts, new Int32Array(row >> 4));
  }

  /** The value of every row, if they all have the same. */
  get only(): number | undefined {
    return this.runCount === 1 && this.startsAt(0) ? this.runs[0] : undefined;
  }

  private startsAt(row: number): boolean {
    return row >> 5 < this.starts.length && (this.starts[row >> 5] & (1 << row)) !== 0;
  }

  /** Spreads the runs where they stand, last first, so it may be called only once. Rows before the first run are blank. */
  numbers(rowCount: number): Float64Array {
    const { runs } = this;
    const values = runs.length >= rowCount ? runs.subarray(0, rowCount) : new Float64Array(rowCount);
    for (let row = rowCount - 1, run = this.runCount - 1; row >= 0; row--) {
      values[row] = run < 0 ? NaN : runs[run];
      if (this.startsAt(row)) run--;
    }
    return values;
  }

  texts(rowCount: number, texts: readonly string[]): string[] {
    const values = new Array<string>(rowCount);
    let [from, text] = [0, ""];
    for (let word = 0, run = 0; word < this.starts.length; word++) {
      for (let bits = this.starts[word]; bits !== 0; bits &= bits - 1) {
        const row = 32 * word + 31 - Math.clz32(bits & -bits);
        values.fill(text, from, row);
        // NaN, a blank, is taken for index 0, the blank text.
        [from, text] = [row, texts[this.runs[run++] | 0]];
      }
    }
    return values.fill(text, from);
  }
}

export function copied<Values extends Float64Array | Int32Array | Uint32Array>(from: Values, to: Values): Values {
  to.set(from);
  return to;
}
