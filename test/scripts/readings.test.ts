import { readdirSync, readFileSync } from "node:fs";
import { pagesWithReadings } from "../../scripts/docs/readings-tables";
import { projectPath } from "../../scripts/project";
import { READINGS_BY_PAGE } from "../../src/engine/readings";
import { VALUATION_READINGS } from "../../src/engine/readings/irs";

const read = (...parts: string[]) => readFileSync(projectPath(...parts), "utf8");

test.each(Object.entries(pagesWithReadings()))("the readings in %s are what `npm run docs` writes", (name, text) => {
  expect(read("docs", name)).toBe(text);
});

test("no page keeps a table of readings by hand", () => {
  const pages = readdirSync(projectPath("docs")).filter((name) => name.endsWith(".md"));
  const withBases = pages.filter((name) => /\| (inferred|assumed) +\|/i.test(read("docs", name)));
  expect(withBases.sort()).toEqual(Object.keys(READINGS_BY_PAGE).sort());
});

test("the index lists every entry of every subject", () => {
  const subjects = readdirSync(projectPath("src/engine/readings")).filter((name) => name !== "reading.ts");
  const entries = subjects.flatMap((name) => read("src/engine/readings", name).match(/\babout\(/g) ?? []);
  expect(new Set(Object.values(READINGS_BY_PAGE).flat()).size).toBe(entries.length);
});

test("no circular gives the curves or the flows that count, so an auditor is told that they are assumed", () => {
  expect(VALUATION_READINGS.map(({ basis }) => basis)).toEqual(["assumed", "assumed"]);
});
