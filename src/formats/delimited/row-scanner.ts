import { InputError } from "../../engine/input-error";
import { LIMITS } from "../limits";
import { CARRIAGE_RETURN, isLineEnd, LINE_FEED, QUOTE, quotedField, SPACE } from "./field-syntax";
import { FieldCache } from "./field-cache";
import { DATE, ISO_DATE_BYTES, isoDateAt, NUMBER, REFUSED_BLANK, type RowFields, UNREAD } from "./row-fields";

const MINUS = 0x2d;
const DIGIT_ZERO = 0x30;
const NO_BYTE = -1;
const MOST_FIELDS: number = LIMITS.columns;
const MOST_DECIMALS = 22;
/** Zero, but a double from the start, so that the compiled loop never has to give up whole-number arithmetic. */
const NO_DIGITS = -0;
/** Each is an exact double, so a mantissa below 2^53 divided by one is the correctly rounded decimal. */
const POWERS_OF_TEN = Float64Array.from({ length: MOST_DECIMALS + 1 }, (_, power) => Number(`1e${power}`));

/** The scanner reads words of up to this many bytes, so its buffer must reach that far past the text. */
export const OVERREAD_BYTES = 8;

/** A row is handed on in place: its values are overwritten by the next row's. */
export interface ScannedRow {
  /** By position. A text is its index in RowFields.texts. */
  readonly values: Float64Array;
  readonly fieldCount: number;
  /** How many leading fields are as in the line before. */
  readonly unchangedCount: number;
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
  unchangedCount: number = 0;
  line: number = 1;
  fault: InputError | undefined = undefined;
  /** Where each field of the last row ended, from the row's start. */
  private readonly ends = new Int32Array(LIMITS.columns + 1);
  private readonly cache: FieldCache;
  private readonly view: DataView;
  private decimalMark: number = NO_BYTE;
  private rowStart: number = 0;
  private rowEnd: number = 0;
  private linesInRow: number = 1;

  constructor(
    private readonly buffer: Uint8Array,
    sizeBytes: number,
    private readonly separator: number,
    private readonly fields: RowFields,
    private readonly firstLine: number,
    private readonly sink: { take(row: ScannedRow): void },
  ) {
    this.view = new DataView(buffer.buffer);
    this.cache = new FieldCache(this.view, sizeBytes);
    this.noteDecimalMark();
  }

  bytes(): Uint8Array {
    return this.buffer.subarray(this.rowStart, this.rowEnd);
  }

  /** Hands on every whole row before `limit`, which follows a line end, and returns where the rest starts. */
  scan(limit: number): number {
    return this.scanRows(this.skipOpening(limit), limit);
  }

  private scanRows(first: number, limit: number): number {
    let start = first;
    let previous = -1;
    while (start < limit) {
      this.linesInRow = 1;
      let end = this.blankRowEnd(start);
      if (end < 0) {
        end = this.scanFields(start, previous, limit);
        if (end < 0) break;
        this.rowStart = start;
        this.rowEnd = end;
        this.sink.take(this);
        previous = this.fault === undefined && this.linesInRow === 1 ? start : -1;
      }
      this.line += this.linesInRow;
      start = this.nextLine(end, limit);
    }
    return start;
  }

  private nextLine(lineEnd: number, limit: number): number {
    const isPair = this.buffer[lineEnd] === CARRIAGE_RETURN && this.buffer[lineEnd + 1] === LINE_FEED;
    return Math.min(lineEnd + (isPair ? 2 : 1), limit);
  }

  /** Passes the titles and the header. */
  private skipOpening(limit: number): number {
    let start = 0;
    for (; this.line < this.firstLine && start < limit; this.line++)
      start = this.nextLine(start + this.buffer.subarray(start).findIndex(isLineEnd), limit);
    return start;
  }

  /** The end of a row of nothing but separators, spaces and empty quotes, or -1 for any other row. */
  private blankRowEnd(start: number): number {
    const { buffer, separator } = this;
    for (let at = start; ; at++) {
      const byte = buffer[at];
      if (isLineEnd(byte)) return at;
      if (byte === QUOTE && buffer[at + 1] === QUOTE && buffer[at + 2] !== QUOTE) at++;
      else if (byte !== separator && byte > SPACE) return -1;
    }
  }

  /** How many bytes are the same at two places, up to `most`. */
  private sameLength(here: number, there: number, most: number): number {
    const { view, buffer } = this;
    let same = 0;
    // Eight bytes at a time. Equal doubles have equal bytes, but for the two zeros.
    for (; same + 8 <= most; same += 8) {
      const word = view.getFloat64(here + same, true);
      if (word !== view.getFloat64(there + same, true) || word === 0) break;
    }
    while (same < most && buffer[here + same] === buffer[there + same]) same++;
    return same;
  }

  /**
   * Reads a row. Returns where it ends, or -1 if a quoted field runs past `limit`.
   * Fields with the same bytes as in the row at `previous` are passed over, since their values still stand.
   */
  private scanFields(start: number, previous: number, limit: number): number {
    const { buffer, view, separator, values, ends } = this;
    const { kinds, blanks, countPosition } = this.fields;
    // The last field is always read again, and so is a repeating group from its count, which says where it ends.
    const comparable =
      previous < 0 ? 0 : Math.min(this.fieldCount - 1, countPosition < 0 ? MOST_FIELDS : countPosition);
    const previousLength = this.rowEnd - this.rowStart;
    let at = start;
    /** Where this field started in the row before, from that row's start. */
    let before = 0;
    let readEnd = MOST_FIELDS;
    this.fault = undefined;
    this.unchangedCount = 0;
    for (let position = 0; position < MOST_FIELDS; position++) {
      if (position < comparable && view.getInt32(at, true) === view.getInt32(previous + before, true)) {
        const sameUpTo = before + this.sameLength(at, previous + before, previousLength - before);
        const shift = at - start - before;
        const isLeading = position === 0;
        for (; position < comparable && ends[position] < sameUpTo; position++) {
          before = ends[position] + 1;
          ends[position] += shift;
        }
        at = start + before + shift;
        if (isLeading) this.unchangedCount = position;
      }
      before = ends[position] + 1;
      const kind = kinds[position < readEnd ? position : MOST_FIELDS];
      const byte = buffer[at];
      let end = at;
      if (byte === separator || isLineEnd(byte)) {
        values[position] = blanks[position];
        if (blanks[position] === REFUSED_BLANK && kind !== UNREAD) end = -1;
      } else end = kind < NUMBER ? this.knownField(at, position, kind) : this.plainNumber(at, position, kind);
      if (end < 0) end = this.anyField(at, position, kind, limit);
      if (end < 0) return -1;
      ends[position] = end - start;
      if (position === countPosition) readEnd = this.fields.groupEnd(values[position]);
      if (buffer[end] !== separator) {
        this.fieldCount = position + 1;
        return end;
      }
      at = end + 1;
    }
    throw this.fields.tooWide(this.line);
  }

  /** Reads a number such as -12.5 as it passes it, and returns its end; -1 for any other spelling. */
  private plainNumber(start: number, position: number, kind: number): number {
    const { buffer } = this;
    const negative = buffer[start] === MINUS ? 1 : 0;
    let at = start + negative;
    let mantissa = NO_DIGITS;
    let digit: number;
    for (; (digit = buffer[at] ^ DIGIT_ZERO) < 10; at++) mantissa = mantissa * 10 + digit;
    if (at === start + negative) return -1;
    let decimals = 0;
    if (buffer[at] === this.decimalMark && kind === NUMBER) {
      const mark = at++;
      for (; (digit = buffer[at] ^ DIGIT_ZERO) < 10; at++) mantissa = mantissa * 10 + digit;
      decimals = at - mark - 1;
      if (decimals === 0 || decimals > MOST_DECIMALS) return -1;
    }
    if (mantissa > Number.MAX_SAFE_INTEGER || !(isLineEnd(buffer[at]) || buffer[at] === this.separator)) return -1;
    // Adding zero turns -0 into 0.
    this.values[position] = ((1 - 2 * negative) * mantissa) / POWERS_OF_TEN[decimals] + 0;
    return at;
  }

  /** Reads an ISO date, or looks a field's bytes up in the cache, and returns its end; -1 if they have not been read before. */
  private knownField(start: number, position: number, kind: number): number {
    const day = kind === DATE ? isoDateAt(this.buffer, start) : undefined;
    const next = this.buffer[start + ISO_DATE_BYTES];
    if (day !== undefined && (next === this.separator || isLineEnd(next))) {
      this.values[position] = day;
      return start + ISO_DATE_BYTES;
    }
    const end = this.nextBreak(start);
    const slot = this.cache.find(start, end - start, kind === UNREAD ? 0 : this.fields.readers[position]);
    if (slot < 0) return -1;
    this.values[position] = this.cache.values[slot];
    return end;
  }

  /** The next separator or line end, quoted or not. */
  private nextBreak(start: number): number {
    const { buffer, separator } = this;
    let at = start;
    for (let byte = buffer[at]; byte !== separator && !isLineEnd(byte);) byte = buffer[++at];
    return at;
  }

  /** Reads a field of any spelling with every check, and returns its end; -1 if its quote is open at `limit`. */
  private anyField(start: number, position: number, kind: number, limit: number): number {
    const { buffer, fields, line } = this;
    const plainEnd = this.nextBreak(start);
    let first = start;
    while (buffer[first] === SPACE) first++;
    const quoted = buffer[first] === QUOTE ? quotedField(buffer, first + 1, limit, this.separator) : undefined;
    if (quoted === "open") return -1;
    if (quoted === "broken")
      throw new InputError(
        { en: "a quote is not closed", es: "hay unas comillas sin cerrar" },
        fields.placeAt(position, line),
      );
    const end = quoted ? quoted.end : plainEnd;
    this.linesInRow += quoted ? quoted.lineBreaks : 0;
    let value = 0;
    try {
      if (kind !== UNREAD)
        value = fields.read(position, line, buffer, quoted ? first + 1 : first, quoted ? quoted.close : end, !!quoted);
      if (kind >= NUMBER) this.noteDecimalMark();
      else if (end === plainEnd && end > start)
        this.cache.store(start, end - start, kind === UNREAD ? 0 : fields.readers[position], value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.fault ??= error;
    }
    this.values[position] = value;
    return end;
  }

  private noteDecimalMark(): void {
    const mark = this.fields.reader.decimalMark.settled?.charCodeAt(0) ?? NO_BYTE;
    this.decimalMark = mark === this.separator ? NO_BYTE : mark;
  }
}
