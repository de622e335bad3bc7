import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { referencePages } from "../../scripts/docs/pages";
import { distFolder, projectPath } from "../../scripts/project";

const pages = readdirSync(projectPath("docs")).filter((name) => name.endsWith(".md"));
const read = (...parts: string[]) => readFileSync(projectPath(...parts), "utf8");

test("the reference pages are what `npm run docs` writes", async () => {
  const written = await referencePages(read(distFolder("add-in"), "functions.json"));
  for (const [name, text] of Object.entries(written)) expect(read("docs", name)).toBe(text);
});

test("the README lists every page", () => {
  expect(pages.filter((name) => !read("README.md").includes(`(docs/${name})`))).toEqual([]);
});

test.each(["README.md", "CONTRIBUTING.md", ...pages.map((name) => join("docs", name))])(
  "the links and source paths in %s exist",
  (page) => {
    const links = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
      join(dirname(page), target),
    );
    const paths = [...read(page).matchAll(/`((?:src|test|bench|scripts|samples)\/[\w./-]*)`/g)].map(([, path]) => path);
    expect([...links, ...paths].filter((path) => !existsSync(projectPath(path)))).toEqual([]);
  },
);
