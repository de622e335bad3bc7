import { groupBy } from "../../engine/collections";
import { OPEN_TRADE_READINGS, STATEMENT_HOLDS } from "../../engine/readings/messages";
import type { Text } from "../../engine/text";
import { type ClearingDay, findTable, hasFamily } from "../../session/clearing-day";
import { messageRows } from "../../session/messages/message-rows";
import { type OpenTrade, openTradesOf } from "../../session/messages/open-trades";
import { latestStatement, type Statement } from "../../session/messages/statement";
import type { Check, Findings, Reconciler } from "../check";
import { amountTolerance, CASH_TOLERANCE, unchecked } from "../compare";
import { requestChecks, updateChecks } from "./hold-checks";
import { identifierChecks } from "./identifier-checks";
import { statementChecks } from "./statement-checks";

function missingMessages(day: ClearingDay): Findings["missing"] {
  const has = (type: string): boolean => findTable(day, "iso15022", type) !== undefined;
  const balances = {
    en: "The netted trades beside BME's balances",
    es: "Las operaciones compensadas frente a los saldos de BME",
  };
  const answers = { en: "Whether each hold or release was accepted", es: "Si se aceptó cada retención o liberación" };
  return [
    ...(has("MT535") && !has("MT518") ? [{ file: "MT518", unlocks: balances }] : []),
    ...(has("MT518") && !has("MT535") ? [{ file: "MT535", unlocks: balances }] : []),
    ...(has("MT530") && !has("MT548") ? [{ file: "MT548", unlocks: answers }] : []),
  ];
}

/** Valid identifiers alone must not read as a day that agrees. */
function unstatedChecks(trades: readonly OpenTrade[]): Check[] {
  const measure = { en: "Open trades", es: "Operaciones vivas" };
  const cause = { en: "No MT535 is loaded.", es: "No hay ningún MT535 cargado." };
  return [...groupBy(trades, (trade) => trade.account)].map(([account, { length }]) =>
    unchecked({ account, measure, unit: "count" }, cause, { ours: length }),
  );
}

function supersededWarnings(statement: Statement | undefined): Text[] {
  const count = statement?.superseded.length ?? 0;
  if (count === 0) return [];
  return [
    {
      en: `Only the latest MT535 statement is compared with the trades. Earlier balances left aside: ${count}.`,
      es: `Solo el último extracto MT535 se compara con las operaciones. Saldos anteriores no comparados: ${count}.`,
    },
  ];
}

/** BME's ISO 15022 messages against each other and against the member's requests. */
export const reconcile: Reconciler = (day, settings) => {
  if (!hasFamily(day, "iso15022")) return [];
  const cashTolerance = amountTolerance(settings, CASH_TOLERANCE);
  const latest = openTradesOf(day);
  const statement = latestStatement(day);
  const balances =
    statement &&
    statementChecks(
      statement,
      openTradesOf(day, statement.until).trades,
      messageRows(day, "MT518", statement.until),
      cashTolerance,
    );
  const holds = balances ? [{ ...STATEMENT_HOLDS, reading: balances.holdsRead }] : [];
  return [
    {
      subject: { en: "ISO 15022 messages", es: "Mensajes ISO 15022" },
      checks: [
        ...day.tables.filter((table) => table.family === "iso15022").flatMap(identifierChecks),
        ...requestChecks(day),
        ...updateChecks(day, latest.trades),
        ...(balances?.checks ?? unstatedChecks(latest.trades)),
      ],
      parameters: [
        { name: { en: "Cash tolerance", es: "Tolerancia del efectivo" }, value: cashTolerance.absolute },
        {
          name: { en: "Signs", es: "Signos" },
          value: { en: "What the member receives is positive", es: "Lo que recibe el miembro es positivo" },
        },
      ],
      readings: [...OPEN_TRADE_READINGS, ...holds],
      missing: missingMessages(day),
      warnings: [...latest.warnings, ...supersededWarnings(statement)],
    },
  ];
};
