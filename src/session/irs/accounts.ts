import { remember } from "../../engine/cache";
import { compareText } from "../../engine/collections";
import { findColumn, type Table, texts } from "../../formats/table";
import { type ClearingDay, findTable } from "../clearing-day";
import type { AccountClass, Settings } from "../settings";
import { rowsOfTable } from "../table-row";
import { perBook } from "./book-day";

const POSITION_FILES = ["CCOUPONS", "COPINIRSFRA", "CCONSIDERATIONS"];
const INFO_TYPE_FILES = ["CTOTALINITIALMARGIN", "CSTRESSTESTING", "CBACKTESTING"];

function irsTables(day: ClearingDay, names: readonly string[]): Table[] {
  return names.flatMap((name) => findTable(day, "irs", name) ?? []);
}

interface Listing {
  readonly marginAccount: string;
  readonly accountClass?: AccountClass;
}

/** CACCOUNTS by position account. It covers every segment, so only the rows of the IRS files' own count. */
const listings = perBook((day): Map<string, Listing> => {
  const listed = new Map<string, Listing>();
  const table = findTable(day, "fixml", "CACCOUNTS") ?? findTable(day, "meffstation", "CACCOUNTS");
  if (!table) return listed;
  const valuesOf = (column: string): Set<string> =>
    new Set(
      day.tables.flatMap((other) =>
        other.family === "irs" && findColumn(other, column) ? [...new Set(texts(other, column))] : [],
      ),
    );
  const [segments, members] = [valuesOf("contractGroup"), valuesOf("Member")];
  rowsOfTable(table).forEach((row) => {
    const position = row.text("PositionAccount");
    const marginAccount = row.text("MarginAccount");
    const isOurs = (known: Set<string>, name: string): boolean =>
      known.size === 0 || row.text(name) === "" || known.has(row.text(name));
    if (marginAccount === "" || !isOurs(segments, "ContractGroup") || !isOurs(members, "Member")) return;
    const accountClass = ({ P: "house", C: "client" } as const)[row.text("PropClient")];
    // A code that two members share is loaded as MEMBER/CODE.
    const marginMember = row.text("MarginAccountMember") || row.text("Member");
    listed.set(`${row.text("Member")}/${position}`, {
      marginAccount: `${marginMember}/${marginAccount}`,
      accountClass,
    });
    if (members.size <= 1 && (listed.get(position)?.marginAccount ?? marginAccount) !== marginAccount)
      row.refuse("MarginAccount", `position account ${position} is given two margin accounts`);
    listed.set(position, { marginAccount, accountClass });
  });
  return listed;
});

/** A position account is its own margin account unless CACCOUNTS says otherwise. */
export function marginAccountOf(day: ClearingDay, positionAccount: string): string {
  return listings(day).get(positionAccount)?.marginAccount ?? positionAccount;
}

/** Margin accounts with trades or sensitivities, in code order. */
export const irsAccounts = perBook((day): readonly string[] => {
  const positions = irsTables(day, POSITION_FILES).flatMap((table) => [...new Set(texts(table, "PositionAccount"))]);
  const withSensitivities = irsTables(day, ["CSENSITIVITY"]).flatMap((table) => texts(table, "MarginAccount"));
  return [...new Set([...positions.map((position) => marginAccountOf(day, position)), ...withSensitivities])].sort(
    compareText,
  );
});

export function irsAccountsOfAny(...days: readonly ClearingDay[]): string[] {
  return [...new Set(days.flatMap((day) => irsAccounts(day)))].sort(compareText);
}

type Claims = Map<string, Set<AccountClass>>;

function claim(claims: Claims, account: string, accountClass: AccountClass | undefined): void {
  if (accountClass) remember(claims, account, () => new Set<AccountClass>()).add(accountClass);
}

function classOfCode(code: string): AccountClass | undefined {
  if (/^(INFO_(CCY_)?)?CP(_CM)?$/i.test(code)) return "house";
  return /^(CI|INFO_(CCY_)?CC_CM)$/i.test(code) ? "client" : undefined;
}

function claimsIn(
  tables: readonly Table[],
  accountColumn: string,
  classColumn: string,
  accountOf: (code: string) => string,
): Claims {
  const claims: Claims = new Map();
  for (const table of tables) {
    const [accounts, codes] = [texts(table, accountColumn), texts(table, classColumn)];
    for (let row = 0; row < table.rowCount; row++) {
      const repeats = accounts[row] === accounts[row - 1] && codes[row] === codes[row - 1];
      if (!repeats) claim(claims, accountOf(accounts[row]), classOfCode(codes[row]));
    }
  }
  return claims;
}

/** The trades' own word comes first, because InfoType stands beside the figures that we check. */
const classSources = perBook((day): Claims[] => {
  const listed: Claims = new Map();
  for (const { marginAccount, accountClass } of listings(day).values()) claim(listed, marginAccount, accountClass);
  const tradeTables = irsTables(day, [...POSITION_FILES, "CTRADES"]);
  return [
    claimsIn(tradeTables, "PositionAccount", "AccountClass", (position) => marginAccountOf(day, position)),
    claimsIn(irsTables(day, INFO_TYPE_FILES), "MarginAccount", "InfoType", (account) => account),
    listed,
  ];
});

/** Null if no file settles it: the user is asked, since the class moves the margin by the root of the two MPORs. */
export function accountClassOf(day: ClearingDay, account: string, settings: Settings): AccountClass | null {
  if (settings.accountClasses && Object.hasOwn(settings.accountClasses, account))
    return settings.accountClasses[account];
  const settled = classSources(day)
    .map((claims) => claims.get(account))
    .find((classes) => classes?.size === 1);
  return settled ? [...settled][0] : null;
}
