// ISO Interface v1.17, §6: is the statement whole, and does it agree with the trades?
import { isoDay } from "../../engine/calendar/day";
import { groupBy } from "../../engine/collections";
import { type Decimal, sumDecimals, ZERO } from "../../engine/decimal";
import { at } from "../../engine/input-error";
import { joinTexts, type Text } from "../../engine/text";
import type { OpenTrade } from "../../session/messages/open-trades";
import {
  GROSS_KINDS,
  HELD_KIND,
  NET_KINDS,
  OTHER_DELIVERIES,
  type Statement,
  UNDETAILED_KIND,
} from "../../session/messages/statement";
import type { TableRow } from "../../session/table-row";
import { cellOf, type Check } from "../check";
import { compare, type Tolerance, unchecked } from "../compare";
import { balanceChecks, setName, uncheckedBalance } from "./balance-checks";
import { type BalanceSet, balanceSets } from "./balance-sets";
import { bestFit, countCheck, EXACT, textCheck } from "./compare-fields";
import { HOLD_CONVENTIONS } from "./hold-conventions";

const DELIVERIES = [NET_KINDS[1], GROSS_KINDS[1], HELD_KIND, ...OTHER_DELIVERIES];

function securityName(row: TableRow): string {
  const parts = [row.text("ISIN"), row.text("SFT type"), isoDay(row.requiredNumber("Settlement date"))];
  return parts.filter((part) => part !== "").join(" ");
}

/** ISO Interface §6.2, field 1: every page up to the one marked LAST must be there. */
function pageChecks(runs: Statement["runs"]): Check[] {
  const paged = runs.filter(([first]) => first.text("Continuation") !== "ONLY");
  return paged.map((pages) => {
    const numbers = new Set(pages.map((row) => row.requiredNumber("Page")));
    const highest = pages.reduce((found, row) =>
      row.requiredNumber("Page") > found.requiredNumber("Page") ? row : found,
    );
    let lacking = 1;
    while (numbers.has(lacking)) lacking++;
    const isWhole = highest.text("Continuation") === "LAST" && lacking > highest.requiredNumber("Page");
    const date = isoDay(highest.requiredNumber("Settlement date"));
    const measure = { en: `MT535 for ${date}: pages`, es: `MT535 del ${date}: páginas` };
    const cause = {
      en: `page ${lacking} of this statement is missing.`,
      es: `falta la página ${lacking} de este extracto.`,
    };
    const subject = { account: "", measure, cell: cellOf(highest.table, highest.index, "Page") };
    const stated = `${highest.optionalNumber("Page")}/${highest.text("Continuation")}`;
    return isWhole
      ? countCheck(subject, numbers.size)
      : textCheck(subject, null, stated, at(highest.place("Page"), cause));
  });
}

/** ISO Interface §6.2, fields 18 and 35: a control total sums the balances under it, in a way that is not stated. */
function totalCheck(rows: readonly TableRow[], column: string, label: Text): Check {
  const [first] = rows;
  // A total with no balance under it has a row with no quantity.
  const size = (row: TableRow): Decimal =>
    (
      row.optionalDecimal(row.text("Balance") === UNDETAILED_KIND ? "Total of other balances" : "Quantity") ?? ZERO
    ).abs();
  const net = (counted: readonly TableRow[]): Decimal =>
    sumDecimals(counted.map((row) => (DELIVERIES.includes(row.text("Balance")) ? size(row).neg() : size(row)))).abs();
  const unheld = rows.filter((row) => row.text("Balance") !== HELD_KIND);
  const sums = [sumDecimals(rows.map(size)), net(rows), sumDecimals(unheld.map(size)), net(unheld)];
  const stated = first.requiredDecimal(column).abs();
  const cause = {
    en: "the message's own balances add up to another total.",
    es: "los saldos del propio mensaje suman otro total.",
  };
  return compare(
    {
      account: first.text("Position account"),
      measure: joinTexts([securityName(first), label], ": "),
      cell: cellOf(first.table, first.index, column),
    },
    (sums.find((sum) => sum.eq(stated)) ?? sums[0]).toNumber(),
    stated.toNumber(),
    EXACT,
    () => at(first.place(column), cause),
  );
}

function totalChecks(rows: readonly TableRow[]): Check[] {
  const security = (row: TableRow): string =>
    row.key("Sender", "Message reference", "Position account", "ISIN", "SFT type", "Total securities");
  return [...groupBy(rows, security).values()].flatMap((balances) => {
    if (balances.every((row) => row.text("Balance") === "" && row.optionalNumber("Total securities") === 0)) return [];
    const others = balances.filter(
      (row) => row.optionalNumber("Total of other balances") !== null && row.text("Balance") !== UNDETAILED_KIND,
    );
    return [
      totalCheck(balances, "Total securities", { en: "control total", es: "total de control" }),
      ...(others.length > 0
        ? [
            totalCheck(others, "Total of other balances", {
              en: "total of other balances",
              es: "total de otros saldos",
            }),
          ]
        : []),
    ];
  });
}

/** Why a set that only one side has cannot be called a break: the other side's messages were not loaded. */
function notLoaded(
  set: BalanceSet,
  tradeDates: ReadonlySet<number | null>,
  senders: ReadonlySet<string> | undefined,
): Check[] {
  // Each segment sends its own statement. A message without headers may be of any.
  const sender = set.trades[0]?.row.text("Sender");
  const isStated = senders !== undefined && (sender === "" || senders.has(sender) || senders.has(""));
  if (set.balances.length === 0 && !isStated) {
    const cause = {
      en: "No MT535 is loaded for this settlement date.",
      es: "No hay ningún MT535 cargado para esta fecha de liquidación.",
    };
    return [unchecked({ account: set.account, measure: setName(set) }, cause)];
  }
  const isKnown = set.tradeDate === null ? tradeDates.size > 0 : tradeDates.has(set.tradeDate);
  if (set.trades.length > 0 || isKnown) return [];
  const cause = {
    en: "No MT518 is loaded for this trade date.",
    es: "No hay ningún MT518 cargado de esta fecha de negociación.",
  };
  return set.balances.map((row) => uncheckedBalance(set, row, cause));
}

export function statementChecks(
  statement: Statement,
  trades: readonly OpenTrade[],
  messages: readonly TableRow[],
  cashTolerance: Tolerance,
): { checks: Check[]; holdsRead: Text } {
  const tradeDates = new Set(messages.map((row) => row.optionalNumber("Trade date")));
  const byDate = groupBy(statement.rows, (row) => row.optionalNumber("Settlement date"));
  const senders = new Map([...byDate].map(([date, rows]) => [date, new Set(rows.map((row) => row.text("Sender")))]));
  const sets = balanceSets(trades, statement.rows);
  const { way, checks } = bestFit(HOLD_CONVENTIONS, (convention) =>
    sets.flatMap((set) => {
      const skipped = notLoaded(set, tradeDates, senders.get(set.settlementDate));
      return skipped.length > 0 ? skipped : balanceChecks(set, { convention, cashTolerance });
    }),
  );
  const totals = totalChecks([...statement.rows, ...statement.superseded]);
  return { checks: [...pageChecks(statement.runs), ...checks, ...totals], holdsRead: way.description };
}
