import type { LargePositionStep, MarginAccount, OffsetRule, Position } from "../../engine/fixed-income/account";
import type { Kind } from "../../engine/fixed-income/variation-margin";
import { InputError } from "../../engine/input-error";
import type { AccountType } from "../../engine/settlement/side";
import type { Table } from "../../formats/table";
import {
  ABOVE_ZERO,
  ANY_NUMBER,
  FRACTION,
  NOT_NEGATIVE,
  refuseRepeats,
  UNSIGNED,
  type UserRow,
  userRows,
} from "../settlement/user-row";
import { readAccountType, readSide, STATUS_WORDS, vocabulary, type WordReader } from "../settlement/vocabulary";
import { readCoupons, readSecurities } from "./securities";

export interface MarginTables {
  readonly positions: Table;
  readonly securities: Table;
  readonly offsets?: Table;
  readonly tranches?: Table;
  readonly coupons?: Table;
  readonly cashItems?: Table;
}

type MarginChoices = Pick<MarginAccount, "calculationDate" | "curve" | "accountType" | "dayCount" | "repoCoupon">;

export const readKind: WordReader<Kind> = vocabulary({
  REPO: ["Classic repo"],
  SIMULTANEA: ["BUSE", "Sell/buy-back", "Buy/sell-back"],
  OUTRIGHT: ["NONE", "Compraventa", "A vencimiento"],
});

const readStatus = vocabulary(STATUS_WORDS);

/** Two accounts margined as one would offset each other, so a table of several needs one chosen. */
function refuseSeveralAccounts(rows: readonly UserRow[]): void {
  const [named, ...others] = rows.filter((row) => row.text("Account") !== "");
  const stranger = others.find((row) => row.text("Account") !== named.text("Account"));
  stranger?.refuse(
    "Account",
    `${named.text("Account")} and ${stranger.text("Account")} are margined apart: give one margin account at a time`,
  );
}

function rowsOfAccount(table: Table | undefined, account: string | undefined): UserRow[] {
  const rows = userRows(table);
  if (account === undefined) return rows;
  rows
    .find((row) => row.text("Account") === "")
    ?.refuse("Account", "an account is chosen, so each row must name its own");
  return rows.filter((row) => row.text("Account") === account);
}

function statedAccountType(rows: readonly UserRow[]): AccountType | undefined {
  const stated = rows.filter((row) => row.text("Account type") !== "");
  const types = stated.map((row) => row.word("Account type", readAccountType));
  stated
    .find((_, row) => types[row] !== types[0])
    ?.refuse("Account type", "the account is net in one row and gross in another");
  return types.at(0);
}

function readPositions(rows: readonly UserRow[]): Position[] {
  return rows.map((row) => ({
    isin: row.isin(),
    side: row.word("Side", readSide),
    nominal: row.decimal("Nominal", UNSIGNED),
    cash: row.cash(),
    settlementDate: row.date("Settlement date"),
    status: row.word("Status", readStatus, "PENDING"),
    kind: row.word("Kind", readKind, "REPO"),
    place: row.place(),
  }));
}

function offsetRule(row: UserRow): OffsetRule {
  const [first, second] = ["A", "B"].map((leg) => ({
    name: row.code(`Leg ${leg}`),
    deltasPerSpread: row.decimal(`Deltas ${leg}`, ABOVE_ZERO),
  }));
  if (first.name === second.name && !first.deltasPerSpread.eq(second.deltasPerSpread)) {
    row.refuse("Deltas B", "within one tranche neither bond is leg A, so the two deltas must be equal");
  }
  return {
    priority: row.number("Priority"),
    legs: [first, second],
    credit: row.decimal("Credit", FRACTION),
    place: row.place(),
  };
}

function readOffsets(table: Table | undefined): OffsetRule[] {
  const rows = userRows(table);
  refuseRepeats(rows, "Leg B", (row) =>
    JSON.stringify([row.number("Priority"), ...[row.code("Leg A"), row.code("Leg B")].sort()]),
  );
  return rows.map(offsetRule);
}

function largePositionStep(row: UserRow): LargePositionStep {
  const multiple = row.nonZeroDecimal("Multiple", ABOVE_ZERO) ?? 1;
  return {
    tranche: row.code("Tranche"),
    aboveNominal: row.decimal("Daily volume", ABOVE_ZERO).times(multiple),
    increase: row.decimal("Increase", NOT_NEGATIVE),
  };
}

function readLargePositions(table: Table | undefined): LargePositionStep[] {
  const rows = userRows(table);
  refuseRepeats(rows, "Tranche", (row) => `${row.code("Tranche")} ${largePositionStep(row).aboveNominal}`);
  return rows.map(largePositionStep);
}

export function readMarginAccount(tables: MarginTables, choices: MarginChoices, account?: string): MarginAccount {
  const [positions, cashItems] = [tables.positions, tables.cashItems].map((table) => rowsOfAccount(table, account));
  if (account !== undefined && positions.length + cashItems.length === 0) {
    throw new InputError(`no row is of account ${account}`, { file: tables.positions.source });
  }
  refuseSeveralAccounts([...positions, ...cashItems]);
  return {
    ...choices,
    accountType: choices.accountType ?? statedAccountType(positions),
    positions: readPositions(positions),
    securities: readSecurities(tables.securities),
    offsets: readOffsets(tables.offsets),
    largePositions: readLargePositions(tables.tranches),
    coupons: readCoupons(tables.coupons),
    cashItems: cashItems.map((row) => row.decimal("Amount", ANY_NUMBER)),
  };
}
