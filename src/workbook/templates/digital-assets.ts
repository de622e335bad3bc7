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
  sheet.heading({ en: "Expiry and settlement dates (§2.3)", es: "Fechas de vencimiento y de liquidación (§2.3)" });
  const months = sheet.table([["Any day of the month"], ...EXAMPLE.months], { "Any day of the month": "date" }, false);
  sheet.result("DA_EXPIRY", [months], expiriesOfMonths(EXAMPLE.months.map(([month]) => exampleDay(month))), 5);
}

function addDailyPnl(sheet: StackedSheet): void {
  sheet.heading({
    en: "Daily profit and loss (§2.7): no trade price means carried from yesterday",
    es: "Pérdidas y ganancias diarias (§2.7): sin precio de operación, la posición viene del día anterior",
  });
  const [date] = sheet.values([{ en: "Date", es: "Fecha" }, EXAMPLE.date, "date"]);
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
  sheet.heading({ en: "Tear-up (§1.14.1)", es: "Cierre forzoso (§1.14.1)" });
  const terms = sheet.values(
    [{ en: "Defaulter's position", es: "Posición del incumplidor" }, EXAMPLE.defaulterPosition, "integer"],
    [{ en: "Tear-up price", es: "Precio del cierre forzoso" }, EXAMPLE.tearUpPrice, "amount"],
    [{ en: "Previous price", es: "Precio anterior" }, EXAMPLE.previousPrice, "amount"],
    [{ en: "Multiplier", es: "Multiplicador" }, EXAMPLE.multiplier, "ratio"],
    [{ en: "Agreed on", es: "Fecha del acuerdo" }, EXAMPLE.date, "date"],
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
  sheet.heading({
    en: "Settlement price at expiry (§2.5): times in UTC",
    es: "Precio de liquidación a vencimiento (§2.5): horas en UTC",
  });
  const [expiryDate] = sheet.values([{ en: "Expiry date", es: "Fecha de vencimiento" }, EXAMPLE.expiryDate, "date"]);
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
  sheet.heading({ en: "Continuity of service (§1.14.2)", es: "Continuidad del servicio (§1.14.2)" });
  const [defaultDate] = sheet.values([
    { en: "Default declared on", es: "Fecha de declaración del incumplimiento" },
    EXAMPLE.date,
    "date",
  ]);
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
      { en: "Digital assets", es: "Activos digitales" },
      {
        en: "Digital assets derivatives (General Conditions, version 2.0)",
        es: "Derivados sobre activos digitales (Condiciones Generales, versión 2.0)",
      },
      {
        en: "Five calculations, each with its result under its inputs.",
        es: "Cinco cálculos, cada uno con el resultado debajo de sus datos.",
      },
    );
    for (const add of [addDates, addDailyPnl, addTearUp, addExpiryPrice, addContinuity]) add(sheet);
    return sheet.plan();
  },
};
