/** Long work written as a generator, which yields wherever it can be interrupted. */
export type Steps<Result> = Generator<void, Result, void>;

const SLICE_MILLISECONDS = 25;

export function runAtOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** A message, not a timer: browsers slow the timers of a hidden page, and the add-in runs on with its pane closed. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === "undefined") return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

let lastTurn: Promise<void> = Promise.resolve();

/** A task of the caller's own, queued only once the turn before has run, so that timers get in between the two. */
export function ownTurn(): Promise<void> {
  lastTurn = lastTurn.then(nextTask).then(nextTask);
  return lastTurn;
}

/** Runs in short slices, so that the pane stays responsive and Excel does not restart the add-in. */
export async function runInSlices<Result>(steps: Steps<Result>, signal?: AbortSignal): Promise<Result> {
  for (;;) {
    signal?.throwIfAborted();
    const deadline = performance.now() + SLICE_MILLISECONDS;
    do {
      const step = steps.next();
      if (step.done) return step.value;
    } while (performance.now() < deadline);
    await nextTask();
  }
}
