import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { projectPath } from "../../scripts/project";
import { COMMANDS } from "../../src/cli/commands";
import { dispatch } from "../../src/cli/dispatch";
import { renderReport } from "../../src/cli/render-report";
import { PIPE, progressLine, terminalOf } from "../../src/cli/terminal";

const scratch = mkdtempSync(join(tmpdir(), "bme-terminal-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const narrow = { ...PIPE, columns: 80 };
/** A lone word, such as a path, is never broken. */
const tooWide = (text: string) => text.split("\n").filter((line) => line.length > 80 && /\S \S/.test(line));

describe.each(Object.entries(COMMANDS))("%s", (name, { example }) => {
  test("has help with an example that runs, and both fit 80 columns", async () => {
    const help = (await dispatch([name, "--help"], narrow)).stdout;
    expect(help.replaceAll(" \\\n  ", " ")).toContain(`bme-margin ${name} ${example}`);
    const words = example
      .split(" ")
      .map((word) =>
        word.startsWith("samples/") ? projectPath(word) : /\.(txt|xlsx)$/.test(word) ? join(scratch, word) : word,
      );
    const { status, stdout, stderr } = await dispatch([name, ...words], narrow);
    expect([status < 2, stderr]).toEqual([true, ""]);
    expect(tooWide(help + stdout)).toEqual([]);
  });
});

test("a table that is too wide goes on below, with its sentences under their rows and no figure broken", () => {
  const amounts = ["BME", "Ours", "Difference"].map((label) => ({ label, format: "amount" as const }));
  const columns = [
    { label: "Account", format: "text" as const },
    ...amounts,
    { label: "Cause", format: "text" as const },
  ];
  const rows = [["HOUSE01", 11_000_000, 12_000_000, 1_000_000, "One swap of the account is missing from the coupons."]];
  const report = { title: "T", tables: [{ title: "t", columns, rows }], notes: [], warnings: [] };
  expect(
    renderReport(report, { ...PIPE, columns: 40 })
      .split("\n")
      .slice(4),
  ).toEqual([
    "Account            BME           Ours",
    "-------            ---           ----",
    "HOUSE01  11,000,000.00  12,000,000.00",
    "",
    "Account    Difference",
    "-------    ----------",
    "HOUSE01  1,000,000.00",
    "    One swap of the account is missing",
    "    from the coupons.",
    "",
  ]);
});

test("--lang, else the locale, gives Spanish text; JSON stays as it is", async () => {
  const of = (env: object) => terminalOf({ env, stdout: {}, stderr: {} } as any);
  expect(
    [{ LANG: "es_ES.UTF-8" }, { LANG: "es_ES", LC_ALL: "C" }, { LANG: "et_EE" }].map((env) => of(env).language),
  ).toEqual(["es", "en", "en"]);
  const irs = ["irs", projectPath("samples/sample.zip")];
  expect((await dispatch([...irs, "--lang", "es"])).stdout).toMatch(/Garantía inicial de IRS[^]*11\.152\.720,09/);
  expect((await dispatch([...irs, "--lang=en"], of({ LANG: "es" }))).stdout).toContain("11,152,720.09");
  expect((await dispatch([...irs, "--lang", "es", "--json"])).stdout).toBe((await dispatch([...irs, "--json"])).stdout);
  expect((await dispatch(["nada", "--lang", "es"])).stderr).toContain("«nada» no es un comando");
});

test("progress shows only on a terminal, once the work is long, and is wiped at the end", () => {
  jest.useFakeTimers();
  const shown = [false, true].map((showsProgress) => {
    const written: string[] = [];
    const line = progressLine({ ...PIPE, showsProgress }, (text) => written.push(text));
    line.show(0.1, "early");
    jest.advanceTimersByTime(600);
    line.show(0.5, "CCOUPONS");
    line.clear();
    return written;
  });
  jest.useRealTimers();
  expect(shown).toEqual([[], ["\r\x1b[K50% CCOUPONS", "\r\x1b[K"]]);
});
