import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { distFolder } from "../../scripts/project";
import { expectAmount, expectedResults } from "../support/expected";
import { type SampleTexts, sampleTexts } from "../support/sample";

const scratch = mkdtempSync(join(tmpdir(), "bme-thread-"));
afterAll(() => rmSync(scratch, { recursive: true }));

/** A column of padding takes CSCENARIOS past the size from which a second thread reads it. */
function irs(change: (texts: SampleTexts) => Partial<SampleTexts>) {
  const texts = { ...sampleTexts(), ...change(sampleTexts()) };
  texts.CSCENARIOS = texts.CSCENARIOS!.replaceAll("\r\n", `;${"x".repeat(400)}\r\n`);
  expect(texts.CSCENARIOS.length).toBeGreaterThan(16 * 1024 * 1024);
  const folder = mkdtempSync(join(scratch, "day-"));
  for (const [name, text] of Object.entries(texts)) writeFileSync(join(folder, `${name}-EOD.csv`), text!);
  return spawnSync(process.execPath, [join(distFolder("cli"), "bme-margin.js"), "irs", folder, "--json"], {
    encoding: "utf8",
  });
}

test("a large CSCENARIOS gives the expected margins", () => {
  const { accounts } = JSON.parse(irs(() => ({})).stdout);
  for (const { account, totalIm } of expectedResults().accounts)
    expectAmount(accounts.find((ours: any) => ours.account === account).totalIm, totalIm);
});

test.each<[string, (texts: SampleTexts) => Partial<SampleTexts>, RegExp]>([
  [
    "a fault in it",
    ({ CSCENARIOS }) => ({ CSCENARIOS: CSCENARIOS.replace('"HIS"', '"HAS"') }),
    /CSCENARIOS-EOD.csv, line 2, field "Scenario Type": expected HIS or HYP/,
  ],
  [
    "its being of another day",
    ({ CSCENARIOS }) => ({ CSCENARIOS: CSCENARIOS.replaceAll('"EndOfDay";2026-06-17', '"EndOfDay";2026-06-16') }),
    /CSCENARIOS-EOD.csv.*the file is of 2026-06-16/,
  ],
  ["a fault in another file", ({ CCOUPONS }) => ({ CCOUPONS: CCOUPONS.slice(0, -200) }), /CCOUPONS-EOD.csv.*cut off/],
])("%s is one clear message", (_, change, message) => {
  const { status, stdout, stderr } = irs(change);
  expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(stderr.trim().split("\n")).toHaveLength(1);
});
