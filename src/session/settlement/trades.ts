import { type Decimal, ZERO } from "../../engine/decimal";
import type { Release, Trade } from "../../engine/settlement/instruction";
import type { AccountType } from "../../engine/settlement/side";
import type { Table } from "../../formats/table";
import { ABOVE_ZERO, UNSIGNED, type UserRow, userRows } from "./user-row";
import { readAccountType, readSide, STATUS_WORDS, vocabulary } from "./vocabulary";

const readStatus = vocabulary({ ...STATUS_WORDS, "BUY-IN": ["Recompra"] });

/** Shares are priced each, bonds in percent of nominal. Cash that is given is the contract's, so it comes first. */
function sizeOf(row: UserRow): { quantity: Decimal; cash: Decimal } {
  const shares = row.nonZeroDecimal("Quantity", UNSIGNED);
  const quantity = shares ?? row.nonZeroDecimal("Nominal", UNSIGNED);
  if (row.isInstruction()) return { quantity: quantity ?? ZERO, cash: row.cash() };
  if (!quantity) row.refuse("Quantity", "a quantity or a nominal above zero is needed");
  if (row.number("Cash")) return { quantity, cash: row.cash() };
  const price = row.nonZeroDecimal("Price", ABOVE_ZERO) ?? row.refuse("Price", "a price or the cash is needed");
  return {
    quantity,
    cash: quantity
      .times(price)
      .div(shares ? 1 : 100)
      .toDecimalPlaces(2),
  };
}

function tradeOf(row: UserRow, accountTypes: ReadonlyMap<string, AccountType>, otherwise: AccountType): Trade {
  const account = row.text("Account");
  const status = row.word("Status", readStatus, "PENDING");
  const size = sizeOf(row);
  return {
    id: row.text("Trade"),
    account,
    accountType: row.word("Account type", readAccountType, accountTypes.get(account) ?? otherwise),
    isin: row.isin(),
    side: row.word("Side", readSide),
    ...size,
    tradeDate: row.date("Trade date"),
    settlementDate: row.date("Settlement date"),
    exclusion: status === "FAILED" || status === "BUY-IN" ? status : undefined,
    heldQuantity: row.nonZeroDecimal("Held quantity", ABOVE_ZERO) ?? (status === "HELD" ? size.quantity : undefined),
    place: row.place(),
  };
}

/** An account's type need stand in only one of its rows. `accountType` is for the accounts that state none. */
export function readTrades(table: Table, accountType: AccountType = "NET"): Trade[] {
  const rows = userRows(table);
  const stated = rows.filter((row) => row.text("Account type") !== "");
  const accountTypes = new Map(stated.map((row) => [row.text("Account"), row.word("Account type", readAccountType)]));
  return rows.map((row) => tradeOf(row, accountTypes, accountType));
}

export function readReleases(table: Table | undefined): Release[] {
  return userRows(table).map((row) => ({
    trade: row.text("Trade"),
    quantity: row.nonZeroDecimal("Quantity", ABOVE_ZERO),
    date: row.optionalDate("Date"),
    place: row.place(),
  }));
}
