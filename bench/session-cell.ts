import { readFileSync } from "node:fs";
import { fileFromBytes } from "../src/formats/input-file";
import { irsAccounts } from "../src/session/irs/accounts";
import { loadDay } from "../src/session/load-days";
import { fullPackPath } from "../test/support/full-pack";
import { savedWorkbook, timesRead, withAddIn } from "../test/support/saved-workbook";
import type { Benchmark } from "./measure";

const CELLS = 1_000;

/** A count, not a time: the test host says nothing about how fast Excel is. */
export const benchmark: Benchmark = async () => {
  const day = await loadDay([fileFromBytes("full.zip", readFileSync(fullPackPath("full.zip")))]);
  const accounts = irsAccounts(day);
  return withAddIn({ saved: await savedWorkbook(day) }, async (host) => {
    const formulas = Array.from({ length: CELLS }, (_, row) => [
      `=BME.HVAR("${accounts[row % accounts.length]}",BME_Session)`,
    ]);
    await host.enter("Sheet1!A1", formulas);
    const answered = host.values(`Sheet1!A1:A${CELLS}`).filter(([value]) => typeof value === "number").length;
    const readings = timesRead(host);
    return [
      {
        work: "1,000 cells calling HVAR on one session cell, full day reopened in the test host",
        ours: `${answered.toLocaleString("en-GB")} cells answered`,
        peer: "none",
        result: `each data cell read ${readings} time${readings === 1 ? "" : "s"}`,
        target: "the sheets are read once",
        holds: answered === CELLS && readings === 1,
      },
    ];
  });
};
