import type { ReadChoices } from "../../formats/file-format";
import { fileFromBlob } from "../../formats/input-file";
import type { ClearingDay } from "../../session/clearing-day";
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

export const read: Job<{ files: readonly DroppedFile[]; choices: ReadChoices }, Output> = async (
  { files, choices },
  { day: shown, days: open, progress },
) => {
  // The day on the screen is the one that files of its date join, and files of no date too.
  const earlier = open.length === 0 ? [] : [...open.filter(({ date }) => date !== shown.date), shown];
  const { days, skipped } = await loadDays(
    files.map(({ name, blob }) => fileFromBlob(name, blob)),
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
