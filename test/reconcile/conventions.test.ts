import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { command } from "../../src/cli/commands/reconcile";
import { runCommand } from "../../src/cli/run-command";
import { reconcileDay } from "../../src/reconcile/reconcile-day";
import { Worksheet } from "../../src/reconcile/worksheet";
import { CONVENTIONS } from "../../src/session/conventions";
import { edited, listedDay, set } from "./listed/listed-day";

describe("a column whose sign the specification leaves unstated", () => {
  /** Ours are 100, 200 and so on. */
  function outcome(reported: number[], conventions = {}) {
    const sheet = new Worksheet("Premiums", [], { conventions });
    reported.forEach((figure, index) =>
      sheet.check({ account: "A", measure: "Premium", reported: figure, unstatedSign: "CPREMIUMS.C2 Premium" }, () => ({
        value: 100 * (index + 1),
        cause: () => "differs",
      })),
    );
    const findings = sheet.findings();
    const [{ value, source, proposed }] = findings.conventions!;
    return [findings.checks.map(({ status }) => status).join(" "), value, source, proposed];
  }

  test.each([
    ["is reversed if every figure shows it", [-100, -200], ["match match", "reversed", "shown", undefined]],
    ["still breaks on a wrong size", [-100, -201], ["match break", "reversed", "shown", undefined]],
    ["is not reversed by most of its figures", [-100, -200, 300], ["break break match", "ours", "default", undefined]],
    ["is only proposed as reversed by a lone figure", [-100], ["unchecked", "ours", "default", "reversed"]],
  ])("%s", (_, reported, expected) => expect(outcome(reported)).toEqual(expected));

  test("follows the user's choice, even against the file", () => {
    expect(outcome([-100], { "sign-premium": "reversed" })).toEqual(["match", "reversed", "chosen", undefined]);
    expect(outcome([-100, -200], { "sign-premium": "ours" })).toEqual(["break break", "ours", "chosen", undefined]);
  });
});

test("every convention that the listed day settles can be set by name", async () => {
  const settled = (await reconcileDay(await listedDay())).flatMap(({ conventions = [] }) => conventions);
  expect(settled.length).toBeGreaterThan(5);
  expect(CONVENTIONS.map(({ name }) => name)).toEqual(
    expect.arrayContaining(settled.map((own) => own.convention.name)),
  );
});

describe("--convention", () => {
  const folder = mkdtempSync(join(tmpdir(), "conventions-"));
  const texts = edited(set("CINIMARGINCALC.C7", "HOUSE", "PendingVariationMargin", (old) => `-${old}`));
  for (const [name, text] of Object.entries(texts)) writeFileSync(join(folder, name), text);
  afterAll(() => rmSync(folder, { recursive: true }));
  const run = (...words: string[]) => runCommand(command, [folder, "--strict", ...words]);

  test("accepts what the report proposes", async () => {
    const before = await run();
    const [, choice] = /--convention\s+([\w=-]+)/.exec(before.stdout)!;
    const after = await run("--convention", choice, "--json");
    expect([before.status, after.status]).toEqual([1, 0]);
    expect(JSON.parse(after.stdout).conventions).toContainEqual({
      name: "sign-pendingvariationmargin",
      point: "Sign of CINIMARGINCALC.C7 PendingVariationMargin",
      value: "reversed",
      source: "chosen",
      evidence: null,
      proposed: null,
    });
  });

  test.each([
    [["sign=reversed"], /"sign" is not one of .*sign-premium/],
    [["sign-premium=upside-down"], /is not one of sign-premium=ours, sign-premium=reversed/],
    [["sign-premium"], /is not one of sign-premium=ours/],
    [["sign-premium=ours", "sign-premium=reversed"], /two values/],
  ])("refuses %s", async (choices, message) => {
    const { status, stderr } = await run(...choices.flatMap((choice) => ["--convention", choice]));
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});
