import { availableParallelism } from "node:os";
import { parentPort, Worker, workerData } from "node:worker_threads";
import type { InputFile } from "../formats/input-file";
import { isNumberColumn } from "../formats/table";
import type { Elsewhere, FileOptions, ReadFile } from "../session/loading/read-files";
import { diskFile } from "./disk-files";

/** Below this, starting a thread costs more than it saves. */
const WORTHWHILE_BYTES = 16 * 1024 * 1024;

interface Order {
  readonly path: string;
  readonly options: FileOptions;
}

let script: string | undefined;

/** Names the script that calls `readForParent` when it is run as a thread. Until then, everything is read in turn. */
export function allowSecondThread(path: string): void {
  script = path;
}

/** CSCENARIOS is nine tenths of a day, so it is read on another core while this one reads and values the trades. */
export function readScenariosAside(
  files: readonly InputFile[],
  options: FileOptions,
): Pick<Elsewhere, "file" | "content"> | undefined {
  const file = files.find(
    ({ name, sizeBytes }) => sizeBytes >= WORTHWHILE_BYTES && /CSCENARIOS[^/\\]*\.csv$/i.test(name),
  );
  if (script === undefined || !file || availableParallelism() < 2) return undefined;
  const order: Order = { path: file.name, options: { ...options, onProgress: undefined } };
  const worker = new Worker(script, { execArgv: [], workerData: order });
  const content = new Promise<ReadFile | undefined>((resolve) => {
    for (const failure of ["error", "messageerror", "exit"]) worker.once(failure, () => resolve(undefined));
    worker.once("message", resolve);
  });
  // A load that is refused for another file must not wait for this one.
  worker.unref();
  return {
    file,
    content() {
      worker.ref();
      return content;
    },
  };
}

/** A fault ends the thread with no answer. The main thread then reads the file itself, and so reports the fault. */
export async function readForParent(): Promise<void> {
  const { path, options } = workerData as Order;
  const { readFiles } = await import("../session/loading/read-files");
  const { read } = await readFiles([diskFile(path)], options);
  if (read.length !== 1) return;
  // The matrices are handed over, not copied.
  const columns = read[0].tables.flatMap((table) => table.columns.filter(isNumberColumn));
  parentPort?.postMessage(read[0], [...new Set(columns.map(({ values }) => values.buffer as ArrayBuffer))]);
}
