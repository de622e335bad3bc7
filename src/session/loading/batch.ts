import type { Day } from "../../engine/calendar/day";

interface Dated {
  readonly date?: Day;
  readonly batch?: { readonly name: string; readonly authority: number };
}

/** Files that were made together are of one session, even if only some of them have rows that show which. */
export function datedByBatch<File extends Dated>(files: readonly File[]): File[] {
  const leaders = new Map<string, { date?: Day; authority: number }>();
  for (const { date, batch } of files) {
    if (batch && batch.authority > (leaders.get(batch.name)?.authority ?? -1))
      leaders.set(batch.name, { date, authority: batch.authority });
  }
  return files.map((file) => (file.batch ? { ...file, date: leaders.get(file.batch.name)?.date } : file));
}
