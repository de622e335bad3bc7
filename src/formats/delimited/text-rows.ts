import { cleanText } from "../values/value-reader";

/** A row as text, for the few rows that are looked at whole: titles, the header, a footer, a faulty row. */
export interface TextRow {
  readonly cells: readonly string[];
  readonly line: number;
  /** The line after its last. */
  readonly nextLine: number;
}

const SEPARATOR_LINE = /^[\s"]*sep=([;,|\t])[";,\t ]*$/im;
const TELLING_LENGTH = 4096;
const QUOTED = /"[^"\r\n]*"/g;

/**
 * The separator that a `sep=` line names, or else the one that occurs most outside quotes. A comma between two digits
 * may be a decimal or thousands mark, so it counts only where nothing else does: 08/01/2016;A;-21.419,06 has three fields.
 */
export function detectSeparator(head: string): string {
  const declared = SEPARATOR_LINE.exec(head.slice(0, 200));
  if (declared) return declared[1];
  const bare = head.slice(0, TELLING_LENGTH).replace(QUOTED, "q");
  const counted = bare.replace(/(\d),(?=\d)/g, "$1");
  const occurrences = (separator: string): number => counted.split(separator).length - 1;
  const commonest = [";", "\t", ",", "|"].reduce((best, next) => (occurrences(next) > occurrences(best) ? next : best));
  return occurrences(commonest) === 0 && bare.includes(",") ? "," : commonest;
}

/** The rows that hold anything, without a `sep=` line. */
export function* textRows(text: string, separator: string): Generator<TextRow> {
  const field = new RegExp(` *"((?:[^"]|"")*)" *(?=[${separator}\\r\\n]|$)|[^${separator}\\r\\n]*`, "y");
  let isFirst = true;
  for (let at = 0, line = 1; at < text.length; at++) {
    const start = at;
    const cells: string[] = [];
    for (at--; cells.length === 0 || text[at] === separator; at = field.lastIndex) {
      field.lastIndex = at + 1;
      const parts = field.exec(text);
      cells.push(cleanText(parts?.[1]?.replaceAll('""', '"') ?? parts?.[0] ?? ""));
    }
    const raw = text.slice(start, at);
    const nextLine = line + raw.split(/\r\n|\r|\n/).length;
    const declaresSeparator = isFirst && SEPARATOR_LINE.test(raw);
    if (!declaresSeparator && cells.some((cell) => cell !== "")) {
      isFirst = false;
      yield { cells, line, nextLine };
    }
    if (text.startsWith("\r\n", at)) at++;
    line = nextLine;
  }
}
