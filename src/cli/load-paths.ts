import type { ReadChoices } from "../formats/file-format";
import type { ClearingDay } from "../session/clearing-day";
import { loadDay } from "../session/load-days";
import type { Flag, Invocation } from "./command";
import { diskFiles } from "./disk-files";

/** For every command that reads files. */
export const READ_FLAGS: Readonly<Record<string, Flag>> = {
  "decimal-mark": { choices: [".", ","], help: "The decimal mark, for a file that leaves it ambiguous." },
  "date-order": {
    choices: ["day-first", "month-first"],
    help: "The order of dates, for a file that leaves it ambiguous.",
  },
};

export function readChoices(invocation: Invocation): ReadChoices {
  return {
    decimalMark: invocation.text("decimal-mark") as ReadChoices["decimalMark"],
    dateOrder: invocation.text("date-order") as ReadChoices["dateOrder"],
  };
}

/** One clearing day from the operands, or from `paths`. Hashing is slow, so it is done only for a workbook or on request. */
export function loadPaths(
  invocation: Invocation,
  {
    paths = invocation.operands,
    hashes = invocation.has("xlsx"),
  }: { paths?: readonly string[]; hashes?: boolean } = {},
): Promise<ClearingDay> {
  return loadDay(diskFiles(paths), { ...readChoices(invocation), hashes });
}
