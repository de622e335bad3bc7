import { isMainThread, workerData } from "node:worker_threads";
import { dispatch, withLanguage } from "./dispatch";
import { mayFillHeap, type Order, outOfMemory, runInThread } from "./memory-guard";
import { refusal, type Result } from "./run-command";
import { allowSecondThread, readForParent } from "./second-thread";
import { terminalOf } from "./terminal";

async function print({ status, stdout, stdoutPieces = [stdout], stderr }: Result): Promise<void> {
  process.exitCode = status;
  if (stderr !== "") process.stderr.write(stderr);
  for (const piece of stdoutPieces) {
    const fault = await new Promise((written) => process.stdout.write(piece, written));
    if (fault) return;
  }
}

async function run({ words, terminal }: Order): Promise<void> {
  allowSecondThread(__filename);
  await print(await dispatch(words, terminal));
}

async function main(): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no fault.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  const words = process.argv.slice(2);
  const order = { words, terminal: withLanguage(words, terminalOf(process)) };
  if (!mayFillHeap(words.slice(1))) return run(order);
  const status = await runInThread(__filename, order);
  if (status === undefined) await print(refusal(outOfMemory(), order.terminal));
  else process.exitCode = status;
}

if (!isMainThread && !("words" in workerData)) void readForParent();
else
  (isMainThread ? main() : run(workerData as Order)).catch((error: unknown) => {
    // Not status 1, which a nightly job would take for a difference.
    console.error("bme-margin: unexpected fault; please report it.", error);
    process.exitCode = 3;
  });
