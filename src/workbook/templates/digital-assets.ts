import { Decimal } from "../../engine/decimal";
import { DIGITAL_ASSETS_EXAMPLE as EXAMPLE } from "../../help/digital-assets-examples";
import {
  continuityFromCells,
  dailyPnlFromCells,
  expiriesOfMonths,
  expiryPriceFromCells,
  tearUpFromCells,
} from "../../report/digital-assets/from-cells";
import type { Template } from "../template";
import { exampleDay, StackedSheet } from "./stacked-sheet";

function addDates(sheet: StackedSheet): void {
  sheet.heading("Expiry and settlement dates (§2.3)");
  const months = sheet.table([["Any day of the month"], ...EXAMPLE.months], { "Any day of the month": "date" }, false);
  sheet.result("DA_EXPIRY", [months], expiriesOfMonths(EXAMPLE.months.map(([month]) => exampleDay(month))), 5);
}

function addDailyPnl(sheet: StackedSheet): void {
  sheet.heading("Daily profit and loss (§2.7): no trade price means carried from yesterday");
  const [date] = sheet.values(["Date", EXAMPLE.date, "date"]);
  const positions = sheet.table(EXAMPLE.positions, { Quantity: "integer", "Trade price": "amount" });
  const prices = sheet.table(EXAMPLE.prices, {
    "Previous price": "amount",
    "Settlement price": "amount",
    Multiplier: "ratio",
  });
  sheet.result(
    "DA_PNL",
    [positions, prices, date],
    dailyPnlFromCells(EXAMPLE.positions, EXAMPLE.prices, exampleDay(EXAMPLE.date)),
    8,
  );
}

function addTearUp(sheet: StackedSheet): void {
  sheet.heading("Tear-up (§1.14.1)");
  const terms = sheet.values(
    ["Defaulter's position", EXAMPLE.defaulterPosition, "integer"],
    ["Tear-up price", EXAMPLE.tearUpPrice, "amount"],
    ["Previous price", EXAMPLE.previousPrice, "amount"],
    ["Multiplier", EXAMPLE.multiplier, "ratio"],
    ["Agreed on", EXAMPLE.date, "date"],
  );
  const accounts = sheet.table(EXAMPLE.accounts, { Long: "integer", Short: "integer" });
  const [tearUpPrice, previousPrice, multiplier] = [EXAMPLE.tearUpPrice, EXAMPLE.previousPrice, EXAMPLE.multiplier].map(
    (value) => new Decimal(value),
  );
  const exampleTerms = { defaulterContracts: EXAMPLE.defaulterPosition, tearUpPrice, previousPrice, multiplier };
  sheet.result(
    "DA_TEAR_UP",
    [accounts, ...terms],
    tearUpFromCells(EXAMPLE.accounts, exampleTerms, exampleDay(EXAMPLE.date)),
    6,
  );
}

function addExpiryPrice(sheet: StackedSheet): void {
  sheet.heading("Settlement price at expiry (§2.5): times in UTC");
  const [expiryDate] = sheet.values(["Expiry date", EXAMPLE.expiryDate, "date"]);
  const prices = sheet.table(EXAMPLE.indexPrices, { Price: "amount" });
  sheet.result(
    "DA_EXPIRY_PRICE",
    [prices, expiryDate],
    expiryPriceFromCells(EXAMPLE.indexPrices, exampleDay(EXAMPLE.expiryDate)),
    3,
  );
}

/** Last, because its result grows by a row for each member and day. */
function addContinuity(sheet: StackedSheet): void {
  sheet.heading("Continuity of service (§1.14.2)");
  const [defaultDate] = sheet.values(["Default declared on", EXAMPLE.date, "date"]);
  const members = sheet.table(EXAMPLE.members, { "Default fund": "amount" });
  const losses = sheet.table(EXAMPLE.losses, { Date: "date", Loss: "amount", Resources: "amount" });
  sheet.result(
    "DA_CONTINUITY",
    [members, losses, defaultDate],
    continuityFromCells(EXAMPLE.members, EXAMPLE.losses, exampleDay(EXAMPLE.date)),
  );
}

export const DIGITAL_ASSETS_TEMPLATE: Template = {
  id: "digital-assets",
  title: { en: "Digital assets", es: "Activos digitales" },
  summary: {
    en: "Crypto index futures: dates, daily P&L, tear-up, expiry price and continuity of service.",
    es: "Futuros sobre índices cripto: fechas, PyG diaria, cierre forzoso, precio a vencimiento y continuidad del servicio.",
  },
  plan() {
    const sheet = new StackedSheet(
      "Digital assets",
      "Digital assets derivatives (General Conditions, version 2.0)",
      "Five calculations, each with its result under its inputs.",
    );
    for (const add of [addDates, addDailyPnl, addTearUp, addExpiryPrice, addContinuity]) add(sheet);
    return sheet.plan();
  },
};
