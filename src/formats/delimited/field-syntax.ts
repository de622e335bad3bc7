export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;

export function isLineEnd(byte: number): boolean {
  return byte <= CARRIAGE_RETURN && (byte === LINE_FEED || byte === CARRIAGE_RETURN);
}

interface QuotedField {
  /** Where its closing quote stands. */
  readonly close: number;
  /** Where the separator or line end after it stands. */
  readonly end: number;
  readonly lineBreaks: number;
}

/** The field whose text starts at `start`, after a quote: "open" if it runs past `limit`, "broken" if it lost its close. */
export function quotedField(
  bytes: Uint8Array,
  start: number,
  limit: number,
  separator: number,
): QuotedField | "open" | "broken" {
  let lineBreaks = 0;
  let crossed = false;
  for (let at = start; at < limit; at++) {
    const byte = bytes[at];
    if (byte === QUOTE && bytes[at + 1] === QUOTE) at++;
    else if (byte === QUOTE) {
      let end = at + 1;
      while (bytes[end] === SPACE) end++;
      if (isLineEnd(bytes[end]) || bytes[end] === separator) return { close: at, end, lineBreaks };
      // BME does not say that it doubles a quote inside a text, so one is let pass unless it may have hidden a field.
      if (crossed) return "broken";
    } else if (byte === separator || isLineEnd(byte)) {
      crossed = true;
      if (byte === CARRIAGE_RETURN || (byte === LINE_FEED && bytes[at - 1] !== CARRIAGE_RETURN)) lineBreaks++;
    }
  }
  return "open";
}
