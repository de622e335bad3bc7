// Whole processes: the built command, and DuckDB as its peer in reading.
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { distFolder } from "../scripts/project";
import { median, showMs } from "./measure";

export interface Run {
  readonly ms: number;
  readonly peakMb: number;
  readonly json: string;
}

/** The built command, from starting Node to its exit. */
export function runCommand(...operands: string[]): Run {
  const words = ["--require", join(__dirname, "peers/peak-memory.js"), join(distFolder("cli"), "bme-margin.js")];
  const startMs = performance.now();
  const { status, output } = spawnSync(process.execPath, [...words, ...operands, "--json"], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    // Where it is set, Node parses a bundle of certificates at every start, which the command has no use for.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const ms = performance.now() - startMs;
  // Status 1 is a day with a break.
  if (status !== 0 && status !== 1) throw new Error(`bme-margin ${operands[0]} failed: ${output[2]}`);
  return { ms, peakMb: Number(output[3]) / 1024, json: output[1] ?? "" };
}

export function typical(runs: readonly Run[]): Run {
  return { ...runs[0], ms: median(runs.map((run) => run.ms)), peakMb: Math.max(...runs.map((run) => run.peakMb)) };
}

/** `irs` and DuckDB by turns, so that a busy spell slows both. The first pair only warms the file cache. */
export function irsBesideDuckDb(folder: string, runs: number): { ours: Run; peerMs: number; peer: string } {
  const load = (): string =>
    execFileSync(process.execPath, [join(__dirname, "peers/duckdb.js"), folder], { encoding: "utf8" });
  const pairs = Array.from({ length: runs + 1 }, () => ({
    ours: runCommand("irs", folder),
    peer: JSON.parse(load()) as { ms: number; version: string },
  })).slice(1);
  const peerMs = median(pairs.map(({ peer }) => peer.ms));
  const peer = `${showMs(peerMs)} for DuckDB ${pairs[0].peer.version} only to load the files`;
  return { ours: typical(pairs.map(({ ours }) => ours)), peerMs, peer };
}
