import { appendFileSync, cpSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { irsBesideDuckDb, type Run, runCommand, typical } from "./command";
import { type Benchmark, type Measurement, scratchFolder, showMs, unpackedFullPack } from "./measure";

const RUNS = 5;
const SCENARIOS = "CSCENARIOS-EOD.csv";
const MEGABYTE = 1024 * 1024;
/** A multiple of four, so that 29 February stays a date, and longer than the pack's history. */
const YEARS_BETWEEN_COPIES = 12;

/** The full pack with nine more copies of its history, each further in the past. The margin uses only the latest. */
function tenfoldPack(pack: string): string {
  const folder = join(scratchFolder(), "tenfold");
  cpSync(pack, folder, { recursive: true });
  const text = readFileSync(join(pack, SCENARIOS), "latin1");
  const history = text.split("\r\n").filter((line) => line.includes('"HIS"'));
  for (let copy = 1; copy < 10; copy++) {
    const moved = (_: string, year: string, rest: string): string => {
      const date = `${Number(year) - copy * YEARS_BETWEEN_COPIES}${rest}`;
      return `"HIS";${date};"${date}"`;
    };
    const lines = history.map((line) => line.replace(/"HIS";(\d{4})(-\d\d-\d\d);"[^"]*"/, moved));
    appendFileSync(join(folder, SCENARIOS), `${lines.join("\r\n")}\r\n`, "latin1");
  }
  return folder;
}

function tenfoldRows(pack: string, once: Run): Measurement[] {
  const folder = tenfoldPack(pack);
  const tenfold = typical(Array.from({ length: 3 }, () => runCommand("irs", folder)));
  const textMb = (statSync(join(folder, SCENARIOS)).size - statSync(join(pack, SCENARIOS)).size) / MEGABYTE;
  rmSync(folder, { recursive: true });
  if (tenfold.json !== once.json) throw new Error("older history changed the margin");
  // Unscaled and scaled shifts of 155 factors, as doubles.
  const matricesMb = (9 * 2520 * 155 * 2 * 8) / MEGABYTE;
  const growthMb = tenfold.peakMb - once.peakMb;
  return [
    {
      work: "Ten times the scenario rows, whole process",
      ours: showMs(tenfold.ms),
      peer: `${showMs(once.ms)} for the full pack`,
      result: `${(tenfold.ms / once.ms).toFixed(1)}x`,
      target: "at most 12x",
      holds: tenfold.ms <= 12 * once.ms,
    },
    {
      work: "Ten times the scenario rows, growth in peak memory",
      ours: `${growthMb.toFixed(0)} MB`,
      peer: `${matricesMb.toFixed(0)} MB of matrices, ${textMb.toFixed(0)} MB of text`,
      result: `${(growthMb / matricesMb).toFixed(1)}x the matrices`,
      target: "at most 3x the matrices",
      holds: growthMb <= 3 * matricesMb,
    },
  ];
}

export const benchmark: Benchmark = async () => {
  const pack = unpackedFullPack();
  const { ours, peerMs, peer } = irsBesideDuckDb(pack, RUNS);
  return [
    {
      work: "`bme-margin irs` on the unpacked full pack, whole process",
      ours: showMs(ours.ms),
      peer,
      result: `${(ours.ms / peerMs).toFixed(2)}x`,
      target: "none",
      holds: true,
    },
    {
      work: "The same, peak memory",
      ours: `${ours.peakMb.toFixed(0)} MB`,
      peer: "",
      result: `${ours.peakMb.toFixed(0)} MB`,
      target: "under 300 MB",
      holds: ours.peakMb < 300,
    },
    ...tenfoldRows(pack, ours),
  ];
};
