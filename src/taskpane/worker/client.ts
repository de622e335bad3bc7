import { FailureError } from "../failure";
import { identityOf } from "../identity";
import type { Progress, Scope } from "./job";
import type { JobInput, JobName, JobOutput } from "./jobs";
import { packDay } from "./packed-day";
import type { Reply, Request } from "./protocol";

export interface JobOptions {
  readonly scope?: Scope;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** A cancelled job may run on for this long: ending the worker also throws away its compiled books. */
const GRACE_MS = 400;

let thread: { readonly worker: Worker; dayIds: readonly number[] } | undefined;
let queue: Promise<unknown> = Promise.resolve();

function endThread(): void {
  thread?.worker.terminate();
  thread = undefined;
}

function send(job: string, input: unknown, scope: Scope | undefined): Worker {
  thread ??= { worker: new Worker(new URL(/* webpackChunkName: "worker" */ "./worker", import.meta.url)), dayIds: [] };
  const { worker, dayIds } = thread;
  const days = scope?.days.map((day) => ({
    id: identityOf(day),
    day: dayIds.includes(identityOf(day)) ? undefined : packDay(day),
  }));
  const request: Request = {
    job,
    input,
    scope: scope && days && { dayId: identityOf(scope.day), days, settings: scope.settings },
  };
  worker.postMessage(request);
  if (days) thread.dayIds = days.map(({ id }) => id);
  return worker;
}

/** Settles when the worker is free again. */
function occupyWorker(job: string, input: unknown, { scope, signal, onProgress }: JobOptions): Promise<unknown> {
  signal?.throwIfAborted();
  const worker = send(job, input, scope);
  let grace: ReturnType<typeof setTimeout> | undefined;
  let onAbort = (): void => undefined;
  return new Promise((resolve, reject) => {
    const abandon = (reason: unknown): void => {
      endThread();
      reject(reason);
    };
    onAbort = () => (grace = setTimeout(() => abandon(signal?.reason), GRACE_MS));
    signal?.addEventListener("abort", onAbort);
    worker.onerror = (event) =>
      abandon(new Error(event.message || "the calculation could not start: is the add-in's site reachable?"));
    worker.onmessageerror = () => abandon(new Error("the result was too large to pass to the pane"));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("output" in data) resolve(data.output);
      else if ("failure" in data) reject(new FailureError(data.failure));
      else if (!signal?.aborted) onProgress?.(data.progress);
    };
  }).finally(() => {
    clearTimeout(grace);
    signal?.removeEventListener("abort", onAbort);
  });
}

/** Runs a job off the main thread, after those before it. A cancel rejects at once, with the signal's reason. */
export function runJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  options: JobOptions = {},
): Promise<JobOutput<Name>> {
  const turn = queue.then(() => occupyWorker(name, input, options)) as Promise<JobOutput<Name>>;
  queue = turn.catch(() => undefined);
  return new Promise((resolve, reject) => {
    options.signal?.addEventListener("abort", () => reject(options.signal?.reason));
    turn.then(resolve, reject);
  });
}
