// The worked examples of docs/fixed-income.md, docs/repo-registration.md and docs/netting.md, from samples/.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { command as fiMargin } from "../../src/cli/commands/fi-margin";
import { command as netting } from "../../src/cli/commands/netting";
import { command as repoCheck } from "../../src/cli/commands/repo-check";
import { runCommand } from "../../src/cli/run-command";
import { MARGIN_EXAMPLE, NETTING_EXAMPLE, REGISTRATION_EXAMPLE } from "../../src/help/fixed-income-examples";

const sample = (folder: string, name: string) => join(__dirname, "../../samples", folder, `${name}.csv`);
const flags = (folder: string, ...names: string[]) => names.flatMap((name) => [`--${name}`, sample(folder, name)]);

const scratch = mkdtempSync(join(tmpdir(), "bme-bonds-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function file(name: string, ...lines: string[]): string {
  writeFileSync(join(scratch, name), Buffer.from(lines.join("\r\n") + "\r\n", "latin1"));
  return join(scratch, name);
}

async function json(command: typeof fiMargin, ...words: string[]) {
  const { status, stdout, stderr } = await runCommand(command, [...words, "--json"]);
  return { status, stderr, ...(stdout ? JSON.parse(stdout) : {}) };
}

const [POSITIONS, SECURITIES] = ["positions", "securities"].map((name) => sample("fixed-income", name));
const DATE = ["--date", "2026-06-16"];

test.each([
  ["fixed-income", MARGIN_EXAMPLE],
  ["repo-registration", REGISTRATION_EXAMPLE],
  ["netting", NETTING_EXAMPLE],
])("samples/%s holds the template sheet's tables", (folder, example) => {
  for (const [name, table] of Object.entries(example).filter(([, value]) => Array.isArray(value))) {
    const path = sample(
      folder,
      name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
    );
    expect(readFileSync(path, "utf8").trim().split(/\r?\n/)).toEqual(table.map(String));
  }
});

describe("fi-margin", () => {
  test("gives the worked example", async () => {
    const result = await json(
      fiMargin,
      POSITIONS,
      SECURITIES,
      ...DATE,
      "--rate",
      "0.036",
      ...flags("fixed-income", "offsets", "tranches", "coupons", "cash-items"),
    );
    expect(result).toMatchObject({
      status: 0,
      stderr: "",
      total: 236_847.1,
      blocks: {
        trades: (2_050_000 + 1_745_940 - 1_104_705 - 883_764) / 10,
        failed: 20_400 + 5000,
        held: 14_700 - 2000,
        cash: 18_000,
      },
    });
    expect(result.trades.filter((line: any) => line.worst).map((line: any) => line.scenario)).toEqual([3, 1]);
  });

  test.each([
    ["Propia", 612_000 * 0.02],
    ["Terceros", 1_020_000 * 0.02],
  ])("takes the account type %s", async (type, total) => {
    const positions = file(
      "two-way.csv",
      "ISIN,Side,Nominal,Cash,Settlement date",
      "ES0SAMPLE018,BUY,1000000,1020000,2026-07-17",
      "ES0SAMPLE018,SELL,400000,408000,2026-07-17",
    );
    expect(await json(fiMargin, positions, SECURITIES, ...DATE, "--rate", "0", "--account-type", type)).toMatchObject({
      total,
    });
  });

  test("names a misspelt optional column", async () => {
    const positions = file(
      "misspelt.csv",
      "ISIN,Side,Nominal,Cash,Settlement date,Stauts",
      "ES0SAMPLE018,BUY,100,102,2026-06-17,HELD",
    );
    const { stderr } = await json(fiMargin, positions, SECURITIES, ...DATE, "--rate", "0.036");
    expect(stderr).toContain('the column "Stauts" is not read');
  });

  test("reads what Spanish Excel saves, a curve, and one account of several", async () => {
    const positions = file(
      "posiciones.csv",
      "Cuenta;ISIN;Sentido;Nominal;Efectivo;Fecha de liquidación",
      "000123;ES0SAMPLE018;Compra;10.000.000,00;10.180.450,00;17/07/2026",
      "000124;ES0SAMPLE018;Venta;10.000.000,00;10.180.450,00;17/07/2026",
    );
    const words = [positions, SECURITIES, ...DATE, "--curve", file("curva.csv", "Plazo;Tipo", "20;0,03", "40;0,042")];
    expect((await json(fiMargin, ...words, "--account", "000123")).total).toBe(204_000 - 50_000);
    expect((await json(fiMargin, ...words, "--account", "000124")).total).toBe(204_000 + 50_000);
    expect(await json(fiMargin, ...words)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/posiciones.csv, line 3.*margined apart/),
    });
    expect(await json(fiMargin, ...words, "--account", "123")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/no row is of account 123/),
    });
  });

  test.each([
    [[POSITIONS, ...DATE, "--rate", "0"], /a file of securities/],
    [[POSITIONS, SECURITIES, "--rate", "0"], /--date: this flag is needed/],
    [[POSITIONS, SECURITIES, ...DATE], /either --rate or --curve/],
    [[SECURITIES, POSITIONS, ...DATE, "--rate", "0"], /securities.csv, line 1: the header lacks/],
  ])("refuses bad command line %#", async (words, reason) => {
    expect(await json(fiMargin, ...words)).toMatchObject({ status: 2, stderr: expect.stringMatching(reason) });
  });
});

test("repo-check gives the worked example, and exits 1 unless every leg is accepted", async () => {
  const terms = [...DATE, "--maximum-term", "365", ...flags("repo-registration", "limits", "master-data")];
  const legs = sample("repo-registration", "legs");
  const result = await json(repoCheck, legs, ...terms);
  expect(result.status).toBe(1);
  expect([...new Set(result.legs.map((leg: any) => `${leg.reference} ${leg.status} ${leg.rule}`))]).toEqual([
    "R1 accepted all-checks",
    "R2 accepted all-checks",
    "R3 pending risk-limit",
    "R4 rejected transaction-type",
    "R5 rejected complementary-leg",
  ]);
  expect(
    (await json(repoCheck, file("good.csv", ...readFileSync(legs, "utf8").split("\n").slice(0, 5)), ...terms)).status,
  ).toBe(0);
});

test("netting gives the worked example", async () => {
  expect(await json(netting, sample("netting", "trades"), ...flags("netting", "releases"))).toMatchObject({
    status: 0,
    instructions: [
      {
        type: "RVP",
        securities: 500,
        cash: -(3015 + 2030),
        sendDate: "2026-06-17",
        trades: [{ trade: "T4" }, { trade: "T5" }],
      },
      { type: "DVP", securities: -400, cash: 4040 },
      { type: "CWD", securities: 0, cash: -10_000 + 6120 + 4040 },
      { type: "DVP", securities: -150, cash: 1515, origin: "release", sendDate: "2026-06-18" },
    ],
    held: [{ trade: "T3", securities: -250, cash: 2525 }],
    excluded: [{ trade: "T7", reason: "failed" }],
  });
});

describe("BME's MT518 messages in place of a table", () => {
  const messages = join(__dirname, "../../samples/messages/iso15022");

  test("are netted, with account types from the MT535 beside them", async () => {
    const { instructions } = await json(netting, messages);
    const gross = instructions.filter((instruction: any) => instruction.account === "002");
    expect(gross.map((instruction: any) => instruction.cash)).toEqual([-(4800 + 1210), 3660]);
  });

  test("are margined", async () => {
    const securities = file("bond.csv", "ISIN,Price,Margin rate", "ES0SAMPLED15,101,0.04");
    const words = [join(messages, "MT518.txt"), securities, "--date", "2026-07-17", "--rate", "0", "--account", "R01"];
    // The closing legs are left: 10,000,000 sold for 10,170,300 and 5,000,000 bought for 4,991,746.50.
    expect((await json(fiMargin, ...words)).total).toBe(5_050_000 * 0.04 - (10_170_300 - 4_991_746.5 - 5_050_000));
  });
});
