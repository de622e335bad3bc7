import { compareText } from "../../engine/collections";
import { InputError, MissingInputError, resultOrFault } from "../../engine/input-error";
import { sentences } from "../../engine/text";
import { POSITION_LAYOUTS } from "../../formats/irs/layouts-positions";
import type { ClearingDay } from "../../session/clearing-day";
import { marginOf } from "../../session/irs/account-margin";
import { irsAccounts } from "../../session/irs/accounts";
import { inOurSigns } from "../../session/irs/conventions/our-signs";
import { scenariosOf } from "../../session/irs/scenarios";
import { marketOf, refuseUnrelatedScenarios } from "../../session/irs/valuation/market";
import type { Settings } from "../../session/settings";
import type { Reconciler } from "../check";
import { checkColumnsPresent, checkFilesPresent, fileFigure, filesOfFamily, untakenFigures } from "../gaps";
import { TakenCells } from "../taken-cells";
import { Worksheet } from "../worksheet";
import type { Account, Run } from "./account";
import { checkAccountNpv } from "./account-npv";
import { writeAuditTrail } from "./audit-trail";
import { checkBackTest } from "./back-test";
import { checkFlows } from "./coupons";
import { IRS_COVERAGE } from "./coverage";
import { checkCurves } from "./curves";
import { checkDailyCash } from "./daily-cash";
import { checkFixings } from "./fixings";
import { checkTail } from "./hvar-and-es";
import { checkBaseMargin, checkTotalMargin, TOTAL_MEASURE } from "./initial-margin";
import { checkFromOwnSteps } from "./own-steps";
import { checkPayments } from "./payments";
import { checkBuckets, checkPsa } from "./position-size";
import { settleUnreported, settleWithoutSteps } from "./presence";
import { checkPreviousDay } from "./previous-day";
import { hasFile, isCurrencyRow, reportedAccounts, reportedRows } from "./reported";
import { noteIgnoredMultipliers, takeRestatedFlows, takeRestatedResults, takeRestatedTrades } from "./restated";
import { checkSameTerms } from "./same-terms";
import { checkScaledShifts } from "./scaled-shifts";
import { checkSensitivities } from "./sensitivities";
import { stepOf } from "./step";
import { checkStress, noteMemberStress } from "./stress";
import { tolerancesOf } from "./tolerances";
import { checkTradeLists, checkTradeNpv, tradedAccounts } from "./trades";
import { usableDay, usableForValuation } from "./usable-day";
import { valuedBook } from "./valued-book";
import { needs } from "./words";
import { checkWorstScenarios } from "./worst-scenarios";

/** Without one of these, whole columns of the others go unchecked. */
const VALUATION_FILES = [
  "CCOUPONS",
  "CCURVES",
  "CSCENARIOS",
  "CMARGINPARAMETERS",
  "CLIQUIDITYMARGIN",
  "CTOTALINITIALMARGIN",
];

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
    checkPayments(account, book);
    takeRestatedTrades(account, book);
  }
  if (hasTotalsToCheck(account)) checkAccountNpv(account, book);
  checkSensitivities(account);
  // The rows of one risk factor are added up, and only the first is a check's cell.
  const rows = reportedRows(account.day, "CSENSITIVITY", account.account);
  account.sheet.take(
    rows.filter((row) => row.text("Risk Factor") !== "XRT"),
    "Zero Delta",
    "Zero Gamma",
  );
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
  checkFromOwnSteps(account);
}

/** A fault that concerns the whole day is bad input, not a break in every account. */
function refuseFaultyDay(day: ClearingDay, settings: Settings): void {
  refuseUnrelatedScenarios(day, settings);
  for (const read of [() => marketOf(day, settings), () => scenariosOf(day)]) {
    const outcome = resultOrFault<unknown>(read);
    if (outcome instanceof InputError && !(outcome instanceof MissingInputError)) throw outcome;
  }
}

/** BME's IRS initial margin and daily cash beside ours, in the order of the calculation. */
export const reconcile: Reconciler = (given, settings, before, others = []) => {
  const { day: usable, faults } = usableDay(given, settings);
  const [day, previous] = [inOurSigns(usable, settings), before && inOurSigns(usableForValuation(before), settings)];
  refuseFaultyDay(day, settings);
  const taken = new TakenCells(day);
  const sheet = new Worksheet({ en: "IRS initial margin", es: "Garantía inicial de IRS" }, [], settings, taken);
  const run: Run = { day, previous, settings, sheet, tolerances: tolerancesOf(settings), suspectKnots: [] };
  for (const [file, why] of faults) sheet.fileFault(fileFigure(file), why);
  checkFilesPresent(sheet, filesOfFamily(given, "irs"), IRS_COVERAGE);
  for (const layout of POSITION_LAYOUTS) checkColumnsPresent(sheet, given, layout, IRS_COVERAGE[layout.name]);

  checkCurves(run);
  checkScaledShifts(run);
  const codes = [...new Set([...irsAccounts(day), ...reportedAccounts(day), ...tradedAccounts(day)])].sort(compareText);
  const accounts = codes.map((account) => openAccount(run, account));
  const comparable = accounts.filter((account) => !settleWithoutSteps(account));
  // Every book comes first, because a knot found in one account may explain the hedges of another.
  comparable.forEach(checkBook);
  for (const account of accounts.filter((each) => !comparable.includes(each))) {
    const book = valuedBook(account, account.account);
    if (book?.trades.length === 0) checkTradeLists(account, book);
  }
  comparable.forEach(checkMargin);
  for (const account of accounts) checkBackTest(account, others);
  noteMemberStress(run);
  checkDailyCash(run, accounts);
  checkPreviousDay(run);
  checkSameTerms(run);
  takeRestatedFlows(run);
  noteIgnoredMultipliers(run);
  accounts.forEach(takeRestatedResults);
  const lacking = VALUATION_FILES.filter((file) => !hasFile(day, file));
  const remedy = lacking.length > 0 && needs(lacking);
  sheet.add(
    untakenFigures(taken, "irs", IRS_COVERAGE).map((check) => ({
      ...check,
      cause: sentences(check.cause ?? false, remedy),
    })),
  );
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
