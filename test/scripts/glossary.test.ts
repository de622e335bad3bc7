import { readdirSync, readFileSync } from "node:fs";
import { projectPath } from "../../scripts/project";

const [, termsTable] = readFileSync(projectPath("docs/glossary.md"), "utf8").toLowerCase().split("\n## ");
const terms = [...termsTable.matchAll(/^\| (.+?) \| (.+?) \| .+? \|(.*)\|$/gm)]
  .slice(1)
  .map(([, english, spanish, not]) => ({ english, spanish, rejected: not.trim().split(", ").filter(Boolean) }));

// formats/own holds the headings that users may type, and the names of the regulations' fields.
const sources = (readdirSync(projectPath("src"), { recursive: true }) as string[])
  .filter((name) => /\.tsx?$/.test(name) && !/^formats[/\\]own[/\\]/.test(name))
  .map((name) => ({ name, text: readFileSync(projectPath("src", name), "utf8").toLowerCase() }));

test.each(terms.flatMap(({ rejected, spanish }) => rejected.map((word) => [word, spanish])))(
  'no Spanish text says "%s" for "%s"',
  (word) => {
    const pattern = new RegExp(`\\b${word}(e?s)?\\b`);
    expect(sources.filter(({ text }) => pattern.test(text)).map(({ name }) => name)).toEqual([]);
  },
);

test("a label that is a term of the glossary has the glossary's Spanish", () => {
  const labels = sources.flatMap(({ name, text }) =>
    [...text.matchAll(/\ben: "([^"]+)",\s*es: "([^"]+)"/g)].map(([, en, es]) => ({ name, en, es })),
  );
  // In these the English word is a verb.
  const verbs = ["leyendo", "retener", "difieren"];
  const ofTerms = labels.filter(({ en, es }) => !verbs.includes(es) && terms.some(({ english }) => english === en));
  const strays = ofTerms.filter(({ en, es }) => !terms.some((term) => term.english === en && term.spanish === es));
  expect(ofTerms.length).toBeGreaterThan(20);
  expect(strays).toEqual([]);
});
