import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { SAMPLES } from "./expected";
import type { SampleTexts } from "./sample";

export const MONTH_ZIP = join(SAMPLES, "month.zip");

/** One session of the sample month, which QuantLib worked out: scripts/generator/month.py. */
export function monthTexts(date: string): SampleTexts {
  const entries = unzipSync(readFileSync(MONTH_ZIP), { filter: ({ name }) => name.startsWith(date) });
  return Object.fromEntries(
    Object.entries(entries).map(([name, bytes]) => [/\/(\w+)/.exec(name)![1], strFromU8(bytes)]),
  );
}
