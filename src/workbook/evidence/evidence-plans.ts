import { InputError } from "../../engine/input-error";
import type { Findings } from "../../reconcile/check";
import { type AccountOfDay, decidingTail } from "../../session/irs/trace";
import type { SheetPlan } from "../sheet-plan";
import { coverSheet, type Signatures } from "./cover-sheet";
import { marginSheets } from "./margin-sheets";
import { tradeSheet } from "./trade-sheet";

/** The IRS checks of one account, with those of the curves and fixings that all accounts share. */
export function findingsOfAccount(findings: readonly Findings[], account: string): Findings {
  const own = findings.find(({ checks }) => checks.some((check) => check.account === account)) ?? findings[0];
  const concerns = (item: { account: string }): boolean => [account, ""].includes(item.account);
  return { ...own, checks: own.checks.filter(concerns), alerts: own.alerts?.filter(concerns) };
}

/**
 * A workbook in which an account's margin is worked out again by Excel's own functions. Its sheets refer to each other
 * by name, so they make a workbook of their own. `findings` are the account's.
 */
export function evidencePlans(
  account: AccountOfDay,
  findings: Findings,
  { trade, ...signatures }: Signatures & { readonly trade?: string },
): SheetPlan[] {
  const { margin } = account;
  const { exposures, hvar, es, gaps, fromTrades } = margin;
  const tail = decidingTail(margin);
  if (!hvar || !es || !tail) throw gaps[0];
  if (trade !== undefined && !fromTrades) {
    throw new InputError({
      en: "a trade can be valued only with the account's CCOUPONS and CCURVES",
      es: "para valorar una operación hacen falta CCOUPONS y CCURVES de la cuenta",
    });
  }
  const { summaries, data, cellOf } = marginSheets(account, { currency: "", exposures, hvar, es });
  return [
    coverSheet(account, findings, signatures, cellOf),
    ...summaries,
    ...(fromTrades ? [tradeSheet(account, tail, trade)] : []),
    ...data,
  ];
}
