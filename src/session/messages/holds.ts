// ISO Interface v1.17, §7 to §9: how much of a sale is held.
import { groupBy } from "../../engine/collections";
import { type Decimal, ZERO } from "../../engine/decimal";
import type { ClearingDay } from "../clearing-day";
import type { TableRow } from "../table-row";
import { messageRows, type Warn } from "./message-rows";

/**
 * The change that each accepted request makes to a trade's hold. An MT548 need not repeat the trade, the quantity or
 * the action; its MT530 then gives them.
 */
export function holdChanges(
  day: ClearingDay,
  until: string | undefined,
  opened: readonly TableRow[],
  warn: Warn,
): Map<string, Decimal[]> {
  const requests = new Map(messageRows(day, "MT530").map((row) => [row.text("Message reference"), row]));
  const salesById = groupBy(
    opened.filter((row) => row.text("Side") === "SELL"),
    (row) => row.text("Trade"),
  );
  const changes = new Map<string, Decimal[]>();
  const accepted = messageRows(day, "MT548", until).filter((row) => row.text("Status") === "PACK");
  for (const answers of groupBy(accepted, (row) => `${row.text("Related reference")} ${row.text("Trade")}`).values()) {
    const answer = answers[answers.length - 1];
    const request = requests.get(answer.text("Related reference"));
    const id = answer.text("Trade") || request?.text("Trade");
    const terms = answer.optionalNumber("Quantity") === null ? request : answer;
    if (!id || !terms) {
      warn(answer, {
        en: "this MT548 accepts a request without its details, and the MT530 is not loaded, so it moves no hold.",
        es: "este MT548 acepta una solicitud sin detallarla y el MT530 no está cargado; no modifica ninguna retención.",
      });
      continue;
    }
    const key = `${answer.text("ISIN") || salesById.get(id)?.[0].text("ISIN")} ${id}`;
    const change = terms.requiredDecimal("Quantity").times(terms.text("Hold or release") === "YPRE" ? -1 : 1);
    changes.set(key, [...(changes.get(key) ?? []), change]);
  }
  return changes;
}

/**
 * An MT538 states the balance after the change, so the last one decides. Without any, the trade starts held if it came
 * as PREA, and each request that an MT548 accepted moves the hold.
 */
export function heldQuantityOf(trade: TableRow, updates: readonly TableRow[], changes: readonly Decimal[]): Decimal {
  const quantity = trade.optionalDecimal("Quantity") ?? ZERO;
  let held = trade.text("Function") === "PREA" ? quantity : ZERO;
  for (const change of changes) held = held.plus(change).clamp(0, quantity);
  for (const message of groupBy(updates, (update) => update.text("Message reference")).values()) {
    const blocked = message.findLast((update) => update.text("Balance") === "BLOK");
    const unavailable = quantity.minus(message[message.length - 1].requiredDecimal("Quantity"));
    held = blocked ? blocked.requiredDecimal("Quantity") : unavailable.clamp(0, held);
  }
  return held;
}
