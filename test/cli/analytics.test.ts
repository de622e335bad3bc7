import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { dispatch } from "../../src/cli/dispatch";
import { sum } from "../../src/engine/collections";
import { NEXT_SAMPLE_ZIP, QUANTLIB, shortTexts } from "../session/analytics/days";
import { expectAmount, expectedResults } from "../support/expected";
import { SAMPLE_ZIP, type SampleTexts, withoutFiles } from "../support/sample";

const folder = mkdtempSync(join(tmpdir(), "bme-analytics-"));
afterAll(() => rmSync(folder, { recursive: true }));

function written(name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

function dayFolder(name: string, texts: SampleTexts) {
  mkdirSync(join(folder, name));
  for (const [file, text] of Object.entries(texts)) written(`${name}/${file}-EOD.csv`, text);
  return join(folder, name);
}

async function json(...words: string[]) {
  const { status, stdout, stderr } = await dispatch([...words, "--json"]);
  expect([status, status === 0 ? "" : stderr]).toEqual([0, ""]);
  return JSON.parse(stdout);
}

const HOUSE = [SAMPLE_ZIP, "--account", "HOUSE01"];

test("forecast gives the user's shifts after BME's scenarios", async () => {
  const { accounts } = await json("forecast", ...HOUSE, "--shifts", written("up.csv", "Scenario;All\nUp;100\n"));
  const { before, afterParallelUp: after } = QUANTLIB;
  const [vm, totalIm] = [after.npv - before.npv, after.totalIm];
  const [{ account, scenarios }] = accounts;
  expect([account, scenarios.length]).toEqual(["HOUSE01", 10]);
  expect(scenarios[9]).toEqual({
    scenario: "Up",
    vm: expect.closeTo(vm, 0),
    totalIm: expect.closeTo(totalIm, 0),
    call: expect.closeTo(totalIm - before.totalIm - vm, 0),
  });
});
const SHORT = dayFolder("short", shortTexts());

test("the next sample reconciles with no break", async () => {
  const { checks } = await json("reconcile", NEXT_SAMPLE_ZIP);
  expect(new Set(checks.map((check: any) => check.status))).toEqual(new Set(["match"]));
});

test("what-if takes trades from flags and from a file", async () => {
  const typed = await json("what-if", ...HOUSE, "--add", "CSW10YE6M receive 100000000 par 2026-06-19");
  expectAmount(typed.change.totalIm, QUANTLIB.withReceiver.totalIm - QUANTLIB.before.totalIm);
  const rate = expect.closeTo(QUANTLIB.parRates.CSW10YE6M, 12);
  expect(typed.added).toEqual([{ contract: "CSW10YE6M", side: "receive", notional: 100e6, rate, start: "2026-06-19" }]);
  const file = written(
    "trades.csv",
    "Contrato;Sentido;Nominal;Tipo;Inicio\nCSW05YE3M;Pagar;50.000.000;3,1%;17/03/2027\n",
  );
  expectAmount((await json("what-if", ...HOUSE, "--trades", file)).after.totalIm, QUANTLIB.withForwardPayer.totalIm);
});

test("what-if warns of a column that it does not read", async () => {
  const file = written("coupon.csv", "Contract,Side,Notional,Coupon\nCSW05YE3M,pay,50000000,0.031\n");
  const { stdout } = await dispatch(["what-if", SHORT, "--account", "HOUSE01", "--trades", file]);
  expect(stdout).toMatch(/Warning: .*not read: "Coupon"/);
});

test("attribute prints the documented JSON, adding up to each base IM", async () => {
  const printed = await json("attribute", SAMPLE_ZIP);
  expect([Object.keys(printed), Object.keys(printed.trades[0])]).toEqual([
    ["trades"],
    ["account", "trade", "contribution"],
  ]);
  for (const { account, baseIm } of expectedResults().accounts) {
    const own = printed.trades.filter((trade: any) => trade.account === account);
    expectAmount(sum(own.map((trade: any) => trade.contribution)), baseIm);
  }
});

test("attribute keeps one unnamed row for an account with no coupons, and warns", async () => {
  const path = dayFolder("no-coupons", withoutFiles(shortTexts(), "CCOUPONS"));
  const { stdout, stderr } = await dispatch(["attribute", path, "--json"]);
  const { accounts } = await json("irs", path);
  expect(JSON.parse(stdout).trades).toEqual(
    accounts.map(({ account, baseIm }: any) => ({ account, trade: null, contribution: baseIm })),
  );
  expect(stderr).toMatch(/HOUSE01: Attribution by trade needs/);
});

test("day-on-day prints each step", async () => {
  const { earlier, later, accounts } = await json("day-on-day", SAMPLE_ZIP, NEXT_SAMPLE_ZIP, "--account", "HOUSE01");
  const levels = QUANTLIB.dayOnDayLevels;
  expect([earlier, later, accounts[0].steps.length]).toEqual(["2026-06-17", "2026-06-18", 5]);
  accounts[0].steps.forEach(({ change }: any, step: number) => expectAmount(change, levels[step + 1] - levels[step]));
});

test("hedge prints its swaps, the margin and the buckets", async () => {
  const [hedge] = (await json("hedge", ...HOUSE, "--max-notional", "100000000", "--lot", "50000000")).accounts;
  expect(hedge.swaps.map((swap: any) => swap.contract)).toEqual(["CSW20YE6M", "CSW30YE6M"]);
  expectAmount(hedge.after.totalIm, QUANTLIB.hedged.totalIm);
  expectAmount(Math.abs(hedge.buckets[4].faceAmount) + hedge.buckets[4].toNextStep, 300e6);
});

test("own-scenarios reads a file of shifts", async () => {
  const [own] = (await json("own-scenarios", ...HOUSE, "--shifts", written("shifts.csv", "Scenario,All\nDown,-25\n")))
    .accounts;
  expectAmount(own.after.hvar, -QUANTLIB.parallelPnl[-25]);
  expect(own.scenarios).toEqual([{ scenario: "Down", pnl: -own.after.hvar }]);
});

test.each<[string[], RegExp]>([
  [["what-if", SHORT, "--account", "HOUSE01"], /say what changes/],
  [["what-if", SHORT, "--remove", "T000001"], /--account: this flag is needed/],
  [["what-if", SHORT, "--account", "HOUSE1", "--remove", "T000001"], /no account "HOUSE1"/],
  [["what-if", SHORT, "--account", "HOUSE01", "--add", "CSW10YE6M"], /in quotes/],
  [
    ["what-if", SHORT, "--account", "HOUSE01", "--add", "CSW10YE6M pay 1x"],
    /--add "CSW10YE6M pay 1x", field "Notional"/,
  ],
  [
    ["what-if", SHORT, "--account", "HOUSE01", "--trades", written("bad.csv", "Contract;Side;Notional\n\nIRS;pay;1\n")],
    /bad.csv, line 3: "IRS" is not a contract code/,
  ],
  [["attribute", dayFolder("bare", withoutFiles(shortTexts(), "CSCENARIOS"))], /CSCENARIOS is needed/],
  [["day-on-day", SHORT], /expected the earlier day's/],
  [["day-on-day", SHORT, SHORT, "--account", "X"], /--account: the files hold no account "X"/],
  [["hedge", SHORT, "--lot", "5"], /not millions/],
  [["own-scenarios", SHORT], /one of --shifts and --history/],
])("bad input %# gives status 2 and one message", async (words, message) => {
  expect(await dispatch(words)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});
