import { netTrades } from "../engine/settlement/netting";
import { optionalWord } from "../formats/arguments";
import { RELEASES, TRADES } from "../formats/own/netting";
import { ACCOUNT_TYPES } from "../formats/own/trade-fields";
import { optionalTable, tableFromCells } from "../formats/table-from-cells";
import { nettingReport } from "../report/settlement/netting";
import { spillWithNotes, withReaderWarnings } from "../report/settlement/notes";
import { readReleases, readTrades } from "../session/settlement/trades";
import { answer } from "./errors";

const VIEWS = { INSTRUCTIONS: ["Instrucciones"], TRADES: ["Operaciones"] };

/**
 * Turns trades into settlement instructions, by netting or by aggregation (C-RV-03/2025).
 * @customfunction NETTING
 * @param trades A table with ISIN, Side, Quantity, Price or Cash, Trade date, Settlement date and, optionally, Trade, Account, Account type or class, Status (HELD, FAILED, BUY-IN) and Held quantity.
 * @param [accountType] NET (the default) or GROSS, for accounts whose rows do not say.
 * @param [releases] Holds lifted: a table with Trade and, optionally, Quantity and Date. One with no date comes after the netting.
 * @param [view] INSTRUCTIONS (the default), or TRADES for the part of each trade that each instruction covers.
 * @returns The instructions, then what stays held and what is excluded.
 */
export function NETTING(trades: unknown[][], accountType?: string, releases?: unknown[][], view?: string): unknown[][] {
  return answer(() => {
    const tradeTable = tableFromCells(trades, TRADES, "trades");
    const releaseTable = optionalTable(releases, RELEASES, "releases");
    const netting = netTrades(
      readTrades(tradeTable, optionalWord(accountType, "accountType", ACCOUNT_TYPES)),
      readReleases(releaseTable),
    );
    const report = nettingReport(netting, [optionalWord(view, "view", VIEWS) ?? "INSTRUCTIONS"]);
    return spillWithNotes(withReaderWarnings(report, [tradeTable, releaseTable]));
  });
}
