import { groupBy } from "../../engine/collections";
import { OPEN_TRADE_READINGS, STATEMENT_HOLDS } from "../../engine/readings/messages";
import { type ClearingDay, findTable, hasFamily } from "../../session/clearing-day";
import { type OpenTrade, openTradesOf } from "../../session/messages/open-trades";
import { latestStatement } from "../../session/messages/statement";
import type { Check, Reconciler } from "../check";
import { amountTolerance, CASH_TOLERANCE, unchecked } from "../compare";
import { Worksheet } from "../worksheet";
import { requestChecks, updateChecks } from "./hold-checks";
import { identifierChecks } from "./identifier-checks";
import { checkStatement } from "./statement-checks";

function noteMissing(sheet: Worksheet, day: ClearingDay): void {
  const has = (type: string): boolean => findTable(day, "iso15022", type) !== undefined;
  const balances = {
    en: "The netted trades beside BME's balances",
    es: "Las operaciones compensadas frente a los saldos de BME",
  };
  const answers = { en: "Whether each hold or release was accepted", es: "Si se aceptó cada retención o liberación" };
  if (has("MT535") !== has("MT518")) sheet.missing(has("MT535") ? "MT518" : "MT535", balances);
  if (has("MT530") && !has("MT548")) sheet.missing("MT548", answers);
}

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
  const sheet = new Worksheet({ en: "ISO 15022 messages", es: "Mensajes ISO 15022" }, OPEN_TRADE_READINGS, settings);
  sheet.add(day.tables.filter((table) => table.family === "iso15022").flatMap(identifierChecks));
  sheet.add([...requestChecks(day), ...updateChecks(day, latest.trades)]);
  if (!statement) sheet.add(unstatedChecks(latest.trades));
  const holds = statement
    ? [{ ...STATEMENT_HOLDS, reading: checkStatement(sheet, day, statement, cashTolerance) }]
    : [];
  const signs = { en: "What the member receives is positive", es: "Lo que recibe el miembro es positivo" };
  sheet.parameters.push(
    { name: { en: "Cash tolerance", es: "Tolerancia del efectivo" }, value: cashTolerance.absolute },
    { name: { en: "Signs", es: "Signos" }, value: signs },
  );
  noteMissing(sheet, day);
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
