import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { command as appendix } from "../../src/cli/commands/appendix";
import { command as reconcile } from "../../src/cli/commands/reconcile";
import { runCommand } from "../../src/cli/run-command";
import { VERSION } from "../../src/version";
import { expectedResults } from "../support/expected";
import { editRows, SAMPLE_ZIP, type SampleTexts, sampleTexts, withoutFiles } from "../support/sample";

const scratch = mkdtempSync(join(tmpdir(), "reconcile-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function folderOf(texts: SampleTexts) {
  const folder = mkdtempSync(join(scratch, "day-"));
  for (const [name, text] of Object.entries(texts)) writeFileSync(join(folder, `${name}-EOD.csv`), text);
  return folder;
}

describe("reconcile", () => {
  const quick = () => withoutFiles(sampleTexts(), "CSCENARIOS");

  test("the sample matches", async () => {
    const { status, stdout, stderr } = await runCommand(reconcile, [SAMPLE_ZIP, "--json", "--strict"]);
    const { checks } = JSON.parse(stdout);
    expect([status, stderr]).toEqual([0, ""]);
    expect(checks).toContainEqual({
      account: "HOUSE01",
      measure: "IM total",
      ours: expect.closeTo(11152720.09, 1),
      reported: 11152720.09,
      difference: expect.closeTo(0, 1),
      status: "match",
      cause: null,
    });
  });

  test("a break gives status 1 and its cause once, until the tolerance allows it", async () => {
    const raised = (row: any) => ({
      ...row,
      "PSA Amount": Number(row["PSA Amount"]) + (row.MarginAccount === "CLIENT01" ? 10 : 0),
    });
    const folder = folderOf(editRows(quick(), "CTOTALINITIALMARGIN", raised));
    const { status, stdout } = await runCommand(reconcile, [folder]);
    expect([status, stdout.match(/^CLIENT01 +PSA +BME's PSA of 89,549.98 is 10.00 away/gm)?.length]).toEqual([1, 1]);
    expect((await runCommand(reconcile, [folder, "--tolerance", "11"])).status).toBe(0);
    expect((await runCommand(reconcile, [folder, "--relative-tolerance", "0.001"])).status).toBe(0);
  });

  test("what is unchecked is warned of, and fails a strict run", async () => {
    const folder = folderOf(quick());
    expect(await runCommand(reconcile, [folder, "--json"])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("not everything could be checked"),
    });
    expect((await runCommand(reconcile, [folder, "--strict"])).status).toBe(1);
  });

  test("files that allow no check are not a success", async () => {
    const { CSENSITIVITY, CMARGINPARAMETERS } = sampleTexts();
    expect(await runCommand(reconcile, [folderOf({ CSENSITIVITY, CMARGINPARAMETERS })])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/nothing could be checked .*CTOTALINITIALMARGIN/),
    });
  });

  test("our figures are shown, unchecked, when BME's have not come", async () => {
    // The scaled shifts are a figure of BME's that can be checked.
    const plain = editRows(sampleTexts(), "CSCENARIOS", (row) => ({ ...row, "IRT Shift Scalated": "" }));
    const { CSENSITIVITY, CMARGINPARAMETERS, CSCENARIOS } = plain;
    const folder = folderOf({ CSENSITIVITY, CMARGINPARAMETERS, CSCENARIOS });
    const { status, stdout, stderr } = await runCommand(reconcile, [folder, "--json", "--strict"]);
    const { checks } = JSON.parse(stdout);
    expect([...new Set(checks.map((check: any) => check.status))]).toEqual(["unchecked"]);
    expect(
      checks.find((check: any) => check.account === "HOUSE01" && check.measure.startsWith("HVaR")).ours,
    ).toBeCloseTo(expectedResults().accounts[0].hvarDeltaGamma, 0);
    expect([status, stderr]).toEqual([1, expect.stringContaining("Nothing could be checked")]);
  });

  test("a negative tolerance is refused", async () => {
    expect((await runCommand(reconcile, [SAMPLE_ZIP, "--tolerance=-1"])).stderr).toContain("--tolerance: expected");
  });

  test("the audit sheet has each file's hash, the parameters, the readings and the version", async () => {
    const path = join(scratch, "audit.xlsx");
    await runCommand(reconcile, [folderOf(quick()), "--xlsx", path, "--tolerance", "2.5"]);
    const parts = unzipSync(readFileSync(path));
    const words = ["xl/sharedStrings.xml", "xl/worksheets/sheet1.xml"]
      .map((name) => strFromU8(parts[name] ?? new Uint8Array()))
      .join("");
    const hashes = Object.values(quick()).map((text) => createHash("sha256").update(text).digest("hex"));
    for (const expected of [
      ...hashes,
      `bme-margin ${VERSION}`,
      "Solvency multiplier",
      "2.5, or 0.000001",
      "Bucket weights",
    ]) {
      expect(words).toContain(expected);
    }
  });
});

describe("appendix", () => {
  const figuresOf = async (...words: string[]) =>
    JSON.parse((await runCommand(appendix, [...words, "--json"])).stdout).figures;

  test("gives both unless one is named, and an erratum is no failure", async () => {
    const circulars = (figures: any[]) => [...new Set(figures.map((figure) => figure.circular))];
    expect(circulars(await figuresOf())).toEqual(["2023", "2018"]);
    expect(circulars(await figuresOf("2023"))).toEqual(["2023"]);
    expect((await figuresOf("2018")).at(-1)).toEqual({
      circular: "2018",
      label: "Position size adjustment, total",
      printed: 3226789.5,
      computed: expect.closeTo(3726717.79, 2),
      status: "erratum",
      note: expect.stringContaining("Leaves out the 2Y row"),
    });
    expect(await runCommand(appendix, [])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Illustrative sweep"),
    });
  });

  test("another year is refused", async () => {
    expect(await runCommand(appendix, ["2020"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("2023 or 2018"),
    });
  });
});
