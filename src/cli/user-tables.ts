import { type Day, parseIsoDay } from "../engine/calendar/day";
import { InputError } from "../engine/input-error";
import type { AccountType } from "../engine/settlement/side";
import { unpack } from "../formats/archive/unpack";
import type { Layout } from "../formats/layout";
import { unreadColumnWarnings } from "../formats/own/unread-columns";
import { headRows, probeFile } from "../formats/probe";
import { readDelimited } from "../formats/read-delimited";
import type { Table } from "../formats/table";
import { withWarnings } from "../formats/table-rows";
import type { Flag, Invocation } from "./command";
import { diskFile } from "./disk-files";
import { readChoices } from "./load-paths";

export const ACCOUNT_TYPE_FLAG: Flag = {
  choices: ["net", "gross"],
  help: "How the account is registered; net by default.",
};

export function accountTypeFlag(invocation: Invocation): AccountType | undefined {
  return invocation.text("account-type")?.toUpperCase() as AccountType | undefined;
}

/** Exactly as many operands as there are names. */
export function namedOperands(invocation: Invocation, ...names: string[]): readonly string[] {
  if (invocation.operands.length === names.length) return invocation.operands;
  throw new InputError(`expected ${names.join(" and ")}; see --help`);
}

export function missingFlag(flag: string): never {
  throw new InputError("this flag is needed; see --help", { argument: `--${flag}` });
}

export function dateFlag(invocation: Invocation): Day {
  const written = invocation.text("date") ?? missingFlag("date");
  const day = parseIsoDay(written);
  if (day === undefined) throw new InputError(`expected YYYY-MM-DD, not "${written}"`, { argument: "--date" });
  return day;
}

export async function tableAt(path: string, layout: Layout, invocation: Invocation): Promise<Table> {
  const [file, choices] = [diskFile(path), readChoices(invocation)];
  const table = await readDelimited(file, layout, choices);
  // A workbook or a zip holds the table in one of its parts.
  const part = (await unpack([file], choices)).find((unpacked) => unpacked.file.name === table.source);
  const top = part ? headRows(await probeFile(part.file)) : [];
  return withWarnings(table, unreadColumnWarnings(top, layout, table.source));
}

/** The table in the file that a flag names, if it is given. */
export async function flaggedTable(flag: string, layout: Layout, invocation: Invocation): Promise<Table | undefined> {
  const path = invocation.text(flag);
  return path === undefined ? undefined : tableAt(path, layout, invocation);
}
