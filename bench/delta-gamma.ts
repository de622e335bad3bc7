import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Exposure } from "../src/engine/irs/exposure";
import { readDay } from "../src/library";
import { requireScenarios, scenariosOf } from "../src/session/irs/scenarios";
import { tailOf } from "../src/session/irs/tails";
import { type Benchmark, medianMs, runPeer, scratchFolder, showMs, unpackedFullPack } from "./measure";

const ACCOUNTS = 200;
const [RANK, COUNT] = [11, 5];

function writeMatrix(name: string, rows: readonly ArrayLike<number>[]): void {
  writeFileSync(join(scratchFolder(), `${name}.f64`), Float64Array.from(rows.flatMap((row) => Array.from(row))));
}

/** Every account has risk on all 155 factors, which is the most work that there can be. */
export const benchmark: Benchmark = async () => {
  const day = await readDay(unpackedFullPack());
  const [plain, scaled] = (["plain", "scaled"] as const).map((kind) => requireScenarios(scenariosOf(day), kind));
  const books = Array.from({ length: ACCOUNTS }, (_, account) =>
    plain.factors.map((factor, position) => ({
      factor,
      deltaPerBp: 50_000 * Math.sin(account * 977 + position * position),
      gammaPerBp2: 20 * Math.cos(account * 131 + position * 17),
    })),
  );
  const margins = (): number[][] =>
    books.map((sensitivities) => {
      // A new exposure each time, so that no run finds its P&L already worked out.
      const exposures: Exposure[] = [{ currency: "EUR", npv: null, sensitivities }];
      return (["hvar", "es"] as const).map(
        (measure) => tailOf(day, exposures, measure, { hvarRank: RANK, esCount: COUNT }).value,
      );
    });
  const oursMs = await medianMs(margins, 21);

  writeMatrix("plain", plain.shiftsBp);
  writeMatrix("scaled", scaled.shiftsBp);
  writeMatrix(
    "delta",
    books.map((book) => book.map((risk) => risk.deltaPerBp)),
  );
  writeMatrix(
    "gamma",
    books.map((book) => book.map((risk) => risk.gammaPerBp2)),
  );
  const sizes = [ACCOUNTS, plain.factors.length, RANK, COUNT].map(String);
  const peer = runPeer<{ medianMs: number; hvar: number[]; es: number[] }>("delta_gamma.py", scratchFolder(), ...sizes);
  margins().forEach(([hvar, es], account) => {
    const gap = Math.max(Math.abs(hvar - peer.hvar[account]), Math.abs(es - peer.es[account]));
    if (!(gap < 0.01)) throw new Error(`account ${account} differs from numpy by ${gap}`);
  });

  const ratio = oursMs / peer.medianMs;
  return [
    {
      work: `Delta-gamma HVaR and ES for ${ACCOUNTS} accounts`,
      ours: showMs(oursMs),
      peer: `numpy ${showMs(peer.medianMs)}`,
      result: `${ratio.toFixed(2)}x`,
      target: "within 3x",
      holds: ratio <= 3,
    },
  ];
};
