// ISO Interface v1.17, §5, §7 and §9: the trades that are still to settle, and how much of each is held.
import type { Day } from "../../engine/calendar/day";
import { groupBy } from "../../engine/collections";
import { Decimal, sumDecimals, ZERO } from "../../engine/decimal";
import { at } from "../../engine/input-error";
import type { Side } from "../../engine/settlement/side";
import type { Text } from "../../engine/text";
import type { ClearingDay } from "../clearing-day";
import type { TableRow } from "../table-row";
import { heldQuantityOf, holdChanges } from "./holds";
import { messageRows, tradeKey, type Warn } from "./message-rows";

export interface OpenTrade {
  /** Its MT518. */
  readonly row: TableRow;
  readonly id: string;
  /** The position account, behind its member's code if two members use the same one. */
  readonly account: string;
  readonly isin: string;
  readonly side: Side;
  /** Both are what is left after closing trades. Negative cash flows against the usual direction of the side. */
  readonly quantity: Decimal;
  readonly cash: Decimal;
  readonly heldQuantity: Decimal;
  readonly tradeDate: Day;
  readonly settlementDate: Day;
}

export interface OpenTrades {
  readonly trades: readonly OpenTrade[];
  readonly warnings: readonly Text[];
}

function accountNames(rows: readonly TableRow[]): (row: TableRow) => string {
  const byAccount = groupBy(rows, (row) => row.text("Position account"));
  const shared = new Set(
    [...byAccount].filter(([, its]) => new Set(its.map((row) => row.text("Member"))).size > 1).map(([code]) => code),
  );
  return (row) =>
    `${shared.has(row.text("Position account")) ? `${row.text("Member")}/` : ""}${row.text("Position account")}`;
}

/** The last message of each trade. Both sides of one execution may carry its identifier. */
function lastOfEach(rows: readonly TableRow[], warn: Warn): TableRow[] {
  const identity = (row: TableRow): string =>
    row.key("ISIN", "Trade", "Previous trade", "Member", "Position account", "Side");
  return [...groupBy(rows, identity).values()].map((messages) => {
    const last = messages[messages.length - 1];
    if (messages.length > 1) {
      const [id, count] = [last.text("Trade"), messages.length];
      warn(last, {
        en: `trade ${id} comes in ${count} messages; this one, the last, is taken.`,
        es: `la operación ${id} viene en ${count} mensajes; se toma este, el último.`,
      });
    }
    return last;
  });
}

/** ISO Interface §5.2, field 17: a CLOP message closes the trade that it names, on netting, transfer or settlement. */
function closuresByTrade(
  closures: readonly TableRow[],
  opened: readonly TableRow[],
  warn: Warn,
): Map<TableRow | undefined, TableRow[]> {
  const byKey = groupBy(opened, (row) => tradeKey(row));
  const byTrade = groupBy(closures, (closure): TableRow | undefined => {
    const named = byKey.get(tradeKey(closure, "Previous trade")) ?? [];
    const inAccount = named.filter((row) => row.text("Position account") === closure.text("Position account"));
    return inAccount.find((row) => row.text("Side") !== closure.text("Side")) ?? inAccount[0] ?? named[0];
  });
  const strays = byTrade.get(undefined) ?? [];
  if (strays.length > 0) {
    const [id, count] = [strays[0].text("Previous trade"), strays.length];
    warn(strays[0], {
      en: `this closes trade ${id}, whose MT518 is not loaded, so neither is counted (closing messages like it: ${count}).`,
      es: `cierra la operación ${id}, cuyo MT518 no está cargado; no se cuenta ninguna (mensajes de cierre así: ${count}).`,
    });
  }
  return byTrade;
}

/** The trades as they stood at an ISO timestamp, or after the last message. */
export function openTradesOf(day: ClearingDay, until?: string): OpenTrades {
  const warnings: Text[] = [];
  const warn: Warn = (row, text) => warnings.push(at(row.place(), text));
  const rows = lastOfEach(messageRows(day, "MT518", until), warn);
  const closes = (row: TableRow): boolean => row.text("Position indicator") === "CLOP";
  const isClosure = (row: TableRow): boolean => closes(row) && row.text("Previous trade") !== "";
  const opened = rows.filter((row) => !isClosure(row));
  const closures = closuresByTrade(rows.filter(isClosure), opened, warn);
  const updates = groupBy(messageRows(day, "MT538", until), (row) => tradeKey(row));
  const changes = holdChanges(day, until, opened, warn);
  const accountOf = accountNames(opened);
  const soldKeys = new Set(opened.filter((row) => row.text("Side") === "SELL").map((row) => tradeKey(row)));

  const trades = opened.flatMap((row): OpenTrade[] => {
    const [id, key] = [row.text("Trade"), tradeKey(row)];
    if (closes(row)) {
      warn(row, {
        en: `trade ${id} is marked CLOP but names no trade to close; it is counted by its own side.`,
        es: `la operación ${id} lleva CLOP pero no dice cuál cierra; se cuenta por su propio signo.`,
      });
    }
    const closed = closures.get(row) ?? [];
    const left = (amountOf: (message: TableRow) => Decimal): Decimal =>
      amountOf(row).minus(sumDecimals(closed.map(amountOf)));
    // A trade in cash alone has no quantity, and one that is free of payment no cash.
    const quantity = left((message) => message.optionalDecimal("Quantity") ?? ZERO);
    const cash = left((message) => message.optionalDecimal("Cash") ?? ZERO);
    if (quantity.lt(0)) {
      warn(row, {
        en: `later messages close ${quantity.neg().toFixed()} more than trade ${id} has; it is taken as closed.`,
        es: `otros mensajes cierran ${quantity.neg().toFixed()} más de lo que tiene la operación ${id}; se da por cerrada.`,
      });
    }
    const isCashOnly = !row.optionalNumber("Quantity");
    if (closed.length > 0 && (isCashOnly ? cash.isZero() : quantity.lte(0))) return [];
    if (row.text("Payment") === "FREE" && !cash.isZero()) {
      warn(row, {
        en: `trade ${id} is free of payment but has a cash amount, which is counted.`,
        es: `la operación ${id} es libre de pago pero lleva efectivo, y se cuenta.`,
      });
    }
    const side = row.text("Side") === "SELL" ? "SELL" : "BUY";
    const ownsUpdates = side === "SELL" || !soldKeys.has(key);
    const own = <Item>(byKey: Map<string, Item[]>): Item[] => (ownsUpdates && byKey.get(key)) || [];
    return [
      {
        row,
        id,
        account: accountOf(row),
        isin: row.text("ISIN"),
        side,
        quantity,
        cash,
        heldQuantity: heldQuantityOf(row, own(updates), own(changes)).clamp(0, Decimal.max(0, quantity)),
        tradeDate: row.requiredNumber("Trade date"),
        settlementDate: row.requiredNumber("Settlement date"),
      },
    ];
  });
  return { trades, warnings };
}
