import { createReadStream } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { inferSchema, initParser, type Parser } from "udsv";
import { diskFile } from "../src/cli/disk-files";
import { loadDay } from "../src/session/load-days";
import { type Benchmark, medianMs, showMs, unpackedFullPack } from "./measure";

const RUNS = 3;

async function splitWithUdsv(path: string): Promise<number> {
  let parser: Parser | undefined;
  let rowCount = 0;
  for await (const chunk of createReadStream(path, "utf8") as AsyncIterable<string>) {
    parser ??= initParser(inferSchema(chunk));
    parser.chunk<string[]>(chunk, parser.stringArrs, () => void rowCount++);
  }
  parser?.end();
  return rowCount;
}

function splitWithPapaparse(path: string): Promise<number> {
  let rowCount = 0;
  return new Promise((resolve, reject) =>
    Papa.parse(createReadStream(path, "utf8"), {
      delimiter: ";",
      chunk: ({ data }) => (rowCount += data.length),
      complete: () => resolve(rowCount),
      error: reject,
    }),
  );
}

/** Why the reader has a scanner of its own. The libraries only split the rows; ours also types, checks and pivots them. */
export const benchmark: Benchmark = async () => {
  const path = join(unpackedFullPack(), "CSCENARIOS-EOD.csv");
  const oursMs = await medianMs(() => loadDay([diskFile(path)]), RUNS);
  const peers = {
    uDSV: await medianMs(() => splitWithUdsv(path), RUNS),
    "Papa Parse": await medianMs(() => splitWithPapaparse(path), RUNS),
  };
  return Object.entries(peers).map(([library, peerMs]) => ({
    work: "CSCENARIOS typed, checked and pivoted, warm",
    ours: showMs(oursMs),
    peer: `${showMs(peerMs)} for ${library} to split it into strings`,
    result: `${(oursMs / peerMs).toFixed(2)}x`,
    target: "under 1x, or the library should be used",
    holds: oursMs < peerMs,
  }));
};
