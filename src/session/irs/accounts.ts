import { compareText, groupBy } from "../../engine/collections";
import { en, es, firstFew, type Text } from "../../engine/text";
import { findColumn, type Table, texts } from "../../formats/table";
import { type ClearingDay, findTable } from "../clearing-day";
import type { AccountClass, Settings } from "../settings";
import { rowsOfTable } from "../table-row";
import { perBook } from "./book-day";

const POSITION_FILES = ["CCOUPONS", "COPINIRSFRA", "CCONSIDERATIONS"];
const INFO_TYPE_FILES = ["CTOTALINITIALMARGIN", "CSTRESSTESTING", "CBACKTESTING"];

export function irsTables(day: ClearingDay, names: readonly string[]): Table[] {
  return names.flatMap((name) => findTable(day, "irs", name) ?? []);
}

/** The distinct texts of a column, in those of the tables that have it. */
export function valuesIn(tables: readonly Table[], column: string): Set<string> {
  return new Set(tables.flatMap((table) => (findColumn(table, column) ? [...new Set(texts(table, column))] : [])));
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
  const irs = day.tables.filter(({ family }) => family === "irs");
  const [segments, members] = [valuesIn(irs, "contractGroup"), valuesIn(irs, "Member")];
  rowsOfTable(table).forEach((row) => {
    const position = row.text("PositionAccount");
    const marginAccount = row.text("MarginAccount");
    const isOurs = (known: Set<string>, name: string): boolean =>
      known.size === 0 || row.text(name) === "" || known.has(row.text(name));
    if (marginAccount === "" || !isOurs(segments, "ContractGroup") || !isOurs(members, "Member")) return;
    const accountClass = ({ P: "house", C: "client" } as const)[row.text("PropClient")];
    // A code that two members share is loaded as MEMBER/CODE.
    const member = row.text("Member");
    const qualified = `${row.text("MarginAccountMember") || member}/${marginAccount}`;
    listed.set(`${member}/${position}`, { marginAccount: qualified, accountClass });
    if (members.size <= 1 && (listed.get(position)?.marginAccount ?? marginAccount) !== marginAccount)
      row.refuse("MarginAccount", {
        en: `position account ${position} is given two margin accounts`,
        es: `la cuenta de posición ${position} tiene asignadas dos cuentas de garantías`,
      });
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
  const positions = valuesIn(irsTables(day, POSITION_FILES), "PositionAccount");
  const withTrades = [...positions].map((position) => marginAccountOf(day, position));
  return [...new Set([...withTrades, ...valuesIn(irsTables(day, ["CSENSITIVITY"]), "MarginAccount")])].sort(
    compareText,
  );
});

/** If the trades and BME's results share no account, the margin accounts have codes of their own, which only CACCOUNTS maps. */
export const accountMapNeeded = perBook((day): Text | undefined => {
  const positions = [...valuesIn(irsTables(day, POSITION_FILES), "PositionAccount")];
  const reported = valuesIn(irsTables(day, ["CTOTALINITIALMARGIN", "CSENSITIVITY"]), "MarginAccount");
  const isMapped = listings(day).size > 0 || positions.some((position) => reported.has(position));
  if (isMapped || positions.length === 0 || reported.size === 0) return undefined;
  const [held, margined] = [positions, [...reported]].map((codes) => firstFew(codes.sort(compareText)));
  return {
    en: en`The trades are in position accounts ${held}, and BME's results in margin accounts ${margined}. Load CACCOUNTS, which says which belongs to which.`,
    es: es`Las operaciones están en las cuentas de posición ${held}, y los resultados de BME en las cuentas de garantías ${margined}. Cargue CACCOUNTS, que las relaciona.`,
  };
});

export function irsAccountsOfAny(...days: readonly ClearingDay[]): string[] {
  return [...new Set(days.flatMap((day) => irsAccounts(day)))].sort(compareText);
}

function classOfCode(code: string): AccountClass | undefined {
  if (/^(INFO_(CCY_)?)?CP(_CM)?$/i.test(code)) return "house";
  return /^(CI|INFO_(CCY_)?CC_CM)$/i.test(code) ? "client" : undefined;
}

/** Each pair of an account and a class that the files state. */
function claimsIn(tables: readonly Table[], accountField: string, classField: string): Listing[] {
  return tables.flatMap((table) => {
    const [accounts, classes] = [texts(table, accountField), texts(table, classField)];
    const claims: Listing[] = [];
    // A large book says the same on a million rows running.
    for (let row = 0; row < table.rowCount; row++) {
      if (row === 0 || accounts[row] !== accounts[row - 1] || classes[row] !== classes[row - 1])
        claims.push({ marginAccount: accounts[row], accountClass: classOfCode(classes[row]) });
    }
    return claims;
  });
}

/** The trades' own word comes first, because InfoType stands beside the figures that we check. */
const classSources = perBook((day) => {
  const ofTrades = claimsIn(irsTables(day, [...POSITION_FILES, "CTRADES"]), "PositionAccount", "AccountClass");
  return [
    groupBy(ofTrades, (claim) => marginAccountOf(day, claim.marginAccount)),
    groupBy(claimsIn(irsTables(day, INFO_TYPE_FILES), "MarginAccount", "InfoType"), (claim) => claim.marginAccount),
    groupBy(listings(day).values(), (claim) => claim.marginAccount),
  ];
});

/** Null if no file settles it: the user is asked, since the class moves the margin by the root of the two MPORs. */
export function accountClassOf(day: ClearingDay, account: string, settings: Settings): AccountClass | null {
  if (settings.accountClasses && Object.hasOwn(settings.accountClasses, account))
    return settings.accountClasses[account];
  const settled = classSources(day)
    .map((claims) => new Set(claims.get(account)?.flatMap(({ accountClass }) => accountClass ?? [])))
    .find((classes) => classes.size === 1);
  return settled ? [...settled][0] : null;
}
