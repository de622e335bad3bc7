import { readFileSync } from "node:fs";
import { referencePages } from "../../scripts/docs/pages";
import { distFolder, projectPath } from "../../scripts/project";

const read = (...parts: string[]) => readFileSync(projectPath(...parts), "utf8");

test("the reference pages are what `npm run docs` writes", async () => {
  const written = await referencePages(read(distFolder("add-in"), "functions.json"));
  for (const [name, text] of Object.entries(written)) expect(read("docs", name)).toBe(text);
});
