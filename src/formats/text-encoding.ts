import type { InputFile } from "./input-file";

const STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const LENIENT_UTF8 = new TextDecoder("utf-8", { ignoreBOM: true });
const UTF8_MARK = [0xef, 0xbb, 0xbf];
/** Enough to show a byte-order mark, or the zero bytes of UTF-16 without one. */
const OPENING_BYTES = 4;
/** Bytes 0x80 to 0x9F. Node 20's own "windows-1252" decoder reads them as Latin-1 control codes. */
const WINDOWS_1252_EXTRAS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

export function startsWithBytes(bytes: Uint8Array, opening: readonly number[]): boolean {
  return opening.every((byte, at) => bytes[at] === byte);
}

function utf16Order([first, second, third, fourth]: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (first > 0 && second === 0 && third > 0 && fourth === 0) return "utf-16le";
  if (first === 0 && second > 0 && third === 0 && fourth > 0) return "utf-16be";
  return undefined;
}

/** Turns a file's pieces into bytes in which ASCII is itself, given how the file opens. */
function transcoder(opening: Uint8Array): (piece: Uint8Array, last: boolean) => Uint8Array {
  const order = utf16Order(opening);
  if (order) {
    const decoder = new TextDecoder(order);
    return (piece, last) => new TextEncoder().encode(decoder.decode(piece, { stream: !last }));
  }
  let markBytes = startsWithBytes(opening, UTF8_MARK) ? UTF8_MARK.length : 0;
  return (piece) => {
    const text = piece.subarray(markBytes);
    markBytes = 0;
    return text;
  };
}

/** The file as UTF-8 or Windows-1252, with no byte-order mark. Which of the two is told later, text by text. */
export async function* textChunks(file: InputFile): AsyncIterable<Uint8Array> {
  let transcode: ReturnType<typeof transcoder> | undefined;
  let held: Uint8Array = new Uint8Array(0);
  for await (const chunk of file.chunks()) {
    if (transcode) {
      yield transcode(chunk, false);
      continue;
    }
    const opening = held.length === 0 ? chunk : joinBytes([held, chunk]);
    if (opening.length < OPENING_BYTES) {
      held = opening.slice();
      continue;
    }
    transcode = transcoder(opening);
    held = new Uint8Array(0);
    yield transcode(opening, false);
  }
  yield (transcode ?? transcoder(held))(held, true);
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let length = 0;
  for (const piece of pieces) {
    joined.set(piece, length);
    length += piece.length;
  }
  return joined;
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Each run of bytes above ASCII is UTF-8 if it can be, and else Windows-1252, so a file edited in both reads well. */
export function decodeText(bytes: Uint8Array): string {
  const whole = strictUtf8(bytes);
  if (whole !== undefined) return whole;
  let text = "";
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    const ascii = bytes[start] < 0x80;
    while (end < bytes.length && bytes[end] < 0x80 === ascii) end++;
    const run = bytes.subarray(start, end);
    const decoded = LENIENT_UTF8.decode(run);
    text += decoded.includes("\ufffd") ? Array.from(run, windows1252).join("") : decoded;
  }
  return text;
}

function windows1252(byte: number): string {
  return WINDOWS_1252_EXTRAS[byte - 0x80] ?? String.fromCharCode(byte);
}

export const OTHER_CODE_PAGE = {
  en: "the text's encoding is not UTF-8, UTF-16 or Windows-1252: save the file as UTF-8",
  es: "la codificación del texto no es UTF-8, UTF-16 ni Windows-1252: guarde el fichero como UTF-8",
};

/**
 * Where text in some other code page stands, or -1. Western words never have four accented letters in a row; a word of
 * Cyrillic or Chinese in its own code page does.
 */
export function findOtherCodePage(bytes: Uint8Array): number {
  if (strictUtf8(bytes) !== undefined) return -1;
  let run = 0;
  return bytes.findIndex((byte) => (run = byte >= 0x80 && byte !== 0xa0 ? run + 1 : 0) === 4);
}
