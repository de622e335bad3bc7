import { FailureError } from "../failure";
import { identityOf } from "../identity";
import type { Progress, Scope } from "./job";
import { packDay } from "./packed-day";
import type { Reply, Request } from "./protocol";

export interface JobOptions {
  readonly scope?: Scope;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** A cancelled job may run on for this long: ending the worker also throws away its compiled books. */
const GRACE_MS = 400;

interface Thread {
  readonly start: () => Worker;
  running?: { readonly worker: Worker; dayIds: readonly number[] };
}

function send(thread: Thread, job: string, input: unknown, scope: Scope | undefined): Worker {
  const running = (thread.running ??= { worker: thread.start(), dayIds: [] });
  const { worker, dayIds } = running;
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
  if (days) running.dayIds = days.map(({ id }) => id);
  return worker;
}

/** Settles when the worker is free again. */
function occupyWorker(
  thread: Thread,
  job: string,
  input: unknown,
  { scope, signal, onProgress }: JobOptions,
): Promise<unknown> {
  signal?.throwIfAborted();
  const worker = send(thread, job, input, scope);
  let grace: ReturnType<typeof setTimeout> | undefined;
  let onAbort = (): void => undefined;
  return new Promise((resolve, reject) => {
    const abandon = (reason: unknown): void => {
      worker.terminate();
      thread.running = undefined;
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

/** Runs each job in a worker, after those before it. A cancel rejects at once, with the signal's reason. */
export function jobThread(
  start: () => Worker,
): (job: string, input: unknown, options?: JobOptions) => Promise<unknown> {
  const thread: Thread = { start };
  let queue: Promise<unknown> = Promise.resolve();
  return (job, input, options = {}) => {
    const turn = queue.then(() => occupyWorker(thread, job, input, options));
    queue = turn.catch(() => undefined);
    return new Promise((resolve, reject) => {
      options.signal?.addEventListener("abort", () => reject(options.signal?.reason));
      turn.then(resolve, reject);
    });
  };
}
