import { InputError, MissingInputError } from "../engine/input-error";
import { en, es, firstFew } from "../engine/text";
import { cellsOf, textArgument } from "../formats/arguments";
import type { ClearingDay } from "../session/clearing-day";
import { irsAccounts } from "../session/irs/accounts";
import type { Settings } from "../session/settings";
import { ownTurn } from "../workbook/pacing";
import { isSessionText, sessionDay } from "../workbook/session-store";
import { settingsArgument } from "./settings-argument";

export async function sessionArgument(value: unknown, name: string): Promise<ClearingDay> {
  const text = textArgument(value, name);
  if (isSessionText(text)) {
    const day = await sessionDay(text);
    // Excel sends a whole recalculation at once. With a turn for each cell, the pane can draw between them.
    await ownTurn();
    return day;
  }
  throw new InputError(
    {
      en: `expected a session cell such as BME_Session, not "${text}"`,
      es: `se esperaba una celda de sesión como BME_Session, no «${text}»`,
    },
    { argument: name },
  );
}

export function accountArgument(value: unknown, day: ClearingDay, name: string): string {
  const code = textArgument(value, name);
  const accounts = irsAccounts(day);
  if (accounts.includes(code)) return code;
  // Excel turns a typed 000123 into the number 123.
  const typed = cellsOf(value)[0][0];
  const alike = accounts.filter((account) =>
    typeof typed === "number"
      ? /^\d+$/.test(account) && Number(account) === typed
      : account.toUpperCase() === code.toUpperCase(),
  );
  if (alike.length === 1) return alike[0];
  const known =
    accounts.length === 0
      ? { en: "it has no trades or sensitivities", es: "no tiene operaciones ni sensibilidades" }
      : { en: en`it has ${firstFew(accounts)}`, es: es`tiene ${firstFew(accounts)}` };
  throw new MissingInputError({
    en: en`${name}: the session has no account "${code}"; ${known}`,
    es: es`${name}: la sesión no tiene la cuenta «${code}»; ${known}`,
  });
}

/** The three arguments that most functions of an account share. */
export async function accountArguments(
  account: unknown,
  session: unknown,
  settings: unknown,
): Promise<{ day: ClearingDay; code: string; chosen: Settings }> {
  const day = await sessionArgument(session, "session");
  const code = accountArgument(account, day, "account");
  return { day, code, chosen: settingsArgument(settings, code) };
}
