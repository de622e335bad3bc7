import { isMainThread } from "node:worker_threads";
import { dispatch } from "./dispatch";
import { allowSecondThread, readForParent } from "./second-thread";

async function main(): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no fault.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  allowSecondThread(__filename);
  const { status, stdout, stdoutPieces = [stdout], stderr } = await dispatch(process.argv.slice(2));
  process.exitCode = status;
  if (stderr !== "") process.stderr.write(stderr);
  for (const piece of stdoutPieces) {
    const fault = await new Promise((written) => process.stdout.write(piece, written));
    if (fault) return;
  }
}

if (isMainThread)
  main().catch((error: unknown) => {
    // Not status 1, which a nightly job would take for a difference.
    console.error("bme-margin: unexpected fault; please report it.", error);
    process.exitCode = 3;
  });
else void readForParent();
