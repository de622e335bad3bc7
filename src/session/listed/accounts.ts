import { remember } from "../../engine/cache";
import { sortedGroups } from "../../engine/collections";
import { type ClearingDay, perDay } from "../clearing-day";
import { rowsOfTable, type TableRow } from "../table-row";
import { keyOf } from "./file-row";
import type { FileSet } from "./file-set";

/** Each member numbers its own accounts, so a code alone names none. */
export interface Account {
  readonly member: string;
  readonly code: string;
}

/** The fields that name an account of each level. */
const ACCOUNT_FIELDS = {
  position: ["Member", "PositionAccount"],
  margin: ["MarginAccountMember", "MarginAccount"],
  collateral: ["CollateralAccountMember", "CollateralAccount"],
} as const;

export type AccountLevel = keyof typeof ACCOUNT_FIELDS;

export function accountIn(row: TableRow, level: AccountLevel): Account {
  const [member, code] = ACCOUNT_FIELDS[level];
  return { member: row.text(member), code: row.text(code) };
}

/** The lowest account that a row names, or else its member. */
export function ownerOf(row: TableRow): Account {
  const levels = Object.keys(ACCOUNT_FIELDS) as AccountLevel[];
  const account = levels.map((level) => accountIn(row, level)).find(({ code }) => code !== "");
  return account ?? { member: row.text("Member") || row.text("ClearingMember"), code: "" };
}

/** For `FileSet.where`. */
export function ofAccount(account: Account, level: AccountLevel): Record<string, string> {
  const [member, code] = ACCOUNT_FIELDS[level];
  return { [member]: account.member, [code]: account.code };
}

export function accountKey({ member, code }: Account): string {
  return keyOf(member, code);
}

/** Each once, in order of member and code. */
export function distinctAccounts(accounts: readonly Account[]): Account[] {
  return sortedGroups(accounts, accountKey).map(([account]) => account);
}

function accountAbove(link: TableRow, level: AccountLevel): Account {
  const account = accountIn(link, level);
  return account.code === ""
    ? link.unusable(ACCOUNT_FIELDS[level][1], { en: "is blank", es: "está en blanco" })
    : account;
}

/** MEFFStation §4.1: the margin account of the position account that a row names. */
export function marginAccountOf(segment: FileSet, row: TableRow): Account {
  return accountAbove(segment.one("CACCOUNTS", ofAccount(accountIn(row, "position"), "position")), "margin");
}

/** MEFFStation §4.2: the collateral account of the margin account that a row names. */
export function collateralAccountOf(segment: FileSet, row: TableRow): Account {
  return accountAbove(segment.one("CMARGINACCOUNTS", ofAccount(accountIn(row, "margin"), "margin")), "collateral");
}

const holdersOf = perDay((day) => {
  const holders = new Map<string, { members: Set<string>; segments: Set<string> }>();
  for (const table of day.tables.filter(({ family }) => family === "meffstation" || family === "fixml")) {
    for (const [member, code] of Object.values(ACCOUNT_FIELDS)) {
      if (!table.columns.some(({ name }) => name === code)) continue;
      for (const row of rowsOfTable(table)) {
        const known = remember(holders, row.text(code), () => ({
          members: new Set<string>(),
          segments: new Set<string>(),
        }));
        if (row.text(member) !== "") known.members.add(row.text(member));
        if (code !== "CollateralAccount") known.segments.add(row.text("ContractGroup"));
      }
    }
  }
  return holders;
});

/** The account's code, with its member and segment only where the day has more than one account of that code. */
export function accountLabel(day: ClearingDay, account: Account, segment?: string): string {
  if (account.code === "") return account.member;
  const holders = holdersOf(day).get(account.code);
  const member = holders && holders.members.size > 1 ? `${account.member}/` : "";
  return `${member}${account.code}${segment && holders && holders.segments.size > 1 ? ` (${segment})` : ""}`;
}
