import { type Day, parseIsoDay } from "../engine/calendar/day";
import { InputError } from "../engine/input-error";
import type { AccountType } from "../engine/settlement/side";
import { en, es, joinTexts, type Text } from "../engine/text";
import { optionalWord } from "../formats/arguments";
import type { Layout } from "../formats/layout";
import { ACCOUNT_TYPES } from "../formats/own/trade-fields";
import type { Table } from "../formats/table";
import { tableFromFile } from "../formats/table-from-file";
import { quoted } from "../formats/values/convention";
import { refuseValue } from "../formats/values/rules";
import type { Flag, Invocation } from "./command";
import { diskFile } from "./disk-files";
import { readChoices } from "./load-paths";

export const ACCOUNT_TYPE_FLAG: Flag = {
  choices: ["net", "gross"],
  hasSynonyms: true,
  help: {
    en: "How the account is registered; net by default.",
    es: "El tipo de registro de la cuenta; por defecto, en neto.",
  },
};

export function accountTypeFlag(invocation: Invocation): AccountType | undefined {
  return optionalWord(invocation.text("account-type"), "--account-type", ACCOUNT_TYPES);
}

/** Exactly as many operands as there are names. */
export function namedOperands(invocation: Invocation, ...names: Text[]): readonly string[] {
  if (invocation.operands.length === names.length) return invocation.operands;
  throw new InputError({
    en: en`expected ${joinTexts(names, " and ")}; see --help`,
    es: es`se esperaba ${joinTexts(names, " y ")}; vea --help`,
  });
}

export function missingFlag(flag: string): never {
  throw new InputError(
    { en: "this flag is needed; see --help", es: "esta opción es obligatoria; vea --help" },
    { argument: `--${flag}` },
  );
}

export function dateFlag(invocation: Invocation): Day {
  const written = invocation.text("date") ?? missingFlag("date");
  return (
    parseIsoDay(written) ?? refuseValue({ en: "YYYY-MM-DD", es: "AAAA-MM-DD" }, quoted(written), { argument: "--date" })
  );
}

export function tableAt(path: string, layout: Layout, invocation: Invocation): Promise<Table> {
  return tableFromFile(diskFile(path), layout, readChoices(invocation));
}

/** The table in the file that a flag names, if it is given. */
export async function flaggedTable(flag: string, layout: Layout, invocation: Invocation): Promise<Table | undefined> {
  const path = invocation.text(flag);
  return path === undefined ? undefined : tableAt(path, layout, invocation);
}
