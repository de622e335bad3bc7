import { readFileSync } from "node:fs";
import { EMIR_LAYOUTS } from "../../src/formats/emir/layouts";
import { headerKey } from "../../src/formats/header";
import { REGIMES } from "../../src/session/regulatory/regimes";
import { referencePath } from "../support/full-pack";

const textOf = (name: string) => readFileSync(referencePath("specs", name), "utf8");

test.each([
  ["EMIR", "emir-reporting.I-GEN-02-2021.txt", 129],
  ["SFTR", "sftr-reporting.I-VRF-01-2021.txt", 90],
] as const)("%s has a name and a rule for each field that its instruction numbers", (name, file, count) => {
  const printed = [...textOf(file).matchAll(/^(\d\.\d+)\t/gm)].map(([, number]) => number);
  expect(printed).toHaveLength(count);
  expect(REGIMES[name].fields.map(({ number }) => number)).toEqual(printed);
  expect(Object.keys(REGIMES[name].mapping).sort()).toEqual(printed.sort());
});

test("the four EMIR Refit layouts have the instruction's columns, in its order", () => {
  const sections = textOf("emir-refit-files.I-GEN-03-2025.txt")
    .split(/^#+ 3\.\d /m)
    .slice(1);
  const printed = sections.map((section) =>
    [...section.matchAll(/^(?:\d_\d+_?|-|)\t([^\t\n]+)/gm)].map(([, name]) => headerKey(name)),
  );
  expect(EMIR_LAYOUTS.map(({ fields }) => fields.map(({ name }) => headerKey(name)))).toEqual(printed);
});
