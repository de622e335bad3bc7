import { InputError, MissingInputError } from "../engine/input-error";
import { en, es, firstFew } from "../engine/text";
import { forEachAccount } from "../report/irs/margin-warnings";
import type { ClearingDay } from "../session/clearing-day";
import { irsAccountsOfAny } from "../session/irs/accounts";
import type { Flag, Invocation } from "./command";

export const ACCOUNT_FLAG: Readonly<Record<string, Flag>> = {
  account: {
    value: "ACCOUNT",
    repeats: true,
    help: {
      en: "Only this margin account; by default, all.",
      es: "Solo esta cuenta de garantías; por defecto, todas.",
    },
  },
};

/** A code that is not among the accounts is refused, whichever flag names it. */
export function refuseUnknownAccounts(invocation: Invocation, accounts: readonly string[]): void {
  for (const flag of ["account", "house", "client"]) {
    const unknown = invocation.texts(flag).find((account) => !accounts.includes(account));
    if (unknown !== undefined)
      throw new InputError(
        {
          en: en`the files hold no account "${unknown}"; they hold ${firstFew(accounts)}`,
          es: es`los ficheros no contienen la cuenta «${unknown}», sino ${firstFew(accounts)}`,
        },
        { argument: `--${flag}` },
      );
  }
}

/** The accounts named by --account, or all. */
export function chosenAccounts(invocation: Invocation, ...days: ClearingDay[]): readonly string[] {
  const accounts = irsAccountsOfAny(...days);
  if (accounts.length === 0)
    throw new InputError({
      en: "the files hold no IRS account: CCOUPONS or CSENSITIVITY is needed",
      es: "los ficheros no contienen ninguna cuenta de IRS: hace falta CCOUPONS o CSENSITIVITY",
    });
  refuseUnknownAccounts(invocation, accounts);
  return invocation.has("account") ? [...new Set(invocation.texts("account"))] : accounts;
}

/** Null for an account that needs a further file. Bad input in any account stops the run, so that a nightly job notices. */
export function resultsByAccount<Result>(
  day: ClearingDay,
  accounts: readonly string[],
  work: (account: string) => Result,
): { account: string; result: Result | null; lack?: MissingInputError }[] {
  return forEachAccount(day, work, accounts).map(({ account, result }) => {
    if (result instanceof MissingInputError) return { account, result: null, lack: result };
    if (result instanceof InputError)
      throw new InputError({ en: en`account ${account}: ${result.text}`, es: es`cuenta ${account}: ${result.text}` });
    return { account, result };
  });
}
