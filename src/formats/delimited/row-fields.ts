import { type Day, existingDay } from "../../engine/calendar/day";
import { InputError, type Place } from "../../engine/input-error";
import { en, es } from "../../engine/text";
import type { ColumnFields } from "../header";
import type { Field } from "../layout";
import { describeCount, LIMITS } from "../limits";
import { isNumberType } from "../table";
import { decodeText, findOtherCodePage, OTHER_CODE_PAGE } from "../text-encoding";
import type { ValueReader } from "../values/value-reader";

/** How the scanner treats a field. */
export const UNREAD = 0;
/** Codes, dates and times: read once for each distinct spelling. */
const CACHED = 1;
/** Cached too, unless it is written YYYY-MM-DD. */
export const DATE = 2;
export const NUMBER = 3;
const INTEGER = 4;

/** In place of a blank's value, where a blank is refused. */
export const REFUSED_BLANK = -1;

const SHORT_TEXT_BYTES = 64;
export const ISO_DATE_BYTES = 10;
const HYPHEN = 0x2d;

function kindOf(field: Field | undefined): number {
  if (!field) return UNREAD;
  if (field.type === "date") return DATE;
  return field.type === "number" ? NUMBER : field.type === "integer" ? INTEGER : CACHED;
}

/** Decoding a short ASCII field by hand is several times quicker than a call to a TextDecoder. */
function shortAscii(bytes: Uint8Array, start: number, end: number): string | undefined {
  if (end - start > SHORT_TEXT_BYTES) return undefined;
  const codes = new Array<number>(end - start);
  for (let at = start; at < end; at++) {
    if (bytes[at] >= 0x80) return undefined;
    codes[at - start] = bytes[at];
  }
  return String.fromCharCode.apply(null, codes);
}

function digitsAt(bytes: Uint8Array, start: number, count: number): number {
  let value = 0;
  for (let at = start; at < start + count; at++) {
    const digit = bytes[at] - 0x30;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** A book has thousands of distinct dates, nearly always as YYYY-MM-DD. Any other is left to the ValueReader. */
export function isoDateAt(bytes: Uint8Array, start: number): Day | undefined {
  if (bytes[start + 4] !== HYPHEN || bytes[start + 7] !== HYPHEN) return undefined;
  return existingDay(digitsAt(bytes, start, 4), digitsAt(bytes, start + 5, 2), digitsAt(bytes, start + 8, 2));
}

/** What each position of a row holds, and the careful reading of a field that the scanner cannot read at a glance. */
export class RowFields {
  readonly kinds = new Uint8Array(LIMITS.columns + 1);
  /** Positions that read a text alike share a number here, and so share cached values. */
  readonly readers = new Int32Array(LIMITS.columns + 1);
  /** A blank's value at each position, or REFUSED_BLANK. */
  readonly blanks = new Float64Array(LIMITS.columns + 1);
  /** A row holds numbers only: a text stands in it as its index here. Equal texts have one index, and "" has 0. */
  readonly texts: string[] = [""];
  /** Where a repeating group's count stands, or -1. */
  readonly countPosition: number;
  private readonly textIndexes = new Map<string, number>([["", 0]]);

  constructor(
    private readonly file: string,
    readonly fields: ColumnFields,
    readonly reader: ValueReader,
  ) {
    this.countPosition = fields.findIndex((field) => field?.repeats);
    const signatures = new Map<Field | string, number>();
    const length = this.countPosition < 0 ? Math.min(fields.length, LIMITS.columns) : LIMITS.columns;
    for (let position = 0; position < length; position++) {
      const field = this.fieldAt(position);
      if (!field) continue;
      const signature =
        field.type === "date" && !field.uncertain && !field.dayFirst && !field.required ? "date" : field;
      if (!signatures.has(signature)) signatures.set(signature, position + 1);
      this.kinds[position] = kindOf(field);
      this.readers[position] = signatures.get(signature) ?? 0;
      this.blanks[position] = field.required ? REFUSED_BLANK : isNumberType(field.type) ? NaN : 0;
    }
  }

  fieldAt(position: number): Field | undefined {
    const group = this.fields[this.countPosition]?.repeats;
    if (!group || position <= this.countPosition) return this.fields[position];
    const field = group[(position - this.countPosition - 1) % group.length];
    return field.filler ? undefined : field;
  }

  /** The position after a repeating group's last field, given its count. What follows was appended, and is not read. */
  groupEnd(count: number): number {
    const { repeats = [], repeatsToEnd } = this.fields[this.countPosition] ?? {};
    const end = this.countPosition + 1 + (count > 0 ? count * repeats.length : 0);
    return repeatsToEnd ? LIMITS.columns : Math.min(end, LIMITS.columns) | 0;
  }

  placeAt(position: number, line: number): Place {
    return { file: this.file, line, field: this.fieldAt(position)?.name };
  }

  tooWide(line: number): InputError {
    return new InputError(
      {
        en: en`more than the limit of ${describeCount(LIMITS.columns)} columns`,
        es: es`supera el límite de ${describeCount(LIMITS.columns)} columnas`,
      },
      { file: this.file, line },
    );
  }

  read(position: number, line: number, bytes: Uint8Array, start: number, end: number, wasQuoted: boolean): number {
    const field = this.fieldAt(position);
    if (!field) return 0;
    const day = field.type === "date" && end - start === ISO_DATE_BYTES ? isoDateAt(bytes, start) : undefined;
    if (day !== undefined) return day;
    const place = { file: this.file, line, field: field.name };
    let text = shortAscii(bytes, start, end);
    if (text === undefined) {
      if (findOtherCodePage(bytes.subarray(start, end)) >= 0) throw new InputError(OTHER_CODE_PAGE, place);
      text = decodeText(bytes.subarray(start, end));
    }
    const value = this.reader.read(field, wasQuoted && text.includes('"') ? text.replaceAll('""', '"') : text, place);
    if (typeof value === "number") return value;
    let index = this.textIndexes.get(value);
    if (index === undefined) this.textIndexes.set(value, (index = this.texts.push(value) - 1));
    return index;
  }
}
