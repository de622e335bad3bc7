import type { ReadChoices } from "../../formats/file-format";
import { fileFromBlob, type InputFile } from "../../formats/input-file";
import type { ClearingDay } from "../../session/clearing-day";
import { type DayFiles, dayOpener, filesByDay } from "../../session/day-by-day";
import { type LoadedDays, loadDays } from "../../session/load-days";
import type { Job } from "../worker/job";
import { packDay, type PackedDay } from "../worker/packed-day";

export interface DroppedFile {
  /** With its path inside a dropped folder. */
  readonly name: string;
  readonly blob: Blob;
}

interface Output {
  /** `replaces` is the place among the open days of the one that the files joined, or -1. */
  readonly days: readonly { readonly day: PackedDay; readonly replaces: number }[];
  readonly skipped: LoadedDays["skipped"];
}

interface Input {
  readonly files: readonly DroppedFile[];
  readonly choices: ReadChoices;
}

export function inputFiles(files: readonly DroppedFile[]): InputFile[] {
  return files.map(({ name, blob }) => fileFromBlob(name, blob));
}

export const daysIn: Job<Input, Awaited<ReturnType<typeof filesByDay>>> = ({ files, choices }) =>
  filesByDay(inputFiles(files), choices);

/** With `only`, just those days' files are read. */
export const read: Job<Input & { only?: DayFiles["files"] }, Output> = async (
  { files, choices, only },
  { day: shown, days: open, progress },
) => {
  // The day on the screen is the one that files of its date join, and files of no date too.
  const earlier = open.length === 0 ? [] : [...open.filter(({ date }) => date !== shown.date), shown];
  const { days, skipped } = await loadDays(
    only ? await dayOpener(inputFiles(files), choices)(only) : inputFiles(files),
    {
      ...choices,
      earlier,
      hashes: true,
      skipsStrays: true,
      onProgress: ({ file, fraction }) => progress({ fraction, detail: file.replace(/^.*[/\\]/, "") }),
    },
  );
  const joinedBy = ({ date }: ClearingDay): ClearingDay | undefined =>
    earlier.find((day) => day.date === date) ?? earlier.find((day) => day.date === null);
  return {
    days: days.map((day) => ({ day: packDay(day), replaces: open.findIndex((other) => other === joinedBy(day)) })),
    skipped,
  };
};
