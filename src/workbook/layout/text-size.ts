export const LINE_POINTS = 15;
const TALLEST_ROW_POINTS = 409;
/** A cell's margins and a possible indent, in characters. */
const MARGINS = 2;

const occurrences = (text: string, characters: RegExp): number => text.match(characters)?.length ?? 0;

/** In widths of a digit, which is Excel's unit. A little over what Calibri takes, since the workbook's font may differ. */
export function textWidth(text: string): number {
  const wider = 0.25 * occurrences(text, /[A-Z]/g) + 0.5 * occurrences(text, /[mwMW%]/g);
  return text.length + wider - 0.4 * occurrences(text, /[ ijltfI.,:']/g);
}

/** At 11 points a digit is 7 pixels wide, a cell adds 5, and a pixel is three quarters of a point. */
export function widthPoints(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

/** Excel breaks a line between words, and inside a word only if it fills a line alone. */
function lineCount(paragraph: string, room: number): number {
  if (textWidth(paragraph) <= room) return 1;
  let [lines, used] = [0, Infinity];
  for (const word of paragraph.split(" ")) {
    used += textWidth(` ${word}`);
    if (used <= room) continue;
    const ownLines = Math.max(1, Math.ceil(textWidth(word) / room));
    lines += ownLines;
    used = textWidth(word) - (ownLines - 1) * room;
  }
  return lines;
}

export function wrappedHeightPoints(text: string, width: number): number {
  const room = Math.max(1, width - MARGINS);
  const lines = text.split("\n").reduce((count, paragraph) => count + lineCount(paragraph, room), 0);
  return Math.min(TALLEST_ROW_POINTS, lines * LINE_POINTS);
}
