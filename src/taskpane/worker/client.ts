import type { JobInput, JobName, JobOutput } from "./jobs";
import { type JobOptions, jobThread } from "./thread";

const run = jobThread(() => new Worker(new URL(/* webpackChunkName: "worker" */ "./worker", import.meta.url)));

/** Runs one of the pane's jobs off the main thread. */
export function runJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  options?: JobOptions,
): Promise<JobOutput<Name>> {
  return run(name, input, options) as Promise<JobOutput<Name>>;
}
