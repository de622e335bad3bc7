// ISO Interface v1.17, §7 to §11: did BME do what each MT530 asked, and do its updates fit the trades?
import { groupBy } from "../../engine/collections";
import { sumDecimals } from "../../engine/decimal";
import { at } from "../../engine/input-error";
import { joinTexts, type Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { messageRows, tradeKey } from "../../session/messages/message-rows";
import type { OpenTrade } from "../../session/messages/open-trades";
import { type TableRow, tableRows } from "../../session/table-row";
import { cellOf, type Check } from "../check";
import { compare, unchecked } from "../compare";
import { compareFields, EXACT, type FieldPair, type RecordSubject, textCheck } from "./compare-fields";

function requestName(request: TableRow): Text {
  const [trade, reference] = [request.text("Trade"), request.text("Message reference")];
  return request.text("Hold or release") === "YPRE"
    ? { en: `Release of ${trade} (${reference})`, es: `Liberación de ${trade} (${reference})` }
    : { en: `Hold on ${trade} (${reference})`, es: `Retención de ${trade} (${reference})` };
}

/** An MT548 that rejects a request, or an MT598 that refuses the message itself. */
function rejection({ account, name }: RecordSubject, row: TableRow): Check {
  const column = row.table.name === "MT548" ? "Reason" : "Error";
  const reason = row.text(column) || row.text(column === "Error" ? "Error code" : "Status");
  const cause = { en: `BME rejected it: ${reason}`, es: `BME lo rechazó: ${reason}` };
  const subject = { account, measure: name, cell: cellOf(row.table, row.index, column) };
  return textCheck(subject, "PACK", "REJT", at(row.place(), cause));
}

function answerChecks(subject: RecordSubject, request: TableRow, answer: TableRow): Check[] {
  // An answer need not repeat the request's details.
  const pair = (column: string, en: string, es: string): FieldPair[] =>
    answer.value(column) === null
      ? []
      : [{ label: { en, es }, ours: request.value(column), reported: answer.value(column), row: answer, column }];
  const pairs = [
    ...pair("Quantity", "quantity accepted", "cantidad aceptada"),
    {
      label: { en: "answer", es: "respuesta" },
      ours: "PACK",
      reported: answer.text("Status"),
      row: answer,
      column: "Status",
    },
    ...pair("Trade", "trade", "operación"),
    ...pair("Hold or release", "hold or release", "retención o liberación"),
    ...pair("Settlement date", "settlement date", "fecha de liquidación"),
  ];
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
    const subject = { account: accounts.get(request.text("Trade")) ?? "", name: requestName(request) };
    if (!reply) {
      const cause = { en: "No MT548 that answers it is loaded.", es: "No hay cargado ningún MT548 que le responda." };
      const cell = cellOf(request.table, request.index, "Quantity");
      return [
        unchecked({ account: subject.account, measure: subject.name, cell }, cause, {
          ours: request.optionalNumber("Quantity"),
        }),
      ];
    }
    const isAccepted = reply.table.name === "MT548" && reply.text("Status") === "PACK";
    return isAccepted ? answerChecks(subject, request, reply) : [rejection(subject, reply)];
  });

  const ofOthers = [...replies]
    .filter(([reference]) => !asked.has(reference))
    .flatMap(([reference, rows]) =>
      rows.map((reply) => {
        const isAnswer = reply.table.name === "MT548";
        const name = joinTexts([{ en: "Message", es: "Mensaje" }, reference || "?"]);
        const account = isAnswer ? reply.text("Position account") : "";
        if (!isAnswer || reply.text("Status") === "REJT") return rejection({ account, name }, reply);
        const cause = {
          en: "BME accepted an MT530 that is not loaded.",
          es: "BME aceptó un MT530 que no está cargado.",
        };
        const cell = cellOf(reply.table, reply.index, "Related reference");
        return unchecked({ account, measure: name, cell }, cause, { reported: reply.optionalNumber("Quantity") });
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
    const subject = {
      account: trade?.row.text("Position account") ?? "",
      measure: {
        en: `Trade ${id}: available and held securities`,
        es: `Operación ${id}: valores disponibles y retenidos`,
      },
      cell: cellOf(last.table, last.index, "Quantity"),
    };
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
