import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ScenarioSet } from "../src/engine/irs/scenario-set";
import { compileBook } from "../src/engine/rates/compiled-book";
import { fileFromBytes } from "../src/formats/input-file";
import { type Column, isNumberColumn, type Table } from "../src/formats/table";
import type { ClearingDay } from "../src/session/clearing-day";
import { requireScenarios, scenariosOf } from "../src/session/irs/scenarios";
import { marketOf } from "../src/session/irs/valuation/market";
import { tradesOf } from "../src/session/irs/valuation/trades";
import { loadDay } from "../src/session/load-days";
import { fullPackPath } from "../test/support/full-pack";
import {
  type Benchmark,
  median,
  medianMs,
  runPeer,
  scratchFolder,
  showMs,
  uncached,
  unpackedFullPack,
} from "./measure";

/** QuantLib is timed on every 63rd scenario, 40 in all. */
const PEER_STRIDE = 63;
const COPIES = 10;
const LARGEST_GAP_EUR = 0.01;

/** Each copy of a trade has its own id, and its future dates a day later than the last copy's, so that few merge. */
function copiedColumn(column: Column, rowCount: number, today: number): Column {
  const length = COPIES * rowCount;
  const copyOf = (row: number): number => Math.floor(row / rowCount);
  if (!isNumberColumn(column)) {
    const suffix = (row: number): string => (column.name === "CCP Trade Id" ? `-${copyOf(row)}` : "");
    return { ...column, values: Array.from({ length }, (_, row) => column.values[row % rowCount] + suffix(row)) };
  }
  const values = Float64Array.from({ length }, (_, row) => {
    const value = column.values[row % rowCount];
    return column.type === "date" && value > today ? value + copyOf(row) : value;
  });
  return { ...column, values };
}

function withCopiedTrades(day: ClearingDay): ClearingDay {
  const copied = (table: Table): Table => ({
    ...table,
    rowCount: COPIES * table.rowCount,
    lines: Uint32Array.from({ length: COPIES * table.rowCount }, (_, row) => row + 2),
    columns: table.columns.map((column) => copiedColumn(column, table.rowCount, day.date ?? 0)),
  });
  return { ...day, tables: day.tables.map((table) => (table.name === "CCOUPONS" ? copied(table) : table)) };
}

function runQuantLib(
  scenarios: ScenarioSet,
  chosen: number[],
): { version: string; timingsMs: number[]; pnl: number[] } {
  const shiftsOf = (scenario: number): Record<string, number> =>
    Object.fromEntries(scenarios.factors.map((factor, column) => [factor, scenarios.shiftsBp[column][scenario]]));
  const path = join(scratchFolder(), "shifts.json");
  writeFileSync(path, JSON.stringify(chosen.map(shiftsOf)));
  return runPeer("revaluation.py", unpackedFullPack(), path);
}

export const benchmark: Benchmark = async () => {
  const day = await loadDay([fileFromBytes("full.zip", readFileSync(fullPackPath("full.zip")))]);
  const scenarios = requireScenarios(scenariosOf(day), "unscaled");
  const [market, trades] = [marketOf(day), tradesOf(day)];

  // Like the peer's, the book is built before the clock starts.
  const book = compileBook(trades, market);
  const oursMs = await medianMs(() => book.revalue(scenarios));
  const chosen = [...scenarios.ids.keys()].filter((scenario) => scenario % PEER_STRIDE === 0);
  const peer = runQuantLib(scenarios, chosen);
  const peerMs = median(peer.timingsMs) * scenarios.ids.length;
  const pnl = book.revalue(scenarios);
  const gapEur = Math.max(...chosen.map((scenario, position) => Math.abs(pnl[scenario] - peer.pnl[position])));

  const fromTables = (source: ClearingDay): Promise<number> =>
    medianMs(() => compileBook(tradesOf(uncached(source)), market).revalue(scenarios), 5);
  const [onceMs, tenfoldMs] = [await fromTables(day), await fromTables(withCopiedTrades(day))];

  return [
    {
      work: `Every one of ${scenarios.ids.length.toLocaleString("en-GB")} scenarios revalued, ${trades.length} swaps`,
      ours: `${showMs(oursMs)} (${showMs(onceMs)} with compiling)`,
      peer: `QuantLib ${peer.version}: ${showMs(peerMs)}, from ${chosen.length} scenarios`,
      result: `${Math.round(peerMs / oursMs)}x; P&L within EUR ${gapEur.toPrecision(1)}`,
      target: "at least 500x",
      holds: peerMs / oursMs >= 500 && gapEur <= LARGEST_GAP_EUR,
    },
    {
      work: "Ten times the swaps, compiled and revalued in every scenario",
      ours: showMs(tenfoldMs),
      peer: `${trades.length} swaps: ${showMs(onceMs)}`,
      result: `${(tenfoldMs / onceMs).toFixed(1)}x`,
      target: "at most 12x",
      holds: tenfoldMs / onceMs <= 12,
    },
  ];
};
