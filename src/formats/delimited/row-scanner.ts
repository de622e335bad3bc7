import { InputError } from "../../engine/input-error";
import { describeCount, LIMITS } from "../limits";
import { FieldCache } from "./field-cache";
import { CACHED, NUMBER, type RowFields, UNREAD } from "./row-fields";

export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const MINUS = 0x2d;
const DIGIT_ZERO = 0x30;
const NO_BYTE = -1;
/** Each is an exact double, so a mantissa below 2^53 divided by one is the correctly rounded decimal. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** The scanner reads words of up to this many bytes, so its buffer must reach that far past the text. */
export const OVERREAD_BYTES = 8;

/** A row is handed on in place: its values are overwritten by the next row's. */
export interface ScannedRow {
  /** By position. A text is its index in RowFields.texts. */
  readonly values: Float64Array;
  readonly fieldCount: number;
  readonly line: number;
  /** The first field that could not be read. */
  readonly fault: InputError | undefined;
  bytes(): Uint8Array;
}

/**
 * Splits bytes into rows and types their fields in one pass, making no string for a field that it has seen before.
 * bench/csv-libraries.ts measures why a CSV library is not used: splitting alone takes it longer than this whole load.
 */
export class RowScanner implements ScannedRow {
  readonly values = new Float64Array(LIMITS.columns + 1);
  fieldCount: number = 0;
  line: number = 1;
  fault: InputError | undefined = undefined;
  /** Where each field of the last row ended, from the row's start. */
  private readonly ends = new Int32Array(LIMITS.columns + 1);
  private readonly cache = new FieldCache();
  private readonly view: DataView;
  private decimalMark: number = NO_BYTE;
  private rowStart: number = 0;
  private rowEnd: number = 0;
  private linesInRow: number = 1;
  /** What the last field opening with a quote or a space held between its quotes. */
  private innerStart: number = 0;
  private innerEnd: number = 0;

  constructor(
    private readonly buffer: Uint8Array,
    private readonly separator: number,
    private readonly fields: RowFields,
    private readonly firstLine: number,
    private readonly sink: { take(row: ScannedRow): void },
  ) {
    this.view = new DataView(buffer.buffer);
    this.noteDecimalMark();
  }

  bytes(): Uint8Array {
    return this.buffer.subarray(this.rowStart, this.rowEnd);
  }

  /** Hands on every whole row before `limit`, which follows a line end, and returns where the rest starts. */
  scan(limit: number): number {
    const { buffer } = this;
    let start = 0;
    let previous = -1;
    while (start < limit) {
      this.linesInRow = 1;
      let end = this.line < this.firstLine ? this.lineEnd(start) : this.blankRowEnd(start);
      if (end < 0) {
        end = this.scanFields(start, previous < 0 ? 0 : this.repeatedFields(start, previous), limit);
        if (end < 0) break;
        this.rowStart = start;
        this.rowEnd = end;
        this.sink.take(this);
        previous = this.fault === undefined && this.linesInRow === 1 ? start : -1;
      }
      this.line += this.linesInRow;
      start = buffer[end] === CARRIAGE_RETURN && buffer[end + 1] === LINE_FEED && end + 1 < limit ? end + 2 : end + 1;
    }
    return start;
  }

  private lineEnd(start: number): number {
    let at = start;
    while (this.buffer[at] !== LINE_FEED && this.buffer[at] !== CARRIAGE_RETURN) at++;
    return at;
  }

  /** The end of a row of nothing but separators, spaces and empty quotes, or -1 for any other row. */
  private blankRowEnd(start: number): number {
    const { buffer, separator } = this;
    for (let at = start; ; at++) {
      const byte = buffer[at];
      if (byte === LINE_FEED || byte === CARRIAGE_RETURN) return at;
      if (byte === QUOTE && buffer[at + 1] === QUOTE && buffer[at + 2] !== QUOTE) at++;
      else if (byte !== separator && byte > SPACE) return -1;
    }
  }

  /** How many leading fields have the same bytes as in the row before, whose values therefore still stand. */
  private repeatedFields(start: number, previous: number): number {
    const { view, buffer, ends } = this;
    const length = ends[this.fieldCount - 1];
    let same = 0;
    // Eight bytes at a time. Equal doubles have equal bytes, but for the two zeros.
    for (; same + 8 <= length; same += 8) {
      const word = view.getFloat64(start + same, true);
      if (word !== view.getFloat64(previous + same, true) || word === 0) break;
    }
    while (same < length && buffer[start + same] === buffer[previous + same]) same++;
    let position = 0;
    while (ends[position] < same) position++;
    const { countPosition } = this.fields;
    return countPosition >= 0 && position > countPosition ? countPosition : position;
  }

  /** Reads a row from the field at `from`. Returns where it ends, or -1 if a quoted field runs past `limit`. */
  private scanFields(start: number, from: number, limit: number): number {
    const { buffer, view, separator, values, ends, cache } = this;
    const { kinds, readers, blanks, countPosition } = this.fields;
    let readEnd: number = LIMITS.columns;
    let at = from === 0 ? start : start + ends[from - 1] + 1;
    this.fault = undefined;
    for (let position = from; ; position++) {
      const kind = position < readEnd ? kinds[position] : UNREAD;
      let first = at;
      let byte = buffer[at];
      let known = false;
      if (byte === separator) {
        values[position] = blanks[position];
        known = blanks[position] !== -1;
      } else if (kind !== CACHED && kind !== UNREAD) {
        // A plain number is read as it is passed. Any other spelling is left to the careful reading below.
        const negative = byte === MINUS;
        if (negative) byte = buffer[++at];
        const digitsStart = at;
        let mantissa = 0;
        for (; (byte ^ DIGIT_ZERO) < 10; byte = buffer[++at]) mantissa = mantissa * 10 + (byte ^ DIGIT_ZERO);
        let decimals = 0;
        if (byte === this.decimalMark && kind === NUMBER && (buffer[at + 1] ^ DIGIT_ZERO) < 10) {
          const mark = at;
          for (byte = buffer[++at]; (byte ^ DIGIT_ZERO) < 10; byte = buffer[++at])
            mantissa = mantissa * 10 + (byte ^ DIGIT_ZERO);
          decimals = at - mark - 1;
        }
        known =
          (byte === separator || byte === CARRIAGE_RETURN || byte === LINE_FEED) &&
          at > digitsStart &&
          decimals < POWERS_OF_TEN.length &&
          mantissa <= Number.MAX_SAFE_INTEGER;
        if (known) values[position] = (negative ? 0 - mantissa : mantissa) / POWERS_OF_TEN[decimals];
        else byte = buffer[(at = first)];
      }
      if (!known) {
        let last: number;
        const fieldStart = at;
        if (byte === QUOTE || byte === SPACE) {
          at = this.paddedFieldEnd(at, limit, position);
          if (at < 0) return -1;
          first = this.innerStart;
          last = this.innerEnd;
          byte = buffer[at];
        } else {
          while (byte !== separator && (byte > CARRIAGE_RETURN || (byte !== CARRIAGE_RETURN && byte !== LINE_FEED)))
            byte = buffer[++at];
          last = at;
        }
        if (kind === UNREAD || (first === last && blanks[position] !== -1)) values[position] = blanks[position];
        else if (first === last) values[position] = this.read(position, first, last, false);
        else {
          const slot = cache.find(view, fieldStart, at - fieldStart, readers[position]);
          if (slot >= 0) values[position] = cache.values[slot];
          else {
            const value = (values[position] = this.read(position, first, last, first > fieldStart));
            if (this.fault === undefined)
              cache.store(~slot, view, fieldStart, at - fieldStart, readers[position], value);
          }
        }
      }
      ends[position] = at - start;
      if (position === countPosition) readEnd = this.fields.groupEnd(values[position]);
      if (byte !== separator) {
        this.fieldCount = position + 1;
        return at;
      }
      if (position + 1 === LIMITS.columns) throw this.tooWide();
      at++;
    }
  }

  /** The end of a field that opens with a quote or a space, or -1 if its quote is still open at `limit`. */
  private paddedFieldEnd(start: number, limit: number, position: number): number {
    const { buffer, separator } = this;
    let at = start;
    while (buffer[at] === SPACE) at++;
    if (buffer[at] !== QUOTE) {
      while (buffer[at] !== separator && buffer[at] !== LINE_FEED && buffer[at] !== CARRIAGE_RETURN) at++;
      this.innerStart = start;
      return (this.innerEnd = at);
    }
    this.innerStart = ++at;
    let crossed = false;
    for (; at < limit; at++) {
      const byte = buffer[at];
      if (byte === QUOTE) {
        let after = at + 1;
        if (buffer[after] === QUOTE) {
          at++;
          continue;
        }
        while (buffer[after] === SPACE) after++;
        const next = buffer[after];
        this.innerEnd = at;
        if (next === separator || next === CARRIAGE_RETURN || next === LINE_FEED) return after;
        // BME does not say that it doubles a quote inside a text, so one is let pass unless it may have hidden a field.
        if (crossed) throw new InputError("a quote is not closed", this.fields.placeAt(position, this.line));
      } else if (byte === separator) crossed = true;
      else if (byte <= CARRIAGE_RETURN && (byte === LINE_FEED || byte === CARRIAGE_RETURN)) {
        crossed = true;
        if (byte === CARRIAGE_RETURN || buffer[at - 1] !== CARRIAGE_RETURN) this.linesInRow++;
      }
    }
    return -1;
  }

  private read(position: number, start: number, end: number, wasQuoted: boolean): number {
    try {
      const value = this.fields.read(position, this.line, this.buffer, start, end, wasQuoted);
      this.noteDecimalMark();
      return value;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.fault ??= error;
      return 0;
    }
  }

  private noteDecimalMark(): void {
    const mark = this.fields.reader.decimalMark.settled?.charCodeAt(0) ?? NO_BYTE;
    this.decimalMark = mark === this.separator ? NO_BYTE : mark;
  }

  private tooWide(): InputError {
    const reason = `more than the limit of ${describeCount(LIMITS.columns)} columns`;
    return new InputError(reason, { ...this.fields.placeAt(0, this.line), field: undefined });
  }
}
