// What users' workbooks and scripts depend on. A release may add to these snapshots, but not change or remove a line.
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { distFolder, projectPath } from "../../scripts/project";
import { COMMANDS } from "../../src/cli/commands";
import { flagUsage } from "../../src/cli/help-text";
import { COMMON_FLAGS } from "../../src/cli/run-command";

const load = createRequire(projectPath("package.json"));
const scratch = mkdtempSync(join(tmpdir(), "bme-surface-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function keyPaths(value: unknown, path = ""): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => keyPaths(item, `${path}[]`));
  if (value === null || typeof value !== "object") return [];
  return Object.entries(value).flatMap(([key, inner]) => [`${path}.${key}`, ...keyPaths(inner, `${path}.${key}`)]);
}

test("functions and their arguments", () => {
  const { functions } = JSON.parse(readFileSync(join(distFolder("add-in"), "functions.json"), "utf8"));
  const shape = ({ type = "any", dimensionality }: any) => type + (dimensionality === "matrix" ? "[][]" : "");
  const signatures = functions.map(({ id, parameters, result }: any) => {
    const listed = parameters.map((each: any) => `${each.name}${each.optional ? "?" : ""}: ${shape(each)}`);
    return `${id}(${listed.join(", ")}): ${shape(result)}`;
  });
  expect(signatures.sort()).toMatchSnapshot();
});

test.each(["bme-margin", "bme-margin/functions"])("the exports of %s", (name) => {
  expect(Object.keys(load(name)).sort()).toMatchSnapshot();
});

describe.each(Object.keys(COMMANDS))("the command %s", (name) => {
  test("operands and flags", async () => {
    const { operands, flags } = (await COMMANDS[name].load()).command;
    const usages = Object.entries({ ...COMMON_FLAGS, ...flags }).map(([flag, rule]) => flagUsage(flag, rule));
    expect([operands, ...usages.sort()]).toMatchSnapshot();
  });

  test("JSON keys", async () => {
    const example = COMMANDS[name].example
      .split(" ")
      .map((word) => (word.startsWith("samples/") ? projectPath(word) : word));
    const words = [join(distFolder("cli"), "bme-margin.js"), name, ...example, "--json"];
    const options = { cwd: scratch, maxBuffer: 1 << 26 };
    const json = await new Promise<string>((resolve, reject) =>
      execFile(process.execPath, words, options, (_, stdout, stderr) =>
        stdout ? resolve(stdout) : reject(new Error(stderr)),
      ),
    );
    expect([...new Set(keyPaths(JSON.parse(json)))].sort()).toMatchSnapshot();
  });
});
