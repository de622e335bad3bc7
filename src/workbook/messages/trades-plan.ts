import { InputError } from "../../engine/input-error";
import { netTrades } from "../../engine/settlement/netting";
import { en, es } from "../../engine/text";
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
      {
        kind: "heading",
        row: FIRST_ROW - 1,
        column,
        text: { en: "Settlement instructions", es: "Instrucciones de liquidación" },
      },
      { kind: "spill", row: FIRST_ROW, column, formula, values: spillWithNotes(report), formats },
    ];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [
      {
        kind: "warning",
        row: 2,
        column: 0,
        text: {
          en: en`These trades cannot be netted: ${error.text}`,
          es: es`No se pueden compensar estas operaciones: ${error.text}`,
        },
      },
    ];
  }
}

/** The day's open trades and their netting, as live formulas. */
export function tradesPlan(day: ClearingDay, sessionReference: string): SheetPlan {
  const report = openTradesReport(day);
  const values = spillTrades(report);
  const formats = values[0].map((_, column) => report.tables[0].columns[column]?.format ?? "text");
  const margin = {
    en: `For one account's margin: =BME.FI_MARGIN(BME.MT518_TRADES(${sessionReference}, account, date), securities, date, rate).`,
    es: `Para la garantía de una cuenta: =BME.FI_MARGIN(BME.MT518_TRADES(${sessionReference}; cuenta; fecha); valores; fecha; tipo).`,
  };
  return {
    name: { en: "MT518 trades", es: "Operaciones MT518" },
    blocks: [
      {
        kind: "title",
        row: 0,
        column: 0,
        text: { en: "Open trades from MT518", es: "Operaciones vivas de los MT518" },
      },
      {
        kind: "note",
        row: 1,
        column: 0,
        text: {
          en: "Their settlement instructions are to the right.",
          es: "Sus instrucciones de liquidación están a la derecha.",
        },
        ifLive: margin,
      },
      { kind: "heading", row: FIRST_ROW - 1, column: 0, text: { en: "Open trades", es: "Operaciones vivas" } },
      { kind: "spill", row: FIRST_ROW, column: 0, formula: `=BME.MT518_TRADES(${sessionReference})`, values, formats },
      ...nettingBlocks(values),
    ],
  };
}
