import { readFileSync } from "node:fs";
import { READINGS_BY_PAGE } from "../../src/engine/readings";
import type { Reading } from "../../src/engine/readings/reading";
import { english } from "../../src/engine/text";
import { projectPath } from "../project";
import { markdownTable } from "./markdown";

const START = "<!-- Written by `npm run docs` from src/engine/readings. -->";
const END = "<!-- End of the readings. -->";

function row({ point, basis, reading, detail }: Reading): string[] {
  // A note carries on from its point, so it may start in lower case. Formulas keep theirs.
  const sentence = english(reading).replace(/^(?!t |k |max\()[a-z]/, (letter) => letter.toUpperCase());
  return [english(point), basis, detail === undefined ? sentence : `${sentence} ${detail}`];
}

function withTable(name: string, readings: readonly Reading[]): string {
  const page = readFileSync(projectPath("docs", name), "utf8");
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`docs/${name} needs the lines ${START} and ${END}`);
  const table = markdownTable(["Point", "Basis", "Reading"], readings.map(row));
  return [page.slice(0, start) + START, table, page.slice(end)].join("\n\n");
}

/** Each page that lists readings, by file name, with its table brought up to date. */
export function pagesWithReadings(): Record<string, string> {
  return Object.fromEntries(
    Object.entries(READINGS_BY_PAGE).map(([name, readings]) => [name, withTable(name, readings)]),
  );
}
