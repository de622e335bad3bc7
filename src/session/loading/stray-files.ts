import { isoDay } from "../../engine/calendar/day";
import { groupBy } from "../../engine/collections";
import type { Text } from "../../engine/text";
import { type ReadFile, type SkippedFile, skippedFile } from "./read-files";

/** What a day is kept for as history: its results or its trades. */
const HISTORY_FILES = ["CTOTALINITIALMARGIN", "CCOUPONS"];

function isHistoryOf(files: readonly ReadFile[], later: readonly ReadFile[]): boolean {
  const has = (own: readonly ReadFile[], kind: string): boolean => own.some((file) => file.source.kind === kind);
  return (
    (files[0].date ?? 0) < (later[0].date ?? 0) && HISTORY_FILES.some((kind) => has(files, kind) && has(later, kind))
  );
}

/** Whether a few files of another day seem to have been taken along with a day's by mistake. */
export function areStray(files: readonly ReadFile[], main: readonly ReadFile[]): boolean {
  const families = new Set(main.map((file) => file.tables[0]?.family));
  return (
    2 * files.length < main.length &&
    !isHistoryOf(files, main) &&
    files.every((file) => families.has(file.tables[0]?.family))
  );
}

/** Two days each given in its own right, and not one day's files with some of another's mixed in. */
export function areTwoDays(earlier: readonly ReadFile[], later: readonly ReadFile[]): boolean {
  return isHistoryOf(earlier, later) && !areStray(later, earlier);
}

export function strayReason(stray: ReadFile, main: ReadFile): Text {
  const [strayDate, mainDate] = [stray, main].map((file) => isoDay(file.date ?? 0));
  return {
    en: `the file is of ${strayDate}, but ${main.source.name} is of ${mainDate}`,
    es: `el fichero es del ${strayDate}, pero ${main.source.name} es del ${mainDate}`,
  };
}

/** A folder may hold many days, some with few files, so only one or two files of a date are taken for a slip. */
export function straysInFolder(files: readonly ReadFile[]): SkippedFile[] {
  const closes = files.filter(({ date, intraday }) => date !== undefined && !intraday);
  const [main, ...others] = [...groupBy(closes, ({ date }) => date).values()].sort(
    (left, right) => right.length - left.length,
  );
  return others
    .filter((own) => own.length <= 2 && areStray(own, main))
    .flat()
    .map((file) => skippedFile(file.source.name, strayReason(file, main[0])));
}
