import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import type { Profiler } from "node:inspector";
import { join } from "node:path";
import { distFolder } from "../scripts/project";
import { type Benchmark, median, scratchFolder, showMs, unpackedFullPack } from "./measure";

const RUNS = 7;
/** Inference cannot be switched off, so its time is that of the samples taken inside these functions. */
const INFERENCE = ["fitConventions", "couponSample"];

function profiledIrs(): { inferenceMs: number; wholeMs: number } {
  const folder = join(scratchFolder(), "profile");
  const command = [join(distFolder("cli"), "bme-margin.js"), "irs", unpackedFullPack(), "--json"];
  execFileSync(process.execPath, ["--cpu-prof", `--cpu-prof-dir=${folder}`, ...command]);
  // The first is the main thread's.
  const profile = JSON.parse(readFileSync(join(folder, readdirSync(folder).sort()[0]), "utf8")) as Profiler.Profile;
  rmSync(folder, { recursive: true });
  const inside = new Set<number>();
  for (const { id, callFrame, children = [] } of profile.nodes)
    if (inside.has(id) || INFERENCE.includes(callFrame.functionName))
      [id, ...children].forEach((each) => inside.add(each));
  if (inside.size === 0) throw new Error(`the profile has none of ${INFERENCE.join(", ")}`);
  const { samples = [], startTime, endTime } = profile;
  const wholeMs = (endTime - startTime) / 1000;
  return { inferenceMs: (wholeMs * samples.filter((id) => inside.has(id)).length) / samples.length, wholeMs };
}

export const benchmark: Benchmark = async () => {
  const runs = Array.from({ length: RUNS }, profiledIrs);
  const share = median(runs.map(({ inferenceMs, wholeMs }) => inferenceMs / wholeMs));
  return [
    {
      work: "Inferring conventions on the full day, which uses our defaults",
      ours: showMs(median(runs.map(({ inferenceMs }) => inferenceMs))),
      peer: `${showMs(median(runs.map(({ wholeMs }) => wholeMs)))} for the \`irs\` that it is part of`,
      result: `${(100 * share).toFixed(1)}%`,
      target: "at most 10%",
      holds: share <= 0.1,
    },
  ];
};
