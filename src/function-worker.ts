// The entry of the worker in which worksheet functions calculate.
import * as functions from "./functions";
import { serveJobs } from "./taskpane/worker/serve";
import type { Job } from "./taskpane/worker/job";
import { setSessionSource } from "./workbook/session-store";

export interface FunctionCall {
  readonly id: string;
  readonly operands: readonly unknown[];
  /** For each session text among the operands, the place of its day in the job's days. */
  readonly sessions: ReadonlyMap<string, number>;
}

const call: Job<FunctionCall, unknown> = ({ id, operands, sessions }, { days }) => {
  setSessionSource(async (text) => days[sessions.get(text) as number]);
  return (functions[id as keyof typeof functions] as (...values: unknown[]) => unknown)(...operands);
};

serveJobs(async () => call);
