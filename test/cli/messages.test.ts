import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { command as mirror } from "../../src/cli/commands/mirror";
import { command as mt530 } from "../../src/cli/commands/mt530";
import { command as netting } from "../../src/cli/commands/netting";
import { command as read } from "../../src/cli/commands/read";
import { command as reconcile } from "../../src/cli/commands/reconcile";
import { command as reportFields } from "../../src/cli/commands/report-fields";
import { command as trades } from "../../src/cli/commands/trades";
import type { Command } from "../../src/cli/command";
import { runCommand } from "../../src/cli/run-command";
import { HOLD_EXAMPLE } from "../../src/help/messages";
import { MESSAGES_FOLDER, messageTexts } from "../support/messages";

const folder = mkdtempSync(join(tmpdir(), "bme-messages-"));
afterAll(() => rmSync(folder, { recursive: true }));
const [ISO, EMIR, CLEARING] = ["iso15022", "emir", "clearing"].map((name) => join(MESSAGES_FOLDER, name));
const json = async (command: Command, ...words: string[]) =>
  JSON.parse((await runCommand(command, [...words, "--json"])).stdout);
function saved(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test("reconcile: 0 for the sample, 1 for a difference, 2 for a broken file", async () => {
  const text = messageTexts("iso15022")["MT535.txt"];
  const status = async (statement: string) =>
    (await runCommand(reconcile, [join(ISO, "MT518.txt"), join(ISO, "MT538.txt"), saved("535.fin", statement)])).status;
  expect((await runCommand(reconcile, [MESSAGES_FOLDER])).status).toBe(0);
  expect([
    await status(text),
    await status(text.replace("EUR7010,", "EUR7020,")),
    await status(text.replace(":16S:FIN\n", "")),
  ]).toEqual([0, 1, 2]);
});

test("read names the place of a bad check digit and still gives the rows", async () => {
  const path = saved("bad.txt", messageTexts("iso15022")["MT548.txt"].replace("ES0SAMPLEA18", "ES0SAMPLEA10"));
  const { status, stdoutPieces = [], stderr } = await runCommand(read, [path, "--json"]);
  expect(status).toBe(0);
  expect(JSON.parse([...stdoutPieces].join("")).tables[0].rows).toHaveLength(2);
  expect(stderr).toContain(`${path}, line 18, field ":35B:": ISIN ES0SAMPLEA10 has a wrong check digit`);
});

test("trades, and netting straight from the messages", async () => {
  expect((await json(trades, ISO, "--account", "001")).trades[1]).toMatchObject({
    trade: "E0002",
    side: "SELL",
    nominal: 3000,
    heldQuantity: 600,
    settlementDate: "2026-07-17",
  });
  expect((await json(netting, ISO)).instructions[0]).toMatchObject({
    account: "001",
    type: "DVP",
    securities: -1500,
    cash: 7010,
  });
});

test("mt530 writes a new file and never overwrites one", async () => {
  const requests = join(MESSAGES_FOLDER, "../holds/requests.csv");
  const words = [requests, "--out", join(folder, "out.txt"), "--prepared", HOLD_EXAMPLE.prepared];
  expect((await json(mt530, ...words)).messages[1]).toEqual({
    reference: "2607151400000002",
    trade: "E0003",
    action: "release",
    quantity: 100,
  });
  expect(readFileSync(join(folder, "out.txt"))).toEqual(readFileSync(join(ISO, "MT530.txt")));
  expect(await runCommand(mt530, words)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("it exists already"),
  });
});

test("mt530 writes nothing if one row is wrong", async () => {
  const requests = saved(
    "wrong.csv",
    HOLD_EXAMPLE.requests
      .map((row) => row.join(";"))
      .join("\n")
      .replace("RELEASE", "FREE"),
  );
  expect(await runCommand(mt530, [requests, "--out", join(folder, "none.txt")])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('line 3, field "Action"'),
  });
  expect(existsSync(join(folder, "none.txt"))).toBe(false);
});

test("mirror", async () => {
  const { columns, rows } = (await json(mirror, EMIR)).tables[1];
  expect(rows.map((row: unknown[]) => row[columns.indexOf("Direction")])).toEqual(["BYER", "SLLR", "SLLR"]);
});

test("report-fields gives each value's basis, and takes inputs", async () => {
  const { regime, records } = await json(reportFields, ISO, "--record", "REPO0001", "--input", "1.5=CDTI");
  expect([regime, records[0].fields[4]]).toMatchObject([
    "SFTR",
    { number: "1.5", ccp: { value: "CCPS", basis: "constant" }, member: { value: "CDTI", basis: "given" } },
  ]);
  expect(await runCommand(reportFields, [ISO, "--input", "9.9=X"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"9.9" is neither LEI nor'),
  });
  expect(await runCommand(reportFields, [CLEARING, "--previous", CLEARING])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not the business day before"),
  });
});

test("report-fields takes an amount as a number, for the member alone, and tells of an input that it did not use", async () => {
  const words = [CLEARING, "--account", "00201", "--input", "2.1=OP", "--json", "--input"];
  const { stdout, stderr } = await runCommand(reportFields, [...words, "1.17=-3000.5"]);
  expect(JSON.parse(stdout).records[0].fields[16]).toMatchObject({ member: { value: -3000.5 }, ccp: { value: null } });
  expect(stderr.match(/The input \S+ was not used/g)).toEqual(["The input 2.1 was not used"]);
  expect((await runCommand(reportFields, [...words, "1.17=3.000,5"])).stderr).toContain("1.17 takes a number");
});

test("report-fields follows the member's own report", async () => {
  const { regime, checks } = await json(reportFields, ISO, CLEARING, join(MESSAGES_FOLDER, "own/own-sftr.csv"));
  expect([regime, checks.length]).toEqual(["SFTR", 2]);
});

test.each(["emir", "sftr"])("the %s sheet, handed back as an own report, agrees in both views", async (regime) => {
  const workbook = join(folder, `${regime}.xlsx`);
  const sources = [ISO, EMIR, CLEARING];
  await runCommand(reportFields, [...sources, "--regime", regime, "--xlsx", workbook]);
  const { records, checks } = await json(reportFields, ...sources, workbook, "--regime", regime);
  expect(checks.map(({ status }: { status: string }) => status)).toEqual(Array(records.length * 2).fill("match"));
});
