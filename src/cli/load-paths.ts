import { basename } from "node:path";
import type { ReadChoices } from "../formats/file-format";
import type { ClearingDay } from "../session/clearing-day";
import { loadDay, loadDayAlongside, loadDayAndPrevious } from "../session/load-days";
import type { FileOptions, Progress } from "../session/loading/read-files";
import type { Flag, Invocation } from "./command";
import { diskFiles } from "./disk-files";
import { readScenariosAside } from "./second-thread";

/** For every command that reads files. */
export const READ_FLAGS: Readonly<Record<string, Flag>> = {
  "decimal-mark": {
    choices: [".", ","],
    help: {
      en: "The decimal mark, for a file that leaves it ambiguous.",
      es: "El separador decimal, para un fichero en que sea ambiguo.",
    },
  },
  "date-order": {
    choices: ["day-first", "month-first"],
    help: {
      en: "The order of dates, for a file that leaves it ambiguous.",
      es: "El orden de las fechas, para un fichero en que sea ambiguo.",
    },
  },
};

export function readChoices(invocation: Invocation): ReadChoices {
  return {
    decimalMark: invocation.text("decimal-mark") as ReadChoices["decimalMark"],
    dateOrder: invocation.text("date-order") as ReadChoices["dateOrder"],
  };
}

function loadOptions(invocation: Invocation, hashes: boolean): FileOptions {
  const onProgress = ({ fraction, file }: Progress): void => invocation.progress(fraction, basename(file));
  return { ...readChoices(invocation), hashes, onProgress };
}

interface Loading {
  /** By default, the operands. */
  readonly paths?: readonly string[];
  /** Hashing is slow, so by default it is done only for a workbook. */
  readonly hashes?: boolean;
  /** Work on the trades that can start while the scenarios are still being read. */
  prepare?(dayInPart: ClearingDay): void;
}

/** One clearing day from files on disk. */
export function loadPaths(
  invocation: Invocation,
  { paths = invocation.operands, hashes = invocation.has("xlsx"), prepare }: Loading = {},
): Promise<ClearingDay> {
  const [files, options] = [diskFiles(paths), loadOptions(invocation, hashes)];
  const elsewhere = readScenariosAside(files, options);
  return elsewhere ? loadDayAlongside(files, options, elsewhere, prepare) : loadDay(files, options);
}

/** A day, then the business day before if the operands hold that too. */
export function loadPathsWithPrevious(invocation: Invocation): Promise<ClearingDay[]> {
  const files = diskFiles(invocation.operands);
  const options = loadOptions(invocation, invocation.has("xlsx"));
  return loadDayAndPrevious(files, options, readScenariosAside(files, options));
}
