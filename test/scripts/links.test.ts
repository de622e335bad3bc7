import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { projectPath } from "../../scripts/project";

const manual = readdirSync(projectPath("docs")).map((name) => `docs/${name}`);
const pages = ["README.md", "CHANGELOG.md", "CONTRIBUTING.md", "samples/README.md", ...manual].filter((name) =>
  name.endsWith(".md"),
);
const read = (path: string) => readFileSync(projectPath(path), "utf8");
const found = (page: string, pattern: RegExp) => [...read(page).matchAll(pattern)].map(([, text]) => text);

/** As GitHub names them. */
const anchorsOf = (page: string) =>
  found(page, /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

function leadsSomewhere(page: string, link: string) {
  const [file, anchor] = link.split("#");
  const target = file ? join(dirname(page), file) : page;
  return existsSync(projectPath(target)) && (!anchor || anchorsOf(target).includes(anchor));
}

test("the README lists every page", () => {
  expect(manual.filter((page) => page.endsWith(".md") && !read("README.md").includes(`(${page})`))).toEqual([]);
});

test.each(pages)("the links, headings and source paths that %s names exist", (page) => {
  expect(found(page, /\]\((?!https?:)([^)]+)/g).filter((link) => !leadsSomewhere(page, link))).toEqual([]);
  const paths = found(page, /`((?:src|test|bench|scripts|samples)\/[\w./-]*)`/g);
  expect(paths.filter((path) => !existsSync(projectPath(path)))).toEqual([]);
});
