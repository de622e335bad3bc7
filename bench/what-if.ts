import { readFileSync } from "node:fs";
import { fileFromBytes } from "../src/formats/input-file";
import type { NewSwap } from "../src/session/analytics/new-swaps";
import { whatIf } from "../src/session/analytics/what-if";
import type { ClearingDay } from "../src/session/clearing-day";
import { marginOf, marginOfExposures } from "../src/session/irs/account-margin";
import { irsAccounts } from "../src/session/irs/accounts";
import { exposuresOfTrades, tradesOfAccount } from "../src/session/irs/exposures";
import { marketOf } from "../src/session/irs/valuation/market";
import { loadDay } from "../src/session/load-days";
import { fullPackPath } from "../test/support/full-pack";
import { type Benchmark, median, showMs, uncached } from "./measure";

const TERMS = ["02Y", "05Y", "10Y", "20Y", "30Y"];
const WARM_UP_RUNS = 100;
const RUNS = 100;

function timedMs(work: () => unknown): number {
  const startMs = performance.now();
  work();
  return performance.now() - startMs;
}

/** Every term and both sides in turn, never twice at one size. */
function swapOfRun(run: number): NewSwap {
  const contractCode = `CSW${TERMS[run % TERMS.length]}E6M`;
  return { contractCode, side: run % 2 === 0 ? "pay" : "receive", notional: 50e6 + run * 1e6 };
}

/**
 * Each what-if is the first on its own copy of the day, so it finds nothing that an earlier one left. Both sides start
 * with the files read and the curves, scenarios and generic swaps ready.
 */
function oneRun(loaded: ClearingDay, account: string, run: number): { afreshMs: number; whatIfMs: number } {
  const day = uncached(loaded);
  marginOf(day, account);
  const whatIfMs = timedMs(() => whatIf(day, account, { add: [swapOfRun(run)] }));
  const afreshMs = timedMs(() =>
    marginOfExposures(day, account, exposuresOfTrades(tradesOfAccount(day, account), marketOf(day)), {}),
  );
  return { afreshMs, whatIfMs };
}

export const benchmark: Benchmark = async () => {
  const day = await loadDay([fileFromBytes("full.zip", readFileSync(fullPackPath("full.zip")))]);
  const sizeOf = (account: string): number => tradesOfAccount(day, account).length;
  const [account] = irsAccounts(day).toSorted((left, right) => sizeOf(right) - sizeOf(left));
  const runs = Array.from({ length: WARM_UP_RUNS + RUNS }, (_, run) => oneRun(day, account, run)).slice(WARM_UP_RUNS);
  const [whatIfMs, afreshMs] = [median(runs.map((run) => run.whatIfMs)), median(runs.map((run) => run.afreshMs))];
  return [
    {
      work: `What-if of one par swap on an account of ${sizeOf(account)} swaps`,
      ours: showMs(whatIfMs),
      peer: `compiling and margining it afresh: ${showMs(afreshMs)}`,
      result: `${(whatIfMs / afreshMs).toFixed(3)}x`,
      target: "under 0.1x",
      holds: whatIfMs < afreshMs / 10,
    },
  ];
};
