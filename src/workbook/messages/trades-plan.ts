import { InputError } from "../../engine/input-error";
import { netTrades } from "../../engine/settlement/netting";
import { TRADES } from "../../formats/own/netting";
import { tableFromCells } from "../../formats/table-from-cells";
import { openTradesReport, spillTrades } from "../../report/messages/trades";
import { nettingReport } from "../../report/settlement/netting";
import { spillWithNotes } from "../../report/settlement/notes";
import type { ClearingDay } from "../../session/clearing-day";
import { readTrades } from "../../session/settlement/trades";
import { cellAddress } from "../address";
import type { Block, SheetPlan } from "../sheet-plan";

const FIRST_ROW = 4;

/** Beside the trades, so that neither spill can grow into the other. None if the trades cannot be netted as they are. */
function nettingBlocks(trades: (string | number)[][]): Block[] {
  const column = trades[0].length + 1;
  try {
    const report = nettingReport(netTrades(readTrades(tableFromCells(trades, TRADES, "trades"))), ["INSTRUCTIONS"]);
    const formats = report.tables[0].columns.map(({ format }) => format);
    const formula = `=BME.NETTING(${cellAddress(FIRST_ROW, 0)}#)`;
    return [
      { kind: "heading", row: FIRST_ROW - 1, column, text: "Settlement instructions" },
      { kind: "spill", row: FIRST_ROW, column, formula, values: spillWithNotes(report), formats },
    ];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ kind: "warning", row: 2, column: 0, text: `These trades cannot be netted: ${error.message}` }];
  }
}

/** The day's open trades and their netting, as live formulas. */
export function tradesPlan(day: ClearingDay, sessionReference: string): SheetPlan {
  const report = openTradesReport(day);
  const values = spillTrades(report);
  const formats = values[0].map((_, column) => report.tables[0].columns[column]?.format ?? "text");
  const margin = `For one account's margin: =BME.FI_MARGIN(BME.MT518_TRADES(${sessionReference}, account, date), securities, date, rate).`;
  return {
    name: "MT518 trades",
    blocks: [
      { kind: "title", row: 0, column: 0, text: "Open trades from MT518" },
      { kind: "note", row: 1, column: 0, text: "Their settlement instructions are to the right.", ifLive: margin },
      { kind: "heading", row: FIRST_ROW - 1, column: 0, text: "Open trades" },
      { kind: "spill", row: FIRST_ROW, column: 0, formula: `=BME.MT518_TRADES(${sessionReference})`, values, formats },
      ...nettingBlocks(values),
    ],
  };
}
