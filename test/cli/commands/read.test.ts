import { command } from "../../../src/cli/commands/read";
import { runCommand } from "../../../src/cli/run-command";
import { SAMPLE_ZIP } from "../../support/sample";

test("--json gives each file's own rows, with numbers as numbers, dates as ISO text and blanks as null", async () => {
  const { status, stdoutPieces } = await runCommand(command, [SAMPLE_ZIP, "--json"]);
  const { tables } = JSON.parse([...stdoutPieces!].join(""));
  const scenarios = tables.find((table: any) => table.name === "CSCENARIOS");
  expect([status, tables.length, Object.keys(scenarios)]).toEqual([0, 10, ["name", "columns", "rows"]]);
  expect(scenarios.rows).toHaveLength(30_120);
  expect(
    Object.fromEntries(scenarios.columns.map((name: string, at: number) => [name, scenarios.rows[0][at]])),
  ).toMatchObject({
    "Scenario Date": "2022-07-19",
    "KnotPoint Multiplier": 1,
    "IRT Shift Scalated": -0.0003823,
    "Currency pair": null,
  });
});

test("without --json it lists the tables", async () => {
  expect((await runCommand(command, [SAMPLE_ZIP])).stdout).toMatch(/CCOUPONS +irs +1,029 +64 +.*CCOUPONS-EOD.csv/);
});

test("a file that is not ours gives status 2 and one message", async () => {
  expect(await runCommand(command, [__filename, "--json"])).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^bme-margin: .*read.test.ts: not a BME file.*\n$/),
  });
});
