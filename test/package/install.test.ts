import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { projectPath } from "../../scripts/project";
import { readXlsx } from "../support/xlsx-reader";

const scratch = mkdtempSync(join(tmpdir(), "bme-package-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function run(folder: string, program: string, ...words: string[]) {
  try {
    return execFileSync(program, words, { cwd: folder, encoding: "utf8", stdio: "pipe" });
  } catch (error: any) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

function tarball() {
  run(projectPath(), "npm", "pack", "--pack-destination", scratch);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(".tgz"))!,
  );
}

const USE = `
const day = readDay("node_modules/bme-margin/samples/sample.zip");
const hvar: Promise<number> = day.then((loaded) => HVAR([["CLIENT02"]], [[registerDay(loaded)]]));
// @ts-expect-error A portfolio is a range, so this fails only if the types are there.
void (() => HVAR(5));
void hvar.then((value) => console.log(Math.round(value)));
`;
const IMPORTS = `import { readDay, registerDay } from "bme-margin";\nimport { HVAR } from "bme-margin/functions";\n`;

describe.each([
  ["npm pack", tarball],
  ["a git URL of the last commit", () => `git+${pathToFileURL(projectPath())}`],
])("installed from %s", (name, source) => {
  const folder = join(scratch, name.replaceAll(" ", "-"));
  const installed = (...parts: string[]) => join(folder, "node_modules/bme-margin", ...parts);
  const json = (command: string, sample: string, ...flags: string[]) =>
    JSON.parse(
      run(
        folder,
        join(folder, "node_modules/.bin/bme-margin"),
        command,
        installed("samples", sample),
        "--json",
        ...flags,
      ),
    );
  beforeAll(() => {
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), '{"name":"member","private":true}');
    run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source());
  }, 900_000);

  test("the command reconciles the sample", () => {
    const { checks } = json("reconcile", "sample.zip");
    expect(checks.filter((check: any) => check.status === "break")).toEqual([]);
    expect(checks.filter((check: any) => check.status === "match").length).toBeGreaterThan(20);
  });

  test("the command gives the history of the sample month", () => {
    const { days } = json("history", "month.zip");
    expect(days).toHaveLength(20);
    expect(days.slice(1).map((day: any) => day.outcome)).toEqual(Array(19).fill("matched"));
  });

  test("the command writes an account's evidence", () => {
    const { totalIm } = json("evidence", "sample.zip", "--account", "HOUSE01", "--xlsx", "evidence.xlsx");
    // QuantLib's figure, from samples/sample.expected.json.
    expect(Math.abs(totalIm - 11_152_720.09)).toBeLessThan(1);
    expect(readXlsx(readFileSync(join(folder, "evidence.xlsx"))).sheetNames).toEqual(
      expect.arrayContaining(["Cover", "Margin", "Ranking"]),
    );
  });

  test("the changelog is in the package", () => {
    expect(readdirSync(installed())).toContain("CHANGELOG.md");
  });

  test.each(["mts", "cts"])("the typed library imports from a .%s file", (extension) => {
    writeFileSync(join(folder, `use.${extension}`), IMPORTS + USE);
    const options = ["--strict", "--module", "node16", "--target", "es2022"];
    run(folder, process.execPath, projectPath("node_modules/typescript/bin/tsc"), ...options, `use.${extension}`);
    expect(run(folder, process.execPath, `use.${extension.replace("t", "j")}`).trim()).toBe("491653");
  });
});
