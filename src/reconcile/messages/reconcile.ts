import { groupBy } from "../../engine/collections";
import { OPEN_TRADE_READINGS, STATEMENT_HOLDS } from "../../engine/readings/messages";
import { hasFamily } from "../../session/clearing-day";
import { messageRows } from "../../session/messages/message-rows";
import { type OpenTrade, openTradesOf } from "../../session/messages/open-trades";
import { latestStatement } from "../../session/messages/statement";
import { rowsOfTable } from "../../session/table-row";
import type { Check, Reconciler } from "../check";
import { amountTolerance, CASH_TOLERANCE, unchecked } from "../compare";
import { checkFilesPresent, filesOfFamily, untakenFigures } from "../gaps";
import { TakenCells } from "../taken-cells";
import { Worksheet } from "../worksheet";
import { addRecords } from "./compare-fields";
import { MESSAGE_COVERAGE } from "./coverage";
import { requestChecks, updateChecks } from "./hold-checks";
import { identifierChecks } from "./identifier-checks";
import { checkStatement } from "./statement-checks";
import { checkTrades } from "./trade-checks";

/** Valid identifiers alone must not read as a day that agrees. */
function unstatedChecks(trades: readonly OpenTrade[]): Check[] {
  const measure = { en: "Open trades", es: "Operaciones vivas" };
  const cause = { en: "No MT535 is loaded.", es: "No hay ningún MT535 cargado." };
  return [...groupBy(trades, (trade) => trade.account)].map(([account, { length }]) =>
    unchecked({ account, measure, unit: "count" }, cause, { ours: length }),
  );
}

/** BME's ISO 15022 messages against each other and against the member's requests. */
export const reconcile: Reconciler = (day, settings) => {
  if (!hasFamily(day, "iso15022")) return [];
  const cashTolerance = amountTolerance(settings, CASH_TOLERANCE);
  const latest = openTradesOf(day);
  const statement = latestStatement(day);
  const taken = new TakenCells(day);
  const sheet = new Worksheet(
    { en: "ISO 15022 messages", es: "Mensajes ISO 15022" },
    OPEN_TRADE_READINGS,
    settings,
    taken,
  );
  sheet.add(day.tables.filter((table) => table.family === "iso15022").flatMap(identifierChecks));
  addRecords(sheet, [...requestChecks(day), ...updateChecks(day, latest.trades)]);
  if (!statement) sheet.add(unstatedChecks(latest.trades));
  const holds = statement
    ? [{ ...STATEMENT_HOLDS, reading: checkStatement(sheet, day, statement, cashTolerance) }]
    : [];
  const signs = { en: "What the member receives is positive", es: "Lo que recibe el miembro es positivo" };
  sheet.parameters.push(
    { name: { en: "Cash tolerance", es: "Tolerancia del efectivo" }, value: cashTolerance.absolute },
    { name: { en: "Signs", es: "Signos" }, value: signs },
  );
  checkTrades(sheet, day, statement?.rows ?? [], cashTolerance);
  checkFilesPresent(sheet, filesOfFamily(day, "iso15022"), MESSAGE_COVERAGE);
  // A message that was sent twice counts once, and an earlier statement has been replaced.
  for (const table of day.tables.filter(({ family }) => family === "iso15022")) {
    const current = new Set(table.name === "MT535" ? statement?.rows : messageRows(day, table.name));
    const replaced = rowsOfTable(table).filter((row) => !current.has(row));
    sheet.take(replaced, ...table.columns.map(({ name }) => name));
  }
  sheet.add(untakenFigures(taken, "iso15022", MESSAGE_COVERAGE));
  for (const warning of latest.warnings) sheet.warn(warning);
  const count = statement?.superseded.length;
  if (count) {
    sheet.warn({
      en: `Only the latest MT535 statement is compared with the trades. Earlier balances left aside: ${count}.`,
      es: `Solo el último extracto MT535 se compara con las operaciones. Saldos anteriores no comparados: ${count}.`,
    });
  }
  return [{ ...sheet.findings(), readings: [...OPEN_TRADE_READINGS, ...holds] }];
};
