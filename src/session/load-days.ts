import type { Day } from "../engine/calendar/day";
import { groupBy } from "../engine/collections";
import { InputError } from "../engine/input-error";
import { en, es, joinTexts, type Text } from "../engine/text";
import type { InputFile } from "../formats/input-file";
import { asWarnings, type ClearingDay, warningsOf } from "./clearing-day";
import { assembleDay } from "./loading/assemble-day";
import { isPreviousClose, isStanding, withPreviousClose } from "./loading/previous-close";
import {
  type Elsewhere,
  type FileOptions,
  type ReadFile,
  readFiles,
  type SkippedFile,
  skippedFile,
} from "./loading/read-files";
import { areStray, areTwoDays, strayReason } from "./loading/stray-files";

/** How to read a decimal mark or date order that is ambiguous, whether to hash the files, and which days they join. */
export interface LoadOptions extends FileOptions {
  /** Days loaded before. Files of such a day join it, and intraday files may take its scenarios. */
  readonly earlier?: readonly ClearingDay[];
  /** A few files of another day among a day's own are skipped, where they would otherwise be a day of their own. */
  readonly skipsStrays?: boolean;
}

export interface LoadedDays {
  /** Oldest first. Of the `earlier` days, only those that the files changed. */
  readonly days: ClearingDay[];
  readonly skipped: SkippedFile[];
}

interface Assembled {
  readonly day: ClearingDay;
  readonly files: readonly ReadFile[];
  /** The date of the close that lent it its standing data. */
  readonly closeDate?: Day | null;
}

const folderOf = (file: ReadFile): string => file.source.name.replace(/[^/\\]*$/, "");

/** A file of no day, such as a user's own table, goes with the days in its folder, or else with every day. */
function filesByDate(files: readonly ReadFile[], earlier: readonly ClearingDay[]): Map<Day | null, ReadFile[]> {
  const dated = files.filter((file) => file.date !== undefined);
  const undated = files.filter((file) => file.date === undefined);
  if (dated.length === 0) return new Map(undated.length === 0 ? [] : [[earlier.at(-1)?.date ?? null, undated]]);
  const byDate = groupBy(dated, (file) => file.date ?? null);
  for (const file of undated) {
    const neighbours = dated.filter((other) => folderOf(other) === folderOf(file));
    for (const [date, ofDay] of byDate)
      if (neighbours.length === 0 || neighbours.some((other) => other.date === date)) ofDay.push(file);
  }
  return byDate;
}

function assembleDays(files: readonly ReadFile[], earlier: readonly ClearingDay[]): Assembled[] {
  const assembled: Assembled[] = [];
  for (const [date, ofDay] of [...filesByDate(files, earlier)].sort(([left], [right]) => (left ?? 0) - (right ?? 0))) {
    const same = earlier.find((day) => day.date === date) ?? earlier.find((day) => day.date === null);
    const day = assembleDay(date, ofDay, same);
    const irsFiles = ofDay.filter((file) => file.date !== undefined && file.tables[0]?.family === "irs");
    const isIntraday = irsFiles.length > 0 && irsFiles.every((file) => file.intraday);
    const close = [...earlier, ...assembled.map((other) => other.day)].findLast((other) =>
      isPreviousClose(other.date, date),
    );
    assembled.push(
      isIntraday && close
        ? { day: withPreviousClose(day, close), files: ofDay, closeDate: close.date }
        : { day, files: ofDay },
    );
  }
  // A close that was given only for the sake of the intraday files is no day of its own.
  const isOnlyLent = ({ day, files: ofDay }: Assembled): boolean =>
    assembled.some((other) => other.closeDate === day.date) &&
    ofDay.every((file) => file.date === undefined || file.tables.every(isStanding)) &&
    !earlier.some((other) => other.date === day.date);
  return assembled.filter((day) => !isOnlyLent(day));
}

const datedFiles = ({ files }: Assembled): ReadFile[] => files.filter((file) => file.date !== undefined);

/** Intraday files and the close that they borrow from belong together. */
function isStray(each: Assembled, main: Assembled): boolean {
  if (each === main || each.closeDate !== undefined || main.closeDate === each.day.date) return false;
  return areStray(datedFiles(each), datedFiles(main));
}

/** Files, folders' files and zips as clearing days. Rejects with `InputError` for a faulty file, and keeps nothing. */
export async function loadDays(files: readonly InputFile[], options: LoadOptions = {}): Promise<LoadedDays> {
  const { read, skipped } = await readFiles(files, options);
  const { earlier = [] } = options;
  const assembled = assembleDays(read, earlier);
  const [main] = assembled.toSorted((left, right) => right.files.length - left.files.length);
  const isOpen = ({ day }: Assembled): boolean => earlier.some(({ date }) => date === day.date);
  const strays = assembled.filter((each) => options.skipsStrays && !isOpen(each) && isStray(each, main));
  const reasons = strays.flatMap(datedFiles).map((file) =>
    skippedFile(file.source.name, {
      en: en`${strayReason(file, datedFiles(main)[0])}. Drop it alone to open its own day`,
      es: es`${strayReason(file, datedFiles(main)[0])}. Suéltelo por separado para abrir su propio día`,
    }),
  );
  const days = assembled.filter((each) => !strays.includes(each)).map(({ day }) => day);
  return { days, skipped: [...reasons, ...skipped] };
}

export function skippedWarning({ name, why }: SkippedFile): Text {
  return { en: en`${name} was skipped: ${why}`, es: es`Se ha omitido ${name}: ${why}` };
}

/** The refusal of a load in which every file was skipped. */
export function nothingKnown(skipped: readonly SkippedFile[]): InputError {
  if (skipped.length === 0) return new InputError({ en: "there are no files to read", es: "no hay ficheros que leer" });
  const others =
    skipped.length > 1
      ? {
          en: `; nor could any of the other ${skipped.length - 1} be used`,
          es: `; tampoco se ha podido usar el resto (${skipped.length - 1})`,
        }
      : "";
  return new InputError(joinTexts([skipped[0].why, others], ""), { file: skipped[0].name });
}

/** Blames the day with the fewest files, which is most likely the stray. */
function mixedDays(days: readonly Assembled[]): InputError {
  const byCount = [...days].sort((left, right) => left.files.length - right.files.length);
  const [stray, main] = [byCount[0].files[0], byCount[byCount.length - 1].files[0]];
  const rule =
    stray.intraday || main.intraday
      ? {
          en: "intraday files go only with the close of the business day before",
          es: "los ficheros intradía solo se combinan con el cierre del día hábil anterior",
        }
      : {
          en: "end-of-day files of different days cannot be mixed in one calculation",
          es: "no se pueden mezclar en un cálculo ficheros de fin de día de fechas distintas",
        };
  const line = stray.tables[0]?.lines[0];
  return new InputError(joinTexts([strayReason(stray, main), rule], ": "), {
    file: stray.source.name,
    line,
  });
}

/**
 * The one day that a calculation is about. Skipped files become warnings. Rejects with `InputError` for a faulty file,
 * or for files of another day.
 */
export async function loadDay(files: readonly InputFile[], options: LoadOptions = {}): Promise<ClearingDay> {
  return oneDay(await readFiles(files, options), options);
}

/** As `loadDay`. While another thread reads one file, `prepare` is given the day so far, to fill its caches. */
export async function loadDayAlongside(
  files: readonly InputFile[],
  options: LoadOptions,
  elsewhere: Pick<Elsewhere, "file" | "content">,
  prepare?: (dayInPart: ClearingDay) => void,
): Promise<ClearingDay> {
  const meanwhile = (read: readonly ReadFile[]): void => {
    try {
      prepare?.(oneDay({ read, skipped: [] }, options));
    } catch (error) {
      // A fault in the input shows again when the whole day is there.
      if (!(error instanceof InputError)) throw error;
    }
  };
  return oneDay(await readFiles(files, options, { ...elsewhere, meanwhile }), options);
}

/** As `loadDay`, but the business day before may come with it. That one is given second. */
export async function loadDayAndPrevious(
  files: readonly InputFile[],
  options: LoadOptions,
  elsewhere?: Pick<Elsewhere, "file" | "content">,
): Promise<ClearingDay[]> {
  const { read, skipped } = await readFiles(files, options, elsewhere && { ...elsewhere, meanwhile: () => undefined });
  const assembled = assembleDays(read, options.earlier ?? []);
  const [first, second] = assembled;
  const isPair =
    assembled.length === 2 &&
    isPreviousClose(first.day.date, second.day.date) &&
    (second.closeDate !== undefined || areTwoDays(datedFiles(first), datedFiles(second)));
  return isPair ? [latestDay([second], skipped), first.day] : [latestDay(assembled, skipped)];
}

function oneDay(
  { read, skipped }: { read: readonly ReadFile[]; skipped: readonly SkippedFile[] },
  options: LoadOptions,
): ClearingDay {
  return latestDay(assembleDays(read, options.earlier ?? []), skipped);
}

function latestDay(assembled: readonly Assembled[], skipped: readonly SkippedFile[]): ClearingDay {
  const latest = assembled.at(-1);
  if (!latest) throw nothingKnown(skipped);
  const close = assembled.find(({ day }) => day.date === latest.closeDate);
  const days = assembled.filter((day) => day !== close);
  if (days.length > 1) throw mixedDays(days);
  const stale = close?.day.files.filter((file) => !latest.day.files.includes(file)).map((file) => file.kind) ?? [];
  const warnings = [
    ...warningsOf(latest.day),
    ...(stale.length > 0
      ? [
          {
            en: `Intraday files: the previous close's ${[...new Set(stale)].join(", ")} were not used`,
            es: `Ficheros intradía: no se han usado ${[...new Set(stale)].join(", ")} del cierre anterior`,
          },
        ]
      : []),
    ...skipped.map(skippedWarning),
  ];
  return { ...latest.day, ...asWarnings(warnings) };
}
