// From a user's ranges to each report, for the functions and the template sheet alike. Loaded only when it is needed.
import type { Day } from "../../engine/calendar/day";
import type { Decimal } from "../../engine/decimal";
import { dailyPnl } from "../../engine/digital-assets/daily-pnl";
import { cashSettlementDate, expiryOf, segmentCalendar } from "../../engine/digital-assets/expiry";
import { expiryPrice } from "../../engine/digital-assets/expiry-price";
import { continuityContributions } from "../../engine/recovery/continuity";
import { tearUp, type TearUpTerms } from "../../engine/recovery/tear-up";
import { defaultOutcome } from "../../engine/recovery/voluntary";
import {
  DAILY_LOSSES,
  FUND_MEMBERS,
  FUTURES_POSITIONS,
  FUTURES_PRICES,
  INDEX_PRICES,
  OPEN_ACCOUNTS,
} from "../../formats/own/digital-assets";
import { tableFromCells } from "../../formats/table-from-cells";
import { farApart } from "../../formats/values/rules";
import {
  readDailyLosses,
  readFundMembers,
  readFuturesPositions,
  readFuturesPrices,
  readIndexPrices,
  readOpenAccounts,
} from "../../session/digital-assets/inputs";
import type { Report } from "../report";
import { withReaderWarnings } from "../settlement/notes";
import { dailyPnlReport, expiryPriceReport, expiryReport } from "./contract";
import { continuityReport, defaultOutcomeReport, tearUpReport } from "./recovery";

function settlementAfter(day: Day | undefined, holidays?: readonly Day[]): Day | undefined {
  return day === undefined ? undefined : cashSettlementDate(day, segmentCalendar(holidays));
}

export function expiriesOfMonths(months: readonly Day[], holidays?: readonly Day[]): Report {
  const calendar = segmentCalendar(holidays);
  return expiryReport(months.map((month) => expiryOf(month, calendar)));
}

export function expiryPriceFromCells(prices: unknown, expiryDate: Day): Report {
  const table = tableFromCells(prices, INDEX_PRICES, "prices");
  return withReaderWarnings(expiryPriceReport(expiryPrice(readIndexPrices(table), expiryDate)), [table]);
}

export function dailyPnlFromCells(positions: unknown, prices: unknown, date?: Day, holidays?: readonly Day[]): Report {
  const tables = [
    tableFromCells(positions, FUTURES_POSITIONS, "positions"),
    tableFromCells(prices, FUTURES_PRICES, "prices"),
  ];
  const [held, priced] = [readFuturesPositions(tables[0]), readFuturesPrices(tables[1])];
  const accounts = dailyPnl(held, priced);
  const doubts = held.flatMap(({ contract, tradePrice, place }) =>
    farApart(Number(tradePrice), Number(priced.get(contract)?.settlementPrice), "Settlement price", {
      ...place,
      field: "Trade price",
    }),
  );
  return withReaderWarnings(dailyPnlReport(accounts, settlementAfter(date, holidays)), [
    ...tables,
    { warnings: doubts.slice(0, 1) },
  ]);
}

export function tearUpFromCells(accounts: unknown, terms: TearUpTerms, date?: Day, holidays?: readonly Day[]): Report {
  const table = tableFromCells(accounts, OPEN_ACCOUNTS, "accounts");
  const warnings = farApart(Number(terms.tearUpPrice), Number(terms.previousPrice), "previousPrice", {
    argument: "tearUpPrice",
  });
  return withReaderWarnings(tearUpReport(tearUp(readOpenAccounts(table), terms), settlementAfter(date, holidays)), [
    table,
    { warnings },
  ]);
}

/** With `recovered`, each member's outcome in place of the daily contributions. */
export function continuityFromCells(
  members: unknown,
  losses: unknown,
  defaultDate: Day,
  holidays?: readonly Day[],
  recovered?: Decimal,
): Report {
  const tables = [tableFromCells(members, FUND_MEMBERS, "members"), tableFromCells(losses, DAILY_LOSSES, "losses")];
  const fund = readFundMembers(tables[0]);
  const days = continuityContributions(fund, readDailyLosses(tables[1]), defaultDate, segmentCalendar(holidays));
  const report = recovered ? defaultOutcomeReport(defaultOutcome(fund, days, recovered)) : continuityReport(days);
  return withReaderWarnings(report, tables);
}
