// ISO Interface v1.17, §7 to §11: did BME do what each MT530 asked, and do its updates fit the trades?
import { groupBy } from "../../engine/collections";
import { sumDecimals } from "../../engine/decimal";
import { at } from "../../engine/input-error";
import { joinTexts, type Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { messageRows, tradeKey } from "../../session/messages/message-rows";
import type { OpenTrade } from "../../session/messages/open-trades";
import { type TableRow, tableRows } from "../../session/table-row";
import type { Check } from "../check";
import { compare, unchecked } from "../compare";
import { compareFields, EXACT, type FieldPair, type RecordSubject, subjectAt, textBreak } from "./compare-fields";

const ANSWERED: Readonly<Record<string, Text>> = {
  Quantity: { en: "quantity accepted", es: "cantidad aceptada" },
  Status: { en: "answer", es: "respuesta" },
  Trade: { en: "trade", es: "operación" },
  "Hold or release": { en: "hold or release", es: "retención o liberación" },
  "Settlement date": { en: "settlement date", es: "fecha de liquidación" },
};

function requestName(request: TableRow): Text {
  const [trade, reference] = [request.text("Trade"), request.text("Message reference")];
  return request.text("Hold or release") === "YPRE"
    ? { en: `Release of ${trade} (${reference})`, es: `Liberación de ${trade} (${reference})` }
    : { en: `Hold on ${trade} (${reference})`, es: `Retención de ${trade} (${reference})` };
}

/** An MT548 that rejects a request, or an MT598 that refuses the message itself. */
function rejection(subject: RecordSubject, row: TableRow): Check {
  const column = row.table.name === "MT548" ? "Reason" : "Error";
  const reason = row.text(column) || row.text(column === "Error" ? "Error code" : "Status");
  const cause = { en: `BME rejected it: ${reason}`, es: `BME lo rechazó: ${reason}` };
  return textBreak(subjectAt(subject, row, column), "PACK", "REJT", at(row.place(), cause));
}

function answerChecks(subject: RecordSubject, request: TableRow, answer: TableRow): Check[] {
  const pairs = Object.entries(ANSWERED).map(([column, label]): FieldPair => {
    const reported = answer.value(column);
    // An answer need not repeat the request's details.
    const ours = column === "Status" ? "PACK" : reported === null ? null : request.value(column);
    return { label, ours, reported, row: answer, column };
  });
  return compareFields(subject, pairs, { en: "the MT530 asked for something else.", es: "el MT530 pedía otra cosa." });
}

export function requestChecks(day: ClearingDay): Check[] {
  const accounts = new Map(messageRows(day, "MT518").map((row) => [row.text("Trade"), row.text("Position account")]));
  const notices = tableRows(day, "iso15022", "MT598").filter((row) => row.text("Sub-type") === "001");
  const referenceOf = (row: TableRow): string =>
    row.text(row.table.name === "MT548" ? "Related reference" : "Rejected reference");
  const replies = groupBy([...notices, ...messageRows(day, "MT548")], referenceOf);
  const requests = messageRows(day, "MT530");
  const asked = new Set(requests.map((request) => request.text("Message reference")));

  const ofRequests = requests.flatMap((request) => {
    const reply = replies.get(request.text("Message reference"))?.at(-1);
    const subject = { account: accounts.get(request.text("Trade")) ?? "", measure: requestName(request) };
    if (!reply) {
      const cause = { en: "No MT548 that answers it is loaded.", es: "No hay cargado ningún MT548 que le responda." };
      return [unchecked(subjectAt(subject, request, "Quantity"), cause, { ours: request.optionalNumber("Quantity") })];
    }
    const isAccepted = reply.table.name === "MT548" && reply.text("Status") === "PACK";
    return isAccepted ? answerChecks(subject, request, reply) : [rejection(subject, reply)];
  });

  const ofOthers = [...replies]
    .filter(([reference]) => !asked.has(reference))
    .flatMap(([reference, rows]) =>
      rows.map((reply) => {
        const isAnswer = reply.table.name === "MT548";
        const measure = joinTexts([{ en: "Message", es: "Mensaje" }, reference || "?"]);
        const subject = { account: isAnswer ? reply.text("Position account") : "", measure };
        if (!isAnswer || reply.text("Status") === "REJT") return rejection(subject, reply);
        const cause = {
          en: "BME accepted an MT530 that is not loaded.",
          es: "BME aceptó un MT530 que no está cargado.",
        };
        const reported = reply.optionalNumber("Quantity");
        return unchecked(subjectAt(subject, reply, "Related reference"), cause, { reported });
      }),
    );
  return [...ofRequests, ...ofOthers];
}

/** Where a trade's last MT538 states both balances, they must add up to what the MT518 messages leave open. */
export function updateChecks(day: ClearingDay, trades: readonly OpenTrade[]): Check[] {
  const open = groupBy(trades, (trade) => tradeKey(trade.row));
  const registered = new Set(messageRows(day, "MT518").map((row) => tradeKey(row)));
  return [...groupBy(messageRows(day, "MT538"), (row) => tradeKey(row))].flatMap(([key, updates]) => {
    const last = updates[updates.length - 1];
    const rows = updates.filter((row) => row.text("Message reference") === last.text("Message reference"));
    const balances = [...new Map(rows.map((row) => [row.text("Balance"), row])).values()];
    const trade = open.get(key)?.find(({ side }) => side === "SELL") ?? open.get(key)?.[0];
    const id = last.text("Trade") || "?";
    const measure = {
      en: `Trade ${id}: available and held securities`,
      es: `Operación ${id}: valores disponibles y retenidos`,
    };
    const subject = subjectAt({ account: trade?.row.text("Position account") ?? "", measure }, last, "Quantity");
    const reported = sumDecimals(balances.map((row) => row.requiredDecimal("Quantity"))).toNumber();
    if (!registered.has(key)) {
      const cause =
        last.text("Trade") === ""
          ? at(last.place("Trade"), { en: "the MT538 names no trade.", es: "el MT538 no indica la operación." })
          : { en: "Its MT518 is not loaded.", es: "Su MT518 no está cargado." };
      return [unchecked(subject, cause, { reported })];
    }
    // A closed trade's last update is history, and one balance alone can only be too large.
    if (!trade || (balances.length < 2 && trade.quantity.gte(reported))) return [];
    const cause = { en: "they do not add up to the open trade.", es: "no suman lo que queda vivo de la operación." };
    return [compare(subject, trade.quantity.toNumber(), reported, EXACT, () => at(last.place("Quantity"), cause))];
  });
}
