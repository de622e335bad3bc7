import { InputError } from "../../engine/input-error";
import { accountClassOf, irsAccounts } from "../../session/irs/accounts";
import type { Job } from "../worker/job";

export const accounts: Job<object, readonly string[]> = (_, { day }) => irsAccounts(day);

export const accountsWithoutClass: Job<object, readonly string[]> = (_, { day, settings }) => {
  try {
    return irsAccounts(day).filter((account) => accountClassOf(day, account, settings) === null);
  } catch (error) {
    // Accounts that cannot be listed are no reason to refuse the day: the views that need them say what is wrong.
    if (error instanceof InputError) return [];
    throw error;
  }
};
