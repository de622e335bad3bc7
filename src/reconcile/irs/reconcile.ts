import { compareText } from "../../engine/collections";
import { InputError, MissingInputError } from "../../engine/input-error";
import { marginOf } from "../../session/irs/account-margin";
import { irsAccounts } from "../../session/irs/accounts";
import { scenariosOf } from "../../session/irs/scenarios";
import { marketOf } from "../../session/irs/valuation/market";
import type { Reconciler } from "../check";
import { Worksheet } from "../worksheet";
import { type Account, resultOrFault, type Run } from "./account";
import { checkAccountNpv } from "./account-npv";
import { writeAuditTrail } from "./audit-trail";
import { checkBackTest } from "./back-test";
import { checkFlows } from "./coupons";
import { checkCurves } from "./curves";
import { checkFixings } from "./fixings";
import { checkTail } from "./hvar-and-es";
import { checkBaseMargin, checkTotalMargin, TOTAL_MEASURE } from "./initial-margin";
import { checkBuckets, checkPsa } from "./position-size";
import { settleUnreported, settleWithoutSteps } from "./presence";
import { hasFile, isCurrencyRow, reportedAccounts, reportedRows } from "./reported";
import { checkSensitivities } from "./sensitivities";
import { stepOf } from "./step";
import { checkStress, noteMemberStress } from "./stress";
import { tolerancesOf } from "./tolerances";
import { checkTradeLists, checkTradeNpv } from "./trades";
import { valuedBook } from "./valued-book";
import { needs } from "./words";
import { checkWorstScenarios } from "./worst-scenarios";

function openAccount(run: Run, account: string): Account {
  const margin = resultOrFault(() => marginOf(run.day, account, run.settings));
  const totals = reportedRows(run.day, "CTOTALINITIALMARGIN", account).find((row) => !isCurrencyRow(row));
  const outcome = margin instanceof InputError ? { margin: null, failure: margin } : { margin, failure: null };
  return { ...run, account, totals, ...outcome };
}

/** An account that CTOTALINITIALMARGIN leaves out breaks once, at its total. */
function hasTotalsToCheck({ day, totals }: Account): boolean {
  return totals !== undefined || !hasFile(day, "CTOTALINITIALMARGIN");
}

function checkBook(account: Account): void {
  const book = valuedBook(account, account.account);
  if (book) {
    checkTradeLists(account, book);
    checkFlows(account, book, "discountFactor");
    checkFixings(account, book);
    checkFlows(account, book, "amount");
    checkFlows(account, book, "npv");
    checkTradeNpv(account, book);
  }
  if (hasTotalsToCheck(account)) checkAccountNpv(account, book);
  checkSensitivities(account);
}

function checkMargin(account: Account): void {
  const measures = ["hvar", "es"] as const;
  for (const measure of measures) checkWorstScenarios(account, measure);
  if (hasTotalsToCheck(account)) {
    for (const measure of measures) checkTail(account, measure);
    checkBaseMargin(account);
  }
  checkBuckets(account);
  if (!settleUnreported(account)) {
    checkPsa(account);
    checkTotalMargin(account);
  }
  checkStress(account);
}

/** A fault that concerns the whole day is bad input, not a break in every account. */
function refuseFaultyDay({ day, settings }: Run): void {
  for (const read of [() => marketOf(day, settings), () => scenariosOf(day)]) {
    const outcome = resultOrFault<unknown>(read);
    if (outcome instanceof InputError && !(outcome instanceof MissingInputError)) throw outcome;
  }
}

/** BME's IRS initial margin beside ours, in the order of the calculation. */
export const reconcile: Reconciler = (day, settings) => {
  const sheet = new Worksheet({ en: "IRS initial margin", es: "Garantía inicial de IRS" }, [], settings);
  const run: Run = { day, settings, sheet, tolerances: tolerancesOf(settings), suspectKnots: [] };
  refuseFaultyDay(run);

  checkCurves(run);
  const codes = [...new Set([...irsAccounts(day), ...reportedAccounts(day)])].sort(compareText);
  const accounts = codes.map((account) => openAccount(run, account));
  const comparable = accounts.filter((account) => !settleWithoutSteps(account));
  // Every book comes first, because a knot found in one account may explain the hedges of another.
  comparable.forEach(checkBook);
  comparable.forEach(checkMargin);
  accounts.forEach(checkBackTest);
  noteMemberStress(run);
  if (accounts.length === 0) {
    sheet.skip(
      stepOf(run, "total", TOTAL_MEASURE),
      needs(["CCOUPONS", "CTOTALINITIALMARGIN"].filter((file) => !hasFile(day, file))),
    );
  }
  writeAuditTrail(run, accounts);
  const findings = sheet.findings();
  return [{ ...findings, checks: findings.checks.toSorted((left, right) => compareText(left.account, right.account)) }];
};
