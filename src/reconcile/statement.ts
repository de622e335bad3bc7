import { InputError, resultOrFault } from "../engine/input-error";
import { marginOrEmpty } from "../session/analytics/changed-margin";
import type { ClearingDay } from "../session/clearing-day";
import type { AccountMargin } from "../session/irs/account-margin";
import { irsAccountsOfAny } from "../session/irs/accounts";
import { accountCashOf, type DailyCash } from "../session/irs/daily-cash";
import { inOurSigns } from "../session/irs/conventions/our-signs";
import { hasSwapRisk } from "../session/irs/swap-risk";
import type { Settings } from "../session/settings";
import type { Findings } from "./check";
import { usableDay, usableForValuation } from "./irs/usable-day";
import { type Verdict, verdictOf } from "./verdict";

/** What an IRS account has to cover and to settle on one day, and whether BME agrees. */
export interface AccountStatement {
  readonly account: string;
  /** Of its own checks and those that concern every account. */
  readonly outcome: Verdict["outcome"];
  readonly margin: AccountMargin | null;
  readonly cash: readonly DailyCash[];
  /** Why a figure is null. */
  readonly gaps: readonly InputError[];
}

/** Every account of the day and, since a closed book still settles its last VM, of the business day before. */
export function statementsOf(
  given: ClearingDay,
  findings: readonly Findings[],
  settings: Settings,
  before?: ClearingDay,
): AccountStatement[] {
  if (!hasSwapRisk(given)) return [];
  // As in the reconciliation, no figure comes from a file that is incomplete.
  const [{ day }, previous] = [usableDay(given, settings), before && usableForValuation(before)];
  return irsAccountsOfAny(given, before ?? given).map((account) => {
    const own = findings.map((subject) => ({
      ...subject,
      checks: subject.checks.filter((check) => [account, ""].includes(check.account)),
    }));
    const result = resultOrFault(() => marginOrEmpty(day, account, settings));
    const [margin, marginGaps] = result instanceof InputError ? [null, [result]] : [result, result.gaps];
    const cash = accountCashOf(inOurSigns(day, settings), account, settings, previous);
    const gaps = [...marginGaps, ...cash.flatMap((ofCurrency) => ofCurrency.gaps)];
    return { account, outcome: verdictOf(own).outcome, margin, cash, gaps };
  });
}
