// Many days' files, opened one day at a time so that memory does not grow with their number.
import type { Day } from "../engine/calendar/day";
import { groupBy } from "../engine/collections";
import { InputError } from "../engine/input-error";
import { type Unpacked, unpack } from "../formats/archive/unpack";
import type { ReadOptions } from "../formats/file-format";
import { fileFromText, type InputFile } from "../formats/input-file";
import { probeFile } from "../formats/probe";
import type { ClearingDay } from "./clearing-day";
import { loadDays } from "./load-days";
import { readFiles, type SkippedFile } from "./loading/read-files";
import { straysInFolder } from "./loading/stray-files";

/** Where one day's files are among those given. Plain data. */
export interface DayFiles {
  readonly date: Day;
  /** `source` is the place of a file or an archive among those given, and `name` that of the file itself. */
  readonly files: readonly { readonly source: number; readonly name: string }[];
}

interface Found {
  readonly source: number;
  readonly name: string;
  readonly folder: string;
  readonly date: Day | undefined;
}

const folderOf = (name: string): string => name.replace(/[^/\\]*$/, "");

/** A table's first rows give its date. XML and messages have to be read whole. */
async function openingOf(file: InputFile): Promise<InputFile> {
  const { head } = await probeFile(file);
  const isCut = file.sizeBytes > 2 * head.length && head.includes("\n") && !/^\s*[<{]/.test(head);
  return isCut ? fileFromText(file.name, head.slice(0, head.lastIndexOf("\n") + 1)) : file;
}

async function datesIn(
  neighbours: readonly (Unpacked & { source: number })[],
  options: ReadOptions,
): Promise<{ found: Found[]; skipped: SkippedFile[] }> {
  const whole = neighbours.map(({ file }) => file);
  const openings: InputFile[] = [];
  for (const file of whole) openings.push(await openingOf(file));
  const { read, skipped } = await readFiles(openings, { ...options, longScenarios: true }).catch((error: unknown) => {
    // A few rows may be ambiguous, or cut in a bad place, where the whole file is not.
    if (error instanceof InputError) return readFiles(whole, options);
    throw error;
  });
  const byName = groupBy(neighbours, ({ file }) => file.name);
  const strays = straysInFolder(read);
  const kept = read.filter(({ source }) => !strays.some(({ name }) => name === source.name));
  const found = kept.flatMap(({ date, source: { name } }) =>
    (byName.get(name) ?? []).map(({ source, origin }) => ({ source, name: origin.name, folder: folderOf(name), date })),
  );
  return { found, skipped: [...strays, ...skipped] };
}

/** The days that some files hold, oldest first, from the first rows of each. */
export async function filesByDay(
  given: readonly InputFile[],
  options: ReadOptions = {},
): Promise<{ days: DayFiles[]; skipped: SkippedFile[] }> {
  const [found, skipped]: [Found[], SkippedFile[]] = [[], []];
  const note = async (files: Parameters<typeof datesIn>[0]): Promise<void> => {
    for (const neighbours of groupBy(files, ({ file }) => folderOf(file.name)).values()) {
      const ofFolder = await datesIn(neighbours, options);
      found.push(...ofFolder.found);
      skipped.push(...ofFolder.skipped);
    }
  };
  const loose: (Unpacked & { source: number })[] = [];
  for (const [source, file] of given.entries()) {
    const inside = (await unpack([file], options)).map((each) => ({ ...each, source }));
    // An archive is held whole while it is open, so each is finished with before the next.
    if (inside[0]?.file === file) loose.push(...inside);
    else await note(inside);
  }
  await note(loose);

  const dated = found.filter(({ date }) => date !== undefined);
  const datesByFolder = groupBy(dated, ({ folder }) => folder);
  // As in any load, a file of no day goes with the days in its folder, or else with every day.
  const isOf = (day: Day, { date, folder }: Found): boolean =>
    date === undefined ? (datesByFolder.get(folder)?.some((other) => other.date === day) ?? true) : date === day;
  const dates = [...new Set(dated.flatMap(({ date }) => date ?? []))].sort((left, right) => left - right);
  return { days: dates.map((date) => ({ date, files: found.filter((file) => isOf(date, file)) })), skipped };
}

/** Gives each day's own files. An archive stays open only while one day after another is in it. */
export function dayOpener(
  given: readonly InputFile[],
  options: ReadOptions,
): (files: DayFiles["files"]) => Promise<InputFile[]> {
  const open = new Map<number, Unpacked[]>();
  return async (files) => {
    const bySource = groupBy(files, ({ source }) => source);
    for (const source of open.keys()) if (!bySource.has(source)) open.delete(source);
    const chosen = new Set<InputFile>();
    for (const [source, wanted] of bySource) {
      const inside = open.get(source) ?? (await unpack([given[source]], options));
      open.set(source, inside);
      for (const { origin } of inside) if (wanted.some(({ name }) => name === origin.name)) chosen.add(origin);
    }
    return [...chosen];
  };
}

/** Each day in turn. Only the one before is still held, for the sake of intraday files. */
export async function* eachDay(
  given: readonly InputFile[],
  days: readonly DayFiles[],
  options: ReadOptions = {},
): AsyncIterable<ClearingDay> {
  const filesOf = dayOpener(given, options);
  let earlier: ClearingDay[] = [];
  for (const wanted of days) {
    const loaded = await loadDays(await filesOf(wanted.files), { ...options, earlier });
    earlier = loaded.days.filter(({ date }) => date === wanted.date);
    yield* earlier;
  }
}
