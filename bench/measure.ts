import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { unzipSync } from "fflate";
import { once } from "../src/engine/cache";
import type { ClearingDay } from "../src/session/clearing-day";
import { fullPackPath } from "../test/support/full-pack";

/** One row of the table in docs/performance.md. */
export interface Measurement {
  readonly work: string;
  readonly ours: string;
  readonly peer: string;
  /** The figure that the target is about, usually a ratio. */
  readonly result: string;
  readonly target: string;
  readonly holds: boolean;
}

/** Each file of bench/ exports one as `benchmark`. */
export type Benchmark = () => Promise<Measurement[]>;

export function median(values: readonly number[]): number {
  return [...values].sort((left, right) => left - right)[Math.floor(values.length / 2)];
}

/** The median of `runs` timings, after one that warms up. */
export async function medianMs(work: () => unknown, runs: number = 7): Promise<number> {
  await work();
  const timingsMs: number[] = [];
  for (let run = 0; run < runs; run++) {
    const startMs = performance.now();
    await work();
    timingsMs.push(performance.now() - startMs);
  }
  return median(timingsMs);
}

export function showMs(durationMs: number): string {
  return `${durationMs.toLocaleString("en-GB", { maximumSignificantDigits: 3 })} ms`;
}

/** Debian's Python, which has QuantLib. Returns what the script prints. */
export function runPython(...words: string[]): string {
  return execFileSync(process.env.BME_PYTHON ?? "/usr/bin/python3", words, { encoding: "utf8", maxBuffer: 1 << 28 });
}

/** Runs a script of bench/peers, and returns the JSON that it prints. */
export function runPeer<Printed>(script: string, ...operands: string[]): Printed {
  return JSON.parse(runPython(join(__dirname, "peers", script), ...operands)) as Printed;
}

/** Removed when the run ends. */
export const scratchFolder: () => string = once(() => {
  const folder = mkdtempSync(join(tmpdir(), "bme-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
});

export const unpackedFullPack: () => string = once(() => {
  const folder = join(scratchFolder(), "full");
  mkdirSync(folder);
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(fullPackPath("full.zip"))))) {
    writeFileSync(join(folder, basename(name)), bytes);
  }
  return folder;
});

/** The same day with nothing cached. Caches go by the identity of a day and of its tables' columns. */
export function uncached(day: ClearingDay): ClearingDay {
  return { ...day, tables: day.tables.map((table) => ({ ...table, columns: [...table.columns] })) };
}
