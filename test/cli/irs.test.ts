import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { dispatch } from "../../src/cli/dispatch";
import { expectAmount, expectedResults } from "../support/expected";
import { SAMPLE_ZIP, sampleTexts } from "../support/sample";

const expected = expectedResults().accounts;
const folder = mkdtempSync(join(tmpdir(), "bme-cli-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function accounts(...words: string[]) {
  const { status, stdout } = await dispatch([...words, "--json"]);
  expect(status).toBe(0);
  return Object.fromEntries(JSON.parse(stdout).accounts.map((account: any) => [account.account, account]));
}

test("irs prints the documented JSON", async () => {
  const printed = await accounts("irs", SAMPLE_ZIP);
  for (const figures of expected) {
    const { account, method, ...amounts } = printed[figures.account];
    expect([account, method]).toEqual([figures.account, "full-revaluation-worst"]);
    expect(Object.keys(amounts)).toEqual(["npv", "hvar", "es", "baseIm", "psa", "totalIm"]);
    for (const name in amounts) expectAmount(amounts[name], figures[name]);
  }
});

test("irs gives null where the files cannot give a figure", async () => {
  const paths = ["CSCENARIOS", "CSENSITIVITY", "CMARGINPARAMETERS"].map((name) => {
    writeFileSync(join(folder, `${name}-EOD.csv`), sampleTexts()[name]);
    return join(folder, `${name}-EOD.csv`);
  });
  const { HOUSE01 } = await accounts("irs", ...paths);
  expect(HOUSE01).toMatchObject({ method: "delta-gamma", npv: null, baseIm: null, psa: null, totalIm: null });
  expectAmount(HOUSE01.hvar, expected[0].hvarDeltaGamma);
  expect((await dispatch(["irs", folder, "--json"])).stderr).toMatch(/house or a client/);
});

test("stress names each account's worst scenario", async () => {
  const printed = await accounts("stress", SAMPLE_ZIP);
  for (const { account, worstStress, worstStressPnl } of expected) {
    expect(printed[account]).toEqual({ account, worstScenario: worstStress, pnl: expect.any(Number) });
    expectAmount(printed[account].pnl, worstStressPnl);
  }
});

test("without --json the figures are a table", async () => {
  expect((await dispatch(["irs", SAMPLE_ZIP, "--account", "CLIENT02"])).stdout).toMatch(
    /CLIENT02 +Worst 20 scenarios fully revalued .* 671,81\d\.\d\d\n/,
  );
});

test.each([
  [["margin"], /"margin" is not a command/],
  [["irs"], /name a folder/],
  [["irs", "no-such-folder"], /no-such-folder: no such file/],
  [["irs", SAMPLE_ZIP, "--revalue", "some"], /--revalue: expected worst or all or none/],
  [["irs", SAMPLE_ZIP, "--revalue"], /--revalue: a value is needed/],
  [["irs", SAMPLE_ZIP, "--fast"], /--fast: no such flag/],
  [["irs", SAMPLE_ZIP, "--hvar-rank", "2,5"], /--hvar-rank: expected a whole number/],
  [["irs", SAMPLE_ZIP, "--client", "CLIENT1"], /--client: the files hold no account "CLIENT1"/],
  [["evidence", SAMPLE_ZIP, "--account", "CLIENT02", "--trade", "NOPE"], /CLIENT02 holds no trade "NOPE"/],
  [["stress", SAMPLE_ZIP, "--xlsx", join(folder, "missing", "out.xlsx")], /out.xlsx: cannot be written/],
])("bad input is one line and status 2: %#", async (words, message) => {
  const { status, stdout, stderr } = await dispatch(words);
  expect([status, stdout, stderr.trimEnd().split("\n").length]).toEqual([2, "", 1]);
  expect(stderr).toMatch(message);
});
