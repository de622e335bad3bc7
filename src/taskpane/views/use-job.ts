import { useEffect, useState } from "preact/hooks";
import { type Failure, failureOf } from "../failure";
import { runJob } from "../worker/client";
import type { Progress, Scope } from "../worker/job";
import type { JobInput, JobName, JobOutput } from "../worker/jobs";
import { jobKey } from "./job-key";

export type JobState<Output> =
  | { readonly status: "idle" }
  | { readonly status: "running"; readonly progress?: Progress; cancel(): void }
  | { readonly status: "cancelled"; retry(): void }
  | { readonly status: "failed"; readonly failure: Failure; retry(): void }
  | { readonly status: "done"; readonly output: Output };

const KEPT_OUTPUTS = 24;
/** So that going back to a tab is instant. */
const outputs = new Map<string, unknown>();

function keep(key: string, output: unknown): void {
  outputs.set(key, output);
  for (const oldest of outputs.keys()) if (outputs.size > KEPT_OUTPUTS) outputs.delete(oldest);
}

/**
 * Runs a job whenever its input, the days or the settings change; a null input runs nothing.
 * An output is only ever given for the very input that it was calculated from.
 */
export function useJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name> | null,
  scope?: Scope,
): JobState<JobOutput<Name>> {
  type State = JobState<JobOutput<Name>>;
  const key = input === null ? null : jobKey(name, input, scope);
  const [attempt, setAttempt] = useState(0);
  const [latest, setLatest] = useState<{ key: string; state: State }>();

  useEffect(() => {
    if (key === null || input === null) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const set = (state: State): void => (signal.aborted ? undefined : setLatest({ key, state }));
    const retry = (): void => setAttempt(attempt + 1);
    const cancel = (): void => {
      set({ status: "cancelled", retry });
      controller.abort();
    };
    if (outputs.has(key)) {
      set({ status: "done", output: outputs.get(key) as JobOutput<Name> });
      return undefined;
    }
    set({ status: "running", cancel });
    runJob(name, input, { scope, signal, onProgress: (progress) => set({ status: "running", progress, cancel }) }).then(
      (output) => {
        keep(key, output);
        set({ status: "done", output });
      },
      (error: unknown) => set({ status: "failed", failure: failureOf(error), retry }),
    );
    return () => controller.abort();
  }, [key, attempt]);

  if (key === null) return { status: "idle" };
  if (latest?.key === key) return latest.state;
  if (outputs.has(key)) return { status: "done", output: outputs.get(key) as JobOutput<Name> };
  return { status: "running", cancel: () => undefined };
}
