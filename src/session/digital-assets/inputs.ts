import { type Day, parseIsoDay } from "../../engine/calendar/day";
import { ZERO } from "../../engine/decimal";
import type { ContractPrices, FuturesPosition } from "../../engine/digital-assets/daily-pnl";
import type { IndexPrice } from "../../engine/digital-assets/expiry-price";
import type { DailyLoss, FundMember } from "../../engine/recovery/continuity";
import type { OpenAccount } from "../../engine/recovery/tear-up";
import { signOf } from "../../engine/settlement/side";
import type { Table } from "../../formats/table";
import { ABOVE_ZERO, NOT_NEGATIVE, refuseRepeats, UNSIGNED, type UserRow, userRows } from "../settlement/user-row";
import { readAccountType, readSide } from "../settlement/vocabulary";

const SECONDS_PER_DAY = 86_400;

/** In UTC, which a time with no zone is taken to be. */
function instantOf(row: UserRow, field: string): { day: Day; seconds: number } {
  const parts = /^(.{10})(?:T(\d\d):(\d\d)(?::([\d.]+))?(?:Z|([-+])(\d\d):?(\d\d)?)?)?$/.exec(row.text(field));
  const [, date = "", hours = 0, minutes = 0, seconds = 0, sign, zoneHours = 0, zoneMinutes = 0] = parts ?? [];
  const day = parseIsoDay(date) ?? row.refuse(field, "expected a date and time, such as 2026-06-26T15:30:00");
  const zone = (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  const sinceMidnight = (Number(hours) * 60 + Number(minutes) - zone) * 60 + Number(seconds);
  const carriedDays = Math.floor(sinceMidnight / SECONDS_PER_DAY);
  return { day: day + carriedDays, seconds: sinceMidnight - carriedDays * SECONDS_PER_DAY };
}

export function readIndexPrices(table: Table): IndexPrice[] {
  return userRows(table).map((row) => ({
    ...instantOf(row, "Time"),
    price: row.decimal("Price", ABOVE_ZERO),
    place: row.place(),
  }));
}

export function readFuturesPositions(table: Table): FuturesPosition[] {
  return userRows(table).map((row) => ({
    account: row.text("Account"),
    contract: row.code("Contract"),
    contracts: row.decimal("Quantity", UNSIGNED).times(signOf(row.word("Side", readSide))),
    tradePrice: row.nonZeroDecimal("Trade price", ABOVE_ZERO),
    place: row.place(),
  }));
}

/** By contract. */
export function readFuturesPrices(table: Table): Map<string, ContractPrices> {
  const rows = userRows(table);
  refuseRepeats(rows, "Contract", (row) => row.code("Contract"));
  const pricesOf = (row: UserRow): ContractPrices => ({
    previousPrice: row.nonZeroDecimal("Previous price", ABOVE_ZERO),
    settlementPrice: row.decimal("Settlement price", ABOVE_ZERO),
    multiplier: row.decimal("Multiplier", ABOVE_ZERO),
    place: row.place(),
  });
  return new Map(rows.map((row) => [row.code("Contract"), pricesOf(row)]));
}

export function readOpenAccounts(table: Table): OpenAccount[] {
  const rows = userRows(table);
  const holderOf = (row: UserRow): string => row.code("Holder") || row.code("Account");
  refuseRepeats(rows, "Account", (row) => JSON.stringify([holderOf(row), row.code("Account")]));
  return rows.map((row) => {
    const lastTrade = row.text("Last trade") === "" ? undefined : instantOf(row, "Last trade");
    return {
      account: row.text("Account"),
      holder: holderOf(row),
      accountType: row.word("Account type", readAccountType, "NET"),
      longContracts: row.optionalDecimal("Long", NOT_NEGATIVE)?.toNumber() ?? 0,
      shortContracts: row.optionalDecimal("Short", NOT_NEGATIVE)?.toNumber() ?? 0,
      lastTrade: lastTrade && lastTrade.day * SECONDS_PER_DAY + lastTrade.seconds,
      place: row.place(),
    };
  });
}

export function readFundMembers(table: Table): FundMember[] {
  const rows = userRows(table);
  refuseRepeats(rows, "Member", (row) => row.code("Member"));
  return rows.map((row) => ({ member: row.text("Member"), fund: row.decimal("Default fund", NOT_NEGATIVE) }));
}

export function readDailyLosses(table: Table): DailyLoss[] {
  const rows = userRows(table);
  refuseRepeats(rows, "Date", (row) => row.date("Date"));
  return rows.map((row) => ({
    date: row.date("Date"),
    loss: row.decimal("Loss", NOT_NEGATIVE),
    resources: row.optionalDecimal("Resources", NOT_NEGATIVE) ?? ZERO,
  }));
}
