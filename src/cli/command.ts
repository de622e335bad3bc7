import type { Text } from "../engine/text";
import type { NumberRule } from "../formats/values/rules";
import type { Report } from "../report/report";
import type { ClearingDay } from "../session/clearing-day";
import type { SheetPlan } from "../workbook/sheet-plan";

export interface Flag {
  /** How help names its value, such as FILE. A flag with no value is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  /** The choices have synonyms, so the command reads the word itself. */
  readonly hasSynonyms?: boolean;
  readonly repeats?: boolean;
  readonly help: Text;
}

/** The words of one command line, already checked against the command's flags. */
export interface Invocation {
  readonly operands: readonly string[];
  /** What is odd in the numbers read so far. */
  readonly warnings: readonly Text[];
  /** Says how far long work has come, from 0 to 1, if the command runs on a terminal. */
  progress(fraction: number, detail: string): void;
  has(flag: string): boolean;
  text(flag: string): string | undefined;
  texts(flag: string): readonly string[];
  number(flag: string, rule?: NumberRule): number | undefined;
}

/** Each form is worked out only if it is asked for. */
export interface Outcome {
  json?(): unknown;
  /** In place of `json`, for output too large to hold as one string. */
  jsonPieces?(): Iterable<string>;
  reports(): readonly Report[];
  /** What --json prints on standard error. By default, the reports' warnings. */
  warnings?(): readonly Text[];
  /** The result sheets for --xlsx. By default, one for each report. */
  sheets?(): readonly SheetPlan[] | Promise<readonly SheetPlan[]>;
  /** Days whose data sheets go into the .xlsx too. */
  readonly days?: readonly ClearingDay[];
  /** Exit status 1. */
  readonly differencesFound?: boolean;
}

/** Every command also takes --json, --xlsx, --lang and --help. Bad input is an InputError, which gives exit status 2. */
export interface Command {
  /** Such as "PATH...". */
  readonly operands: string;
  readonly flags: Readonly<Record<string, Flag>>;
  run(invocation: Invocation): Promise<Outcome>;
}
