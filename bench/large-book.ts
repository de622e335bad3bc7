import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { projectPath } from "../scripts/project";
import { fullPackPath } from "../test/support/full-pack";
import { irsBesideDuckDb, type Run, runCommand, typical } from "./command";
import { type Benchmark, runPython, scratchFolder, showMs, unpackedFullPack } from "./measure";

const RUNS = 3;

/** Works on the full day with its 173 swaps so many times over. The files are too large to keep. */
function withBook<Result>(times: number, work: (folder: string) => Result): Result {
  const folder = join(scratchFolder(), "large");
  mkdirSync(folder);
  runPython(projectPath("scripts/generator"), "large-day", fullPackPath("full.zip"), String(times), folder);
  const result = work(folder);
  rmSync(folder, { recursive: true });
  return result;
}

/** A time means nothing unless the margin is right: so many copies of a book have so many times its base IM. */
function requireMultiple(run: Run, single: Run, times: number): void {
  const baseIms = ({ json }: Run): number[] =>
    (JSON.parse(json) as { accounts: { baseIm: number }[] }).accounts.map(({ baseIm }) => baseIm);
  const found = baseIms(run);
  if (!baseIms(single).every((baseIm, account) => Math.abs(found[account] / (times * baseIm) - 1) < 1e-6))
    throw new Error(`the base IM of ${times} copies of the book is not ${times} times its own`);
}

export const benchmark: Benchmark = async () => {
  const single = runCommand("irs", unpackedFullPack());
  const { ours, peerMs, peer } = withBook(60, (folder) => irsBesideDuckDb(folder, RUNS));
  const doubled = withBook(120, (folder) => typical(Array.from({ length: RUNS }, () => runCommand("irs", folder))));
  requireMultiple(ours, single, 60);
  requireMultiple(doubled, single, 120);
  return [
    {
      work: "`irs` on 10,380 swaps, whole process",
      ours: showMs(ours.ms),
      peer,
      result: `${(ours.ms / peerMs).toFixed(2)}x`,
      target: "at most 0.7x",
      holds: ours.ms <= 0.7 * peerMs,
    },
    {
      work: "The same, peak memory",
      ours: `${ours.peakMb.toFixed(0)} MB`,
      peer: "",
      result: `${ours.peakMb.toFixed(0)} MB`,
      target: "under 600 MB",
      holds: ours.peakMb < 600,
    },
    {
      work: "`irs` on 20,760 swaps",
      ours: `${showMs(doubled.ms)}, ${doubled.peakMb.toFixed(0)} MB`,
      peer: `${showMs(ours.ms)} for 10,380`,
      result: `${(doubled.ms / ours.ms).toFixed(2)}x`,
      target: "at most 2.3x",
      holds: doubled.ms <= 2.3 * ours.ms,
    },
  ];
};
