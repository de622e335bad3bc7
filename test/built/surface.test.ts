// What users' workbooks and scripts depend on. A release may add to these snapshots, but not change or remove a line.
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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

const [SHIFTS, TRADES] = ["shifts.csv", "trades.csv"].map((name) => join(scratch, name));
beforeAll(() => {
  writeFileSync(SHIFTS, "Scenario;All\nUp;25\nDown;-25\n");
  writeFileSync(TRADES, "Contract;Side;Notional\nCSW10YE6M;pay;1000000\n");
});

/** Paths are within samples/. */
const RUNS: Record<string, string> = {
  reconcile: "sample.zip",
  irs: "sample.zip",
  evidence: "sample.zip --account HOUSE01",
  stress: "sample.zip",
  "what-if": `sample.zip --account CLIENT02 --trades ${TRADES} --remove T000026`,
  attribute: "sample.zip",
  "day-on-day": "sample.zip next-sample.zip",
  hedge: "sample.zip --account CLIENT02",
  "own-scenarios": `sample.zip --shifts ${SHIFTS}`,
  appendix: "2023",
  read: "messages/emir",
  "fi-margin": "fixed-income/positions.csv fixed-income/securities.csv --date 2026-06-16 --rate 0.036",
  "listed-margin": "listed",
  "repo-check": "repo-registration/legs.csv --date 2026-06-16 --maximum-term 730",
  netting: "netting/trades.csv",
  trades: "messages/iso15022",
  mt530: `holds/requests.csv --out ${join(scratch, "MT530.txt")}`,
  mirror: "messages/emir",
  "report-fields": "messages/clearing",
};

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
    const words = [join(distFolder("cli"), "bme-margin.js"), name, ...RUNS[name].split(" "), "--json"];
    const options = { cwd: projectPath("samples"), maxBuffer: 1 << 26 };
    const json = await new Promise<string>((resolve, reject) =>
      execFile(process.execPath, words, options, (_, stdout, stderr) =>
        stdout ? resolve(stdout) : reject(new Error(stderr)),
      ),
    );
    expect([...new Set(keyPaths(JSON.parse(json)))].sort()).toMatchSnapshot();
  });
});
