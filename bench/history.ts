import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { addBusinessDays } from "../src/engine/calendar/business-calendar";
import { dayOf, isoDay } from "../src/engine/calendar/day";
import { TARGET } from "../src/engine/calendar/target";
import { runCommand, typical } from "./command";
import { type Benchmark, scratchFolder, showMs, unpackedFullPack } from "./measure";

const DAYS = 20;
const PACK_DAY = dayOf(2026, 7, 22);

/** The full day under the dates of twenty sessions. Its figures are right for one alone, so the others break. */
function writeMonth(month: string): string[] {
  const days = Array.from({ length: DAYS }, (_, back) => isoDay(addBusinessDays(TARGET, PACK_DAY, -back)));
  const stamp = (day: string): string => `;${day};${day}T`;
  for (const day of days) mkdirSync(join(month, day), { recursive: true });
  for (const name of readdirSync(unpackedFullPack())) {
    const text = readFileSync(join(unpackedFullPack(), name), "latin1");
    for (const day of days)
      writeFileSync(join(month, day, name), text.replaceAll(stamp(days[0]), stamp(day)), "latin1");
  }
  return days.map((day) => join(month, day));
}

export const benchmark: Benchmark = async () => {
  const month = join(scratchFolder(), "month");
  const days = writeMonth(month);
  const one = typical([days[5], days[10], days[15]].map((day) => runCommand("reconcile", day)));
  const all = runCommand("history", month);
  rmSync(month, { recursive: true });
  if ((JSON.parse(all.json) as { days: unknown[] }).days.length !== DAYS) throw new Error("history lost a day");
  return [
    {
      work: "`history` of 20 full days, whole process",
      ours: showMs(all.ms),
      peer: `${showMs(one.ms)} for \`reconcile\` on one of them`,
      result: `${(all.ms / one.ms).toFixed(1)}x`,
      target: "at most 15x",
      holds: all.ms <= 15 * one.ms,
    },
    {
      work: "The same, peak memory",
      ours: `${all.peakMb.toFixed(0)} MB`,
      peer: `${one.peakMb.toFixed(0)} MB`,
      result: `${(all.peakMb / one.peakMb).toFixed(2)}x`,
      target: "at most 1.5x",
      holds: all.peakMb <= 1.5 * one.peakMb,
    },
  ];
};
