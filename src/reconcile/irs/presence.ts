import { InputError, MissingInputError, resultOrFault } from "../../engine/input-error";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { en, es, firstFew, sentences, type Text } from "../../engine/text";
import { accountMapNeeded } from "../../session/irs/accounts";
import { tradesOfAccount } from "../../session/irs/exposures";
import type { TableRow } from "../../session/table-row";
import { THREE_NAMES } from "../pairs";
import type { Account } from "./account";
import { TOTAL_MEASURE } from "./initial-margin";
import { figureIn, hasFile, numberIn, reportedRows } from "./reported";
import { stepOf } from "./step";
import { faultInFile } from "./usable-day";

const FIGURES_OF_RISK = {
  CTOTALINITIALMARGIN: ["IM Total", "Initial Margin", "NPV"],
  CSENSITIVITY: ["Zero Delta"],
  CWORSTSCENARIOS: ["Scenario Amount"],
  CLIQUIDMARGIN: ["Bucket IM Increment"],
  CSTRESSTESTING: ["WorstScenario Margin"],
} as const;

/** The first of BME's files that shows any risk for the account. */
function fileWithRisk({ day, account }: Account): string | undefined {
  const files = Object.keys(FIGURES_OF_RISK) as (keyof typeof FIGURES_OF_RISK)[];
  const showsRisk = (row: TableRow, columns: readonly string[]): boolean =>
    columns.some((column) => Math.abs(numberIn(row, column)) > 0);
  return files.find((file) => reportedRows(day, file, account).some((row) => showsRisk(row, FIGURES_OF_RISK[file])));
}

/** The loaded file that should hold the account's positions and does not. */
function fileLackingPositions({ day, account }: Account): string | undefined {
  const file = ["CCOUPONS", "COPINIRSFRA", "CSENSITIVITY"].find((name) => hasFile(day, name));
  if (file === undefined) return undefined;
  const held =
    file === "CSENSITIVITY" ? reportedRows(day, file, account) : resultOrFault(() => tradesOfAccount(day, account));
  return held instanceof InputError || held.length > 0 ? undefined : file;
}

function tradesWithoutCoupons({ day, account }: Account): Text | undefined {
  const trades = resultOrFault(() => tradesOfAccount(day, account));
  if (trades instanceof InputError || !hasFile(day, "CCOUPONS")) return undefined;
  const lacking = trades.filter(({ origin, failure }) => origin !== "CCOUPONS" && failure);
  if (lacking.length === 0) return undefined;
  const ids = firstFew(lacking, ({ id }) => id, THREE_NAMES);
  return { en: en`Trade ${ids} is missing from CCOUPONS.`, es: es`La operación ${ids} falta en CCOUPONS.` };
}

function breakHeadline(account: Account, cause: Text, ours?: number): void {
  const { sheet, totals } = account;
  sheet.fail(
    stepOf(account, "total", TOTAL_MEASURE, {
      headline: true,
      currency: MARGIN_CURRENCY,
      ...(totals && figureIn(totals, "IM Total")),
    }),
    cause,
    ours,
  );
}

/**
 * Deals with an account that there is nothing to compare step by step for: one with no positions, which is a break if
 * BME margins it, or one with a trade that has no coupons. True if it was such an account.
 */
export function settleWithoutSteps(account: Account): boolean {
  const { failure, sheet, totals } = account;
  const unmapped = accountMapNeeded(account.day);
  if (unmapped) {
    sheet.missing("CACCOUNTS", {
      en: "Each position account's margin account",
      es: "La cuenta de garantías de cada cuenta de posición",
    });
    const figure = { headline: true, currency: MARGIN_CURRENCY, ...(totals && figureIn(totals, "IM Total")) };
    sheet.skip(
      stepOf(account, "total", TOTAL_MEASURE, figure),
      unmapped,
      totals ? undefined : (account.margin?.totalIm ?? undefined),
    );
    return true;
  }
  const lacking = fileLackingPositions(account);
  const reporting = lacking && fileWithRisk(account);
  if (reporting) {
    const cause = {
      en: `The account is in BME's ${reporting}, but its trades are missing from ${lacking}.`,
      es: `La cuenta está en el ${reporting} de BME, pero sus operaciones faltan en ${lacking}.`,
    };
    breakHeadline(account, cause);
  }
  if (lacking) return true;
  if (!failure || failure instanceof MissingInputError) return false;
  const uncouponed = tradesWithoutCoupons(account);
  if (!uncouponed) {
    const measure = { en: "The account's inputs", es: "Datos de la cuenta" };
    account.sheet.fileFault(stepOf(account, "book", measure), faultInFile(failure));
    return false;
  }
  const cause = {
    en: `The account cannot be margined: ${failure.message}.`,
    es: es`No se puede calcular la garantía de la cuenta: ${failure.text}.`,
  };
  breakHeadline(account, sentences(uncouponed, cause));
  return true;
}

/** Deals with an account that CTOTALINITIALMARGIN, though loaded, has no row for. True if it was one. */
export function settleUnreported(account: Account): boolean {
  const { day, margin, totals } = account;
  if (totals || !hasFile(day, "CTOTALINITIALMARGIN")) return false;
  const hasNoRisk = margin?.exposures.every((held) => held.sensitivities.every(({ deltaPerBp }) => deltaPerBp === 0));
  const cause = {
    en: "The account has positions but is missing from CTOTALINITIALMARGIN.",
    es: "La cuenta tiene posiciones pero falta en CTOTALINITIALMARGIN.",
  };
  if (!hasNoRisk) breakHeadline(account, cause, margin?.totalIm ?? undefined);
  return true;
}
