import type { Day } from "../engine/calendar/day";
import { Decimal } from "../engine/decimal";
import { InputError } from "../engine/input-error";
import { cellsOf, dateArgument, isEmpty, numberArgument, optionalDate, optionalNumber } from "../formats/arguments";
import { ABOVE_ZERO, NOT_NEGATIVE, type NumberRule } from "../formats/values/rules";
import type { Report } from "../report/report";
import { spillWithNotes } from "../report/settlement/notes";
import { answerLater } from "./errors";
import type * as Reports from "../report/digital-assets/from-cells";

/** This segment's code loads on first use, so that it costs the IRS start nothing. */
function spillLater(build: (reports: typeof Reports) => Report): Promise<unknown[][]> {
  return answerLater(async () => spillWithNotes(build(await import("../report/digital-assets/from-cells"))));
}

function datesArgument(value: unknown, name: string): Day[] {
  const cells = cellsOf(value).flat();
  return cells.flatMap((cell, position) => optionalDate(cell, `${name}, value ${position + 1}`) ?? []);
}

/** The result names a month as 2026-06, so that is taken too. */
function monthsArgument(value: unknown): Day[] {
  const asDate = (cell: unknown): unknown =>
    typeof cell === "string" ? cell.replace(/^\s*(\d{4}-\d\d)\s*$/, "$1-01") : cell;
  return datesArgument(
    cellsOf(value).map((row) => row.map(asDate)),
    "months",
  );
}

const SIGNED_CONTRACTS: NumberRule = {
  holds: (value) => Number.isSafeInteger(value) && value !== 0,
  expected: { en: "whole contracts, negative if short", es: "contratos enteros, en negativo si la posición es corta" },
};

/**
 * Expiry and settlement dates of crypto index futures (Digital Assets conditions §2.3).
 * @customfunction DA_EXPIRY
 * @param months Any day of the contract month, or a range of such days.
 * @param [holidays] Closing days besides those of TARGET.
 * @returns For each month, its last Friday and the business day after it.
 */
export function DA_EXPIRY(months: unknown[][], holidays?: unknown[][]): Promise<unknown[][]> {
  return spillLater((reports) => {
    if (isEmpty(months))
      throw new InputError(
        { en: "expected at least one date", es: "se esperaba al menos una fecha" },
        { argument: "months" },
      );
    return reports.expiriesOfMonths(monthsArgument(months), datesArgument(holidays, "holidays"));
  });
}

/**
 * A crypto index future's price at expiry: the average of the index from 15:00 to 16:00 UTC (Digital Assets conditions §2.5).
 * @customfunction DA_EXPIRY_PRICE
 * @param prices A table with Time (date and time, UTC) and Price.
 * @param expiryDate The contract's expiry date.
 * @returns The working, whose last cell is the price.
 */
export function DA_EXPIRY_PRICE(prices: unknown[][], expiryDate: unknown): Promise<unknown[][]> {
  return spillLater((reports) => reports.expiryPriceFromCells(prices, dateArgument(expiryDate, "expiryDate")));
}

/**
 * Daily profit and loss on crypto index futures, in USD (Digital Assets conditions §2.7). Positive is credited.
 * @customfunction DA_PNL
 * @param positions A table with Contract, Side, Quantity, Trade price (blank for a position carried from the day before) and, optionally, Account.
 * @param prices A table with Contract, Previous price, Settlement price and Multiplier.
 * @param [date] The day of the calculation, to show when it settles.
 * @param [holidays] Closing days besides those of TARGET.
 * @returns Each account and contract, ending in a row Total.
 */
export function DA_PNL(
  positions: unknown[][],
  prices: unknown[][],
  date?: unknown,
  holidays?: unknown[][],
): Promise<unknown[][]> {
  return spillLater((reports) =>
    reports.dailyPnlFromCells(positions, prices, optionalDate(date, "date"), datesArgument(holidays, "holidays")),
  );
}

/**
 * Shares a defaulter's position among the opposite ones, and settles it in cash (Digital Assets conditions §1.14.1).
 * @customfunction DA_TEAR_UP
 * @param accounts The other accounts: a table with Account, Long, Short, Last trade and, optionally, Holder and Account type.
 * @param defaulterPosition The contracts to close, negative if the defaulter is short.
 * @param tearUpPrice The price that BME sets for the tear-up.
 * @param previousPrice The last daily settlement price before it.
 * @param multiplier USD for one index point of one contract.
 * @param [date] The day on which the tear-up is agreed, to show when it settles.
 * @param [holidays] Closing days besides those of TARGET.
 * @returns Each account's contracts and cash, ending in a row Total.
 */
export function DA_TEAR_UP(
  accounts: unknown[][],
  defaulterPosition: unknown,
  tearUpPrice: unknown,
  previousPrice: unknown,
  multiplier: unknown,
  date?: unknown,
  holidays?: unknown[][],
): Promise<unknown[][]> {
  return spillLater((reports) => {
    const terms = {
      defaulterContracts: numberArgument(defaulterPosition, "defaulterPosition", SIGNED_CONTRACTS),
      tearUpPrice: new Decimal(numberArgument(tearUpPrice, "tearUpPrice", ABOVE_ZERO)),
      previousPrice: new Decimal(numberArgument(previousPrice, "previousPrice", ABOVE_ZERO)),
      multiplier: new Decimal(numberArgument(multiplier, "multiplier", ABOVE_ZERO)),
    };
    return reports.tearUpFromCells(accounts, terms, optionalDate(date, "date"), datesArgument(holidays, "holidays"));
  });
}

/**
 * Contributions to the continuity of service after a default, with their cap and two-week period (Digital Assets conditions §1.14.2).
 * @customfunction DA_CONTINUITY
 * @param members Every non-defaulting clearing member: a table with Member and Default fund, as on the day before the default.
 * @param losses A table with Date, Loss and, optionally, the Resources still available against it.
 * @param defaultDate The day on which the default is declared.
 * @param [holidays] Closing days besides those of TARGET.
 * @returns Each member's contribution on each day, ending in a row Total.
 */
export function DA_CONTINUITY(
  members: unknown[][],
  losses: unknown[][],
  defaultDate: unknown,
  holidays?: unknown[][],
): Promise<unknown[][]> {
  return spillLater((reports) =>
    reports.continuityFromCells(
      members,
      losses,
      dateArgument(defaultDate, "defaultDate"),
      datesArgument(holidays, "holidays"),
    ),
  );
}

/**
 * What a default costs each member after voluntary contributions, their surplus and any recoveries (§1.14.2).
 * @customfunction DA_RECOVERY
 * @param members Every non-defaulting clearing member: a table with Member, Default fund and, optionally, its Voluntary contribution.
 * @param losses A table with Date, Loss and, optionally, the Resources still available against it.
 * @param defaultDate The day on which the default is declared.
 * @param [recovered] What is later recovered from the defaulter. Its allocation is an estimate.
 * @param [holidays] Closing days besides those of TARGET.
 * @returns Each member's payments, surplus, recovery and cost, ending in a row Total.
 */
export function DA_RECOVERY(
  members: unknown[][],
  losses: unknown[][],
  defaultDate: unknown,
  recovered?: unknown,
  holidays?: unknown[][],
): Promise<unknown[][]> {
  return spillLater((reports) =>
    reports.continuityFromCells(
      members,
      losses,
      dateArgument(defaultDate, "defaultDate"),
      datesArgument(holidays, "holidays"),
      new Decimal(optionalNumber(recovered, "recovered", NOT_NEGATIVE) ?? 0),
    ),
  );
}
