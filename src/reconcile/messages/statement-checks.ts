// ISO Interface v1.17, §6: is the statement whole, and does it agree with the trades?
import { isoDay } from "../../engine/calendar/day";
import { groupBy } from "../../engine/collections";
import { type Decimal, sumDecimals, ZERO } from "../../engine/decimal";
import { at } from "../../engine/input-error";
import { joinTexts, type Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import {
  CONTROL_TOTALS,
  type HoldRule,
  OTHER_BALANCES,
  STATED_HOLDS,
  type TotalRule,
} from "../../session/messages/conventions";
import { messageRows } from "../../session/messages/message-rows";
import { openTradesOf } from "../../session/messages/open-trades";
import {
  GROSS_KINDS,
  HELD_KIND,
  NET_KINDS,
  OTHER_DELIVERIES,
  type Statement,
  UNDETAILED_KIND,
} from "../../session/messages/statement";
import { type TableRow, tableRows } from "../../session/table-row";
import { cellOf, type Check } from "../check";
import { compare, type Tolerance, unchecked } from "../compare";
import type { Worksheet } from "../worksheet";
import { balanceChecks, subjectOf, uncheckedBalance } from "./balance-checks";
import { type BalanceSet, balanceSets } from "./balance-sets";
import { countCheck, EXACT, subjectAt } from "./compare-fields";
import { checkByConvention } from "./record-evidence";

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
      : unchecked(subject, at(highest.place("Page"), cause), { reported: stated });
  });
}

/** ISO Interface §6.2, fields 18 and 35: a control total sums the balances under it, in a way that is not stated. */
function totalCheck(rows: readonly TableRow[], column: string, label: Text, rule: TotalRule): Check {
  const [first] = rows;
  // A total with no balance under it has a row with no quantity.
  const size = (row: TableRow): Decimal =>
    (
      row.optionalDecimal(row.text("Balance") === UNDETAILED_KIND ? "Total of other balances" : "Quantity") ?? ZERO
    ).abs();
  const signed = (row: TableRow): Decimal =>
    rule.startsWith("net") && DELIVERIES.includes(row.text("Balance")) ? size(row).neg() : size(row);
  const counted = rows.filter((row) => !rule.endsWith("unheld") || row.text("Balance") !== HELD_KIND);
  const [ours, stated] = [sumDecimals(counted.map(signed)).abs().toNumber(), Math.abs(first.requiredNumber(column))];
  const cause = {
    en: "the message's own balances add up to another total.",
    es: "los saldos del propio mensaje suman otro total.",
  };
  const total = { account: first.text("Position account"), measure: joinTexts([securityName(first), label], ": ") };
  return compare(subjectAt(total, first, column), ours, stated, EXACT, () => at(first.place(column), cause));
}

/** Of the balances that one message gives for one security. */
function totalChecks(balances: readonly TableRow[], rule: TotalRule): Check[] {
  if (balances.every((row) => row.text("Balance") === "" && row.optionalNumber("Total securities") === 0)) return [];
  const total = totalCheck(balances, "Total securities", { en: "control total", es: "total de control" }, rule);
  const others = balances.filter(
    (row) => row.optionalNumber("Total of other balances") !== null && row.text("Balance") !== UNDETAILED_KIND,
  );
  const label = { en: "total of other balances", es: "total de otros saldos" };
  const blocks = [...groupBy(others, (row) => row.optionalNumber("Total of other balances")).values()];
  return [total, ...blocks.map((rows) => totalCheck(rows, "Total of other balances", label, rule))];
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
    return [unchecked(subjectOf(set), cause)];
  }
  const isKnown = set.tradeDate === null ? tradeDates.size > 0 : tradeDates.has(set.tradeDate);
  if (set.trades.length > 0 || isKnown) return [];
  const cause = {
    en: "No MT518 is loaded for this trade date.",
    es: "No hay ningún MT518 cargado de esta fecha de negociación.",
  };
  return set.balances.map((row) => uncheckedBalance(set, row, cause));
}

/** Returns what the statement's pending balances were taken to make of held sales. */
export function checkStatement(sheet: Worksheet, day: ClearingDay, statement: Statement, tolerance: Tolerance): Text {
  const tradeDates = new Set(messageRows(day, "MT518", statement.until).map((row) => row.optionalNumber("Trade date")));
  const byDate = groupBy(statement.rows, (row) => row.optionalNumber("Settlement date"));
  const senders = new Map([...byDate].map(([date, rows]) => [date, new Set(rows.map((row) => row.text("Sender")))]));
  const sets = balanceSets(openTradesOf(day, statement.until).trades, statement.rows);
  const allRows = tableRows(day, "iso15022", "MT535");
  const pages = pageChecks(statement.runs);
  const cutShort = new Map(
    pages.flatMap(({ status, cell, cause }) =>
      status === "match" || !cell || !cause
        ? []
        : [[allRows[cell.row].requiredNumber("Settlement date"), cause] as const],
    ),
  );
  const setChecks = (set: BalanceSet, holds: HoldRule, others: string | undefined): Check[] => {
    const skipped = notLoaded(set, tradeDates, senders.get(set.settlementDate));
    if (skipped.length > 0) return skipped;
    // What differs may be on the page that is missing.
    const cause = cutShort.get(set.settlementDate);
    return balanceChecks(set, holds, others === "counted", tolerance).map((check) =>
      cause && check.status === "break" ? unchecked(check, cause, check) : check,
    );
  };
  const withHolds = sets.filter(({ trades }) => trades.some((trade) => trade.heldQuantity.gt(0)));
  const { value: holds } = checkByConvention(sheet, STATED_HOLDS, "MT535", withHolds, (set, rule) =>
    setChecks(set, rule, sheet.settings.conventions?.[OTHER_BALANCES.name]),
  );
  const balances = checkByConvention(sheet, OTHER_BALANCES, "MT535", sets, (set, rule) => setChecks(set, holds, rule));
  const securities = groupBy([...statement.rows, ...statement.superseded], (row) =>
    row.key("Sender", "Message reference", "Position account", "ISIN", "SFT type", "Total securities"),
  );
  const totals = checkByConvention(sheet, CONTROL_TOTALS, "MT535", [...securities.values()], totalChecks);
  sheet.add([...pages, ...balances.checks, ...totals.checks.map((check) => ({ ...check, isTie: true }))]);
  // Every balance is in one set, and every set is compared or shown as unchecked.
  sheet.take(statement.rows, "Quantity", "Cash", "Total securities", "Total of other balances");
  return STATED_HOLDS.values[holds];
}
