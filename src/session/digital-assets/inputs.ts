import { type Day, parseIsoDay } from "../../engine/calendar/day";
import { ZERO } from "../../engine/decimal";
import type { ContractPrices, FuturesPosition } from "../../engine/digital-assets/daily-pnl";
import type { IndexPrice } from "../../engine/digital-assets/expiry-price";
import type { DailyLoss, FundMember } from "../../engine/recovery/continuity";
import type { OpenAccount } from "../../engine/recovery/tear-up";
import { type AccountType, type Side, signOf } from "../../engine/settlement/side";
import type { Table } from "../../formats/table";
import { refuseRepeats } from "../row-agreement";
import { rowsOfTable, type TableRow } from "../table-row";

const SECONDS_PER_DAY = 86_400;

/** In UTC, which a time with no zone is taken to be. */
function instantOf(row: TableRow, field: string): { day: Day; seconds: number } {
  const parts = /^(.{10})(?:T(\d\d):(\d\d)(?::([\d.]+))?(?:Z|([-+])(\d\d):?(\d\d)?)?)?$/.exec(row.text(field));
  const [, date = "", hours = 0, minutes = 0, seconds = 0, sign, zoneHours = 0, zoneMinutes = 0] = parts ?? [];
  const day =
    parseIsoDay(date) ??
    row.refuse(field, {
      en: "expected a date and time, such as 2026-06-26T15:30:00",
      es: "se esperaba una fecha y hora, como 2026-06-26T15:30:00",
    });
  const zone = (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  const sinceMidnight = (Number(hours) * 60 + Number(minutes) - zone) * 60 + Number(seconds);
  const carriedDays = Math.floor(sinceMidnight / SECONDS_PER_DAY);
  return { day: day + carriedDays, seconds: sinceMidnight - carriedDays * SECONDS_PER_DAY };
}

export function readIndexPrices(table: Table): IndexPrice[] {
  return rowsOfTable(table).map((row) => ({
    ...instantOf(row, "Time"),
    price: row.requiredDecimal("Price"),
    place: row.place(),
  }));
}

export function readFuturesPositions(table: Table): FuturesPosition[] {
  return rowsOfTable(table).map((row) => ({
    account: row.text("Account"),
    contract: row.code("Contract"),
    contracts: row.requiredDecimal("Quantity").times(signOf(row.text("Side") as Side)),
    tradePrice: row.optionalDecimal("Trade price") ?? undefined,
    place: row.place(),
  }));
}

/** By contract. */
export function readFuturesPrices(table: Table): Map<string, ContractPrices> {
  const rows = rowsOfTable(table);
  refuseRepeats(rows, "Contract");
  const pricesOf = (row: TableRow): ContractPrices => ({
    previousPrice: row.optionalDecimal("Previous price") ?? undefined,
    settlementPrice: row.requiredDecimal("Settlement price"),
    multiplier: row.requiredDecimal("Multiplier"),
    place: row.place(),
  });
  return new Map(rows.map((row) => [row.code("Contract"), pricesOf(row)]));
}

export function readOpenAccounts(table: Table): OpenAccount[] {
  const rows = rowsOfTable(table);
  const holderOf = (row: TableRow): string => row.code("Holder") || row.code("Account");
  refuseRepeats(rows, "Account", (row) => JSON.stringify([holderOf(row), row.code("Account")]));
  return rows.map((row) => {
    const lastTrade = row.text("Last trade") === "" ? undefined : instantOf(row, "Last trade");
    return {
      account: row.text("Account"),
      holder: holderOf(row),
      accountType: row.text("Account type") as AccountType,
      longContracts: row.optionalNumber("Long") ?? 0,
      shortContracts: row.optionalNumber("Short") ?? 0,
      lastTrade: lastTrade && lastTrade.day * SECONDS_PER_DAY + lastTrade.seconds,
      place: row.place(),
    };
  });
}

export function readFundMembers(table: Table): FundMember[] {
  const rows = rowsOfTable(table);
  refuseRepeats(rows, "Member");
  return rows.map((row) => ({
    member: row.text("Member"),
    fund: row.requiredDecimal("Default fund"),
    voluntary: row.optionalDecimal("Voluntary") ?? undefined,
  }));
}

export function readDailyLosses(table: Table): DailyLoss[] {
  const rows = rowsOfTable(table);
  refuseRepeats(rows, "Date");
  return rows.map((row) => ({
    date: row.requiredNumber("Date"),
    loss: row.requiredDecimal("Loss"),
    resources: row.optionalDecimal("Resources") ?? ZERO,
  }));
}
