// MEFFStation §4.1 to §4.4: every line is of an account that the member has, under its own clearing member.
import { MissingInputError } from "../../engine/input-error";
import { type AccountLevel, accountIn, ofAccount } from "../../session/listed/accounts";
import type { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import type { Worksheet } from "../worksheet";
import { checkTies, copied, type OfRow, type Tie } from "./ties";

const DIRECTORIES: Readonly<Record<AccountLevel, readonly string[]>> = {
  position: ["CACCOUNTS"],
  margin: ["CMARGINACCOUNTS"],
  collateral: ["CCOLLATERALACCOUNTS", "CCPCOLLATERALACCOUNTS"],
};
const ALL = Object.values(DIRECTORIES).flat();
const MEMBER_FIELDS = ["Member", "MarginAccountMember", "CollateralAccountMember"];

/** Undefined with no list to look in. A list that lacks the account may be the user's own fault, so that is no break. */
function lookUp(files: FileSet, names: readonly string[], ...criteria: Record<string, string>[]): TableRow | undefined {
  const given = names.filter((name) => files.rows(name).length > 0);
  if (given.length === 0) return undefined;
  const found = criteria.flatMap((codes) => given.flatMap((name) => files.where(name, codes).slice(0, 1)));
  if (found.length > 0) return found[0];
  const [file, what] = [files.fileName(given[0]), Object.values(criteria[0]).join("/")];
  throw new MissingInputError({ en: `${file} does not list ${what}.`, es: `${file} no incluye ${what}.` });
}

function entryAt(level: AccountLevel, field?: string): OfRow<TableRow | undefined> {
  return (row, files) => {
    const { member, code } = accountIn(row, level);
    const account = ofAccount({ member, code: field ? row.text(field) : code }, level);
    if (code === "") return undefined;
    if (level !== "collateral") return lookUp(files.of(row.text("ContractGroup")), DIRECTORIES[level], account);
    // Without their own list, the margin accounts still show which collateral accounts there are.
    return lookUp(files, DIRECTORIES.collateral, account) ?? lookUp(files, DIRECTORIES.margin, account);
  };
}

const entryOfMember: OfRow<TableRow | undefined> = (row, files) =>
  row.text("Member") === ""
    ? undefined
    : lookUp(files, ALL, ...MEMBER_FIELDS.map((field) => ({ [field]: row.text("Member") })));

/** A payment agent's file lists other members too, and a member may have several agents, one for each group. */
const entryOfPayment: OfRow<TableRow | undefined> = (row, files) => {
  const codes = { ClearingMember: row.text("ClearingMember"), CashMovGroup: row.text("CashMovGroup") };
  const entries = DIRECTORIES.collateral.flatMap((name) => files.where(name, codes));
  return entries.find((entry) => entry.text("TreasuryEntity") === row.text("TreasuryEntity")) ?? entries[0];
};

/** One tie for all of a file's accounts: its clearing member where it has one, which also finds an account not listed. */
function tiesOf(columns: readonly string[], isDirectoryOf: AccountLevel | undefined): Tie[] {
  const levels = [
    ["position", "PositionAccount"],
    ["margin", "MarginAccount"],
    ["collateral", "CollateralAccount"],
  ] as const;
  const named = levels.filter(([level, code]) => columns.includes(code) && level !== isDirectoryOf);
  const ties = named.flatMap(([level, code]) => {
    const [list] = DIRECTORIES[level];
    const entry = entryAt(level);
    return [
      copied(columns.includes("ClearingMember") ? "ClearingMember" : code, list, entry),
      ...(level === "collateral"
        ? [
            copied("CashMovGroup", list, entry),
            copied("CollateralSourceAccount", list, entryAt(level, "CollateralSourceAccount"), code),
          ]
        : []),
    ];
  });
  if (ties.length > 0 || isDirectoryOf) return ties;
  return [
    copied("ClearingMember", "CACCOUNTS", entryOfMember),
    copied("TreasuryEntity", "CCOLLATERALACCOUNTS", entryOfPayment),
  ];
}

/** Each segment lists the collateral accounts that it shares with the others. */
const SAME_TERMS = ["ClearingMember", "TreasuryEntity", "CashMovGroup"].map((field) =>
  copied(field, "CCOLLATERALACCOUNTS", (row, files) => {
    const first = entryAt("collateral")(row, files);
    return first === row ? undefined : first;
  }),
);

export function checkAccounts(sheet: Worksheet, files: FileSet): void {
  for (const { family, name, columns } of files.day.tables) {
    if (family !== files.family) continue;
    const level = (Object.keys(DIRECTORIES) as AccountLevel[]).find((each) => DIRECTORIES[each].includes(name));
    const names = columns.map((column) => column.name);
    checkTies(sheet, files, { [name]: level === "collateral" ? SAME_TERMS : tiesOf(names, level) });
  }
}
