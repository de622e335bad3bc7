import type { Day } from "../engine/calendar/day";
import type { Text } from "../engine/text";
import type { InputFile } from "./input-file";
import type { Layout } from "./layout";
import type { Table } from "./table";

/** The user's answers where a file is truly ambiguous. */
export interface ReadChoices {
  readonly decimalMark?: "." | ",";
  readonly dateOrder?: "day-first" | "month-first";
}

export interface ReadOptions extends ReadChoices {
  readonly signal?: AbortSignal;
  /** Keep CSCENARIOS as the file's own rows, one for each scenario and factor, in place of the matrices. */
  readonly longScenarios?: boolean;
}

/** What one file held. */
export interface FileContent {
  readonly tables: readonly Table[];
  /** The tables' layouts, whose keys find the duplicates when several files are joined. */
  readonly layouts?: readonly Layout[];
  /** The business day that the file reports on, if it belongs to one. */
  readonly date?: Day;
  readonly intraday?: boolean;
  /** Of two files with the same day and tables, the higher revision replaces the lower: a later time or version. */
  readonly revision?: number;
  /** Files with the same tables but different parts (segments, members) are joined, and never replace each other. */
  readonly part?: string;
  /** A day has one such file: another that differs from it is refused, not joined. */
  readonly whole?: boolean;
  /** Files of one batch were made together, and all take the date of the one with the most authority. */
  readonly batch?: { readonly name: string; readonly authority: number };
  readonly warnings?: readonly Text[];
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
