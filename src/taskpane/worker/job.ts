import type { ClearingDay } from "../../session/clearing-day";
import type { Settings } from "../../session/settings";

/** What a view is about. */
export interface Scope {
  /** The day that the user is looking at. */
  readonly day: ClearingDay;
  /** Every open day, oldest first. */
  readonly days: readonly ClearingDay[];
  readonly settings: Settings;
}

export interface Progress {
  readonly fraction: number;
  /** A file's or a sheet's name. */
  readonly detail?: string;
}

export interface JobContext extends Scope {
  progress(progress: Progress): void;
}

/** Work for the worker. Input and output are copied between threads, so they are plain data: no Decimal, no function. */
export type Job<Input, Output> = (input: Input, context: JobContext) => Output | Promise<Output>;
