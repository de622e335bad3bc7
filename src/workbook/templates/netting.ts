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
      { en: "Netting", es: "Compensación" },
      { en: "Settlement netting (C-RV-03/2025)", es: "Compensación y agregación (C-RV-03/2025)" },
      {
        en: "The instructions are at the foot of the sheet. Set View to TRADES to see what each one covers.",
        es: "Las instrucciones están al pie de la hoja. Ponga TRADES en Vista para ver qué operaciones incluye cada una.",
      },
    );
    const [accountType, view] = sheet.values(
      [{ en: "Type if not stated", es: "Tipo, si no se indica" }, "NET", "text"],
      [{ en: "View", es: "Vista" }, "INSTRUCTIONS", "text"],
    );
    const trades = sheet.headedTable({ en: "Trades", es: "Operaciones" }, EXAMPLE.trades, {
      Quantity: "integer",
      Price: "ratio",
      "Trade date": "date",
      "Settlement date": "date",
      "Held quantity": "integer",
    });
    const releases = sheet.headedTable({ en: "Releases", es: "Liberaciones" }, EXAMPLE.releases, {
      Quantity: "integer",
      Date: "date",
    });
    const netting = netTrades(
      readTrades(tableFromCells(EXAMPLE.trades, TRADES, "trades")),
      readReleases(tableFromCells(EXAMPLE.releases, RELEASES, "releases")),
    );
    sheet.heading({ en: "Instructions", es: "Instrucciones" });
    sheet.result("NETTING", [trades, accountType, releases, view], nettingReport(netting, ["INSTRUCTIONS"]));
    return sheet.plan();
  },
};
