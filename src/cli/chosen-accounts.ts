import { InputError, MissingInputError } from "../engine/input-error";
import { forEachAccount } from "../report/irs/margin-warnings";
import type { ClearingDay } from "../session/clearing-day";
import { irsAccountsOfAny } from "../session/irs/accounts";
import type { Flag, Invocation } from "./command";

export const ACCOUNT_FLAG: Readonly<Record<string, Flag>> = {
  account: { value: "ACCOUNT", repeats: true, help: "Only this margin account; by default, all." },
};

/** A code that is not among the accounts is refused, whichever flag names it. */
export function refuseUnknownAccounts(invocation: Invocation, accounts: readonly string[]): void {
  for (const flag of ["account", "house", "client"]) {
    const unknown = invocation.texts(flag).find((account) => !accounts.includes(account));
    if (unknown !== undefined)
      throw new InputError(`the files hold no account "${unknown}"`, { argument: `--${flag}` });
  }
}

/** The accounts named by --account, or all. */
export function chosenAccounts(invocation: Invocation, ...days: ClearingDay[]): readonly string[] {
  const accounts = irsAccountsOfAny(...days);
  if (accounts.length === 0) throw new InputError("the files hold no IRS account: CCOUPONS or CSENSITIVITY is needed");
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
    if (result instanceof InputError) throw new InputError(`account ${account}: ${result.message}`);
    return { account, result };
  });
}
