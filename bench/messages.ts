import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readMessages } from "../src/formats/iso15022/read-messages";
import { type Benchmark, median, showMs } from "./measure";

const COUNT = 30_000;
const MOST_TIMES = 8;

/** The sample's messages over and over, each with a reference of its own. */
function manyMessages(): string {
  const sample = readFileSync(join(__dirname, "../samples/messages/iso15022/MT518.txt"), "utf8").split(/(?=\{1:)/);
  return Array.from({ length: COUNT }, (_, at) =>
    sample[at % sample.length].replace(/SEME\/\/\w+/, `SEME//260715${String(at).padStart(10, "0")}`),
  ).join("");
}

/** Processor time, which other work on the machine disturbs less than the clock's. */
function processorMs(work: () => unknown): number {
  const timings = [1, 2, 3].map(() => {
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return median(timings);
}

export const benchmark: Benchmark = async () => {
  const text = manyMessages();
  const oursMs = processorMs(() => readMessages(text, "MT518.txt"));
  const peerMs = processorMs(() =>
    text.split("\n").reduce((tags, line) => tags + Number(/^:(\d\d[A-Z]?):(.*)/.exec(line) !== null), 0),
  );
  return [
    {
      work: "Read and validate 30,000 MT518, processor time",
      ours: showMs(oursMs),
      peer: `${showMs(peerMs)} only to find each line's tag`,
      result: `${(oursMs / peerMs).toFixed(1)}x`,
      target: `at most ${MOST_TIMES}x`,
      holds: oursMs <= MOST_TIMES * peerMs,
    },
  ];
};
