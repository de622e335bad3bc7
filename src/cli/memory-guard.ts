import { statSync } from "node:fs";
import { getHeapStatistics } from "node:v8";
import { Worker } from "node:worker_threads";
import { sum } from "../engine/collections";
import { InputError } from "../engine/input-error";
import { diskFiles } from "./disk-files";
import type { Terminal } from "./terminal";

/** Generous: a zip of BME's files unpacks to fifteen times its size, and reconciling takes a few times the text. */
const [TEXT_PER_ZIP_BYTE, HEAP_PER_TEXT_BYTE] = [20, 4];

/** One command line, for the thread that runs it. */
export interface Order {
  readonly words: readonly string[];
  readonly terminal: Terminal;
}

export function outOfMemory(): InputError {
  return new InputError({
    en: "there is not enough memory for these files, and nothing was written: give fewer at a time, or allow more with NODE_OPTIONS=--max-old-space-size=8192",
    es: "no hay memoria suficiente para estos ficheros y no se ha escrito nada: use menos a la vez, o permita más con NODE_OPTIONS=--max-old-space-size=8192",
  });
}

/** Whether the files that these words name might fill the heap. */
export function mayFillHeap(words: readonly string[]): boolean {
  const textBytes = words.map((word) => {
    try {
      // A pipe can be read only once.
      if (statSync(word).isFIFO()) return 0;
      return sum(
        diskFiles([word]).map(
          ({ name, sizeBytes }) => sizeBytes * (/\.(zip|xlsx)$/i.test(name) ? TEXT_PER_ZIP_BYTE : 1),
        ),
      );
    } catch {
      return 0;
    }
  });
  return sum(textBytes) * HEAP_PER_TEXT_BYTE > getHeapStatistics().heap_size_limit;
}

/** A full heap aborts a process with no word of ours, but only ends a thread. Gives the exit status, or undefined for that. */
export function runInThread(script: string, order: Order): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    new Worker(script, { execArgv: [], workerData: order })
      .on("error", (error: NodeJS.ErrnoException) =>
        error.code === "ERR_WORKER_OUT_OF_MEMORY" ? resolve(undefined) : reject(error),
      )
      .on("exit", resolve);
  });
}
