import { netTrades } from "../../engine/settlement/netting";
import { RELEASES, TRADES } from "../../formats/own/netting";
import { tableFromCells } from "../../formats/table-from-cells";
import { NETTING_EXAMPLE as EXAMPLE } from "../../help/fixed-income-examples";
import { nettingReport } from "../../report/settlement/netting";
import { readReleases, readTrades } from "../../session/settlement/trades";
import type { Template } from "../template";
import { StackedSheet } from "./stacked-sheet";

export const NETTING_TEMPLATE: Template = {
  id: "netting",
  title: { en: "Settlement netting", es: "Compensación y agregación" },
  summary: {
    en: "From trades to settlement instructions, with holds and releases.",
    es: "De las operaciones a las instrucciones de liquidación, con retenciones y liberaciones.",
  },
  plan() {
    const sheet = new StackedSheet(
      "Netting",
      "Settlement netting (C-RV-03/2025)",
      "The instructions are at the foot of the sheet. Set View to TRADES to see what each one covers.",
    );
    const [accountType, view] = sheet.values(["Type if not stated", "NET", "text"], ["View", "INSTRUCTIONS", "text"]);
    const trades = sheet.headedTable("Trades", EXAMPLE.trades, {
      Quantity: "integer",
      Price: "ratio",
      "Trade date": "date",
      "Settlement date": "date",
      "Held quantity": "integer",
    });
    const releases = sheet.headedTable("Releases", EXAMPLE.releases, { Quantity: "integer", Date: "date" });
    const netting = netTrades(
      readTrades(tableFromCells(EXAMPLE.trades, TRADES, "trades")),
      readReleases(tableFromCells(EXAMPLE.releases, RELEASES, "releases")),
    );
    sheet.heading("Instructions");
    sheet.result("NETTING", [trades, accountType, releases, view], nettingReport(netting, ["INSTRUCTIONS"]));
    return sheet.plan();
  },
};
