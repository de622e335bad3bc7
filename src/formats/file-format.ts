import type { Day } from "../engine/calendar/day";
import type { InputFile } from "./input-file";
import type { Table } from "./table";

/** The user's answers where a file is truly ambiguous. */
export interface ReadChoices {
  readonly decimalMark?: "." | ",";
  readonly dateOrder?: "day-first" | "month-first";
}

export interface ReadOptions extends ReadChoices {
  readonly signal?: AbortSignal;
}

/** What one file held. */
export interface FileContent {
  readonly tables: readonly Table[];
  /** The business day that the file reports on, if it belongs to one. */
  readonly date?: Day;
  readonly intraday?: boolean;
  readonly warnings?: readonly string[];
}

/** Enough of a file to tell what it is. */
export interface FileProbe {
  /** Without folders. */
  readonly baseName: string;
  /** The first few kilobytes, decoded. */
  readonly head: string;
}

/** One family of BME files. */
export interface FileFormat {
  recognises(probe: FileProbe): boolean;
  read(file: InputFile, probe: FileProbe, options: ReadOptions): Promise<FileContent>;
}
