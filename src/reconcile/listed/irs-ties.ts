// The FIXML reports settle what the IRS files work out.
import { type Decimal, sumDecimals } from "../../engine/decimal";
import { ifAvailable } from "../../engine/input-error";
import { findTable } from "../../session/clearing-day";
import { ofAccount } from "../../session/listed/accounts";
import type { FileSet } from "../../session/listed/file-set";
import { irsMarginRows } from "../../session/regulatory/irs-records";
import type { TableRow } from "../../session/table-row";
import type { Worksheet } from "../worksheet";
import { collateralAccountIn } from "./collateral-accounts";
import { lostLine } from "./empty-files";
import { INITIAL_MARGIN } from "./settlement";
import { checkOtherCash } from "./settlement-cash";
import { checkTies } from "./ties";

const RESULTS = "CTOTALINITIALMARGIN";

export function checkAgainstIrs(sheet: Worksheet, files: FileSet): void {
  if (!findTable(files.day, "irs", RESULTS)) {
    const loses = {
      en: "The swaps' margin and daily cash, which the FIXML reports only add up",
      es: "La garantía y el efectivo diario de los swaps, que los informes FIXML solo suman",
    };
    if (files.has("CACCOUNTSETTL") || files.has("CCPCASHMOVBRKD")) sheet.missing(`${RESULTS} (IRS)`, loses);
    return sheet.take(files.rows("CCPCASHMOVBRKD"), "CashAmount");
  }
  const results = irsMarginRows(files.day) ?? [];
  const resultsOf = (account: TableRow, currency: string): TableRow[] =>
    results.filter(
      (row) => row.text("MarginAccount") === account.text("MarginAccount") && row.text("Currency") === currency,
    );
  const initialMargin = (row: TableRow): Decimal => {
    const [
      result = row.unusable("MarginAccount", {
        en: `is not in ${RESULTS}, as named`,
        es: `no está en ${RESULTS}, tal como figura`,
      }),
    ] = resultsOf(row, row.text("Currency"));
    // Before version 3.0 the file had no total with add-ons.
    return result.optionalDecimal("IM Total") ?? result.availableDecimal("Initial Margin");
  };
  checkTies(sheet, files, { CACCOUNTSETTL: [{ field: "InitialMargin", against: RESULTS, ours: initialMargin }] });
  for (const result of files.rows("CACCOUNTSETTL").length > 0 ? results : []) {
    const account = result.text("MarginAccount");
    const reported = result.optionalNumber("IM Total") ?? result.optionalNumber("Initial Margin");
    if (reported && files.where("CACCOUNTSETTL", { MarginAccount: account }).length === 0)
      sheet.skip({ account, measure: INITIAL_MARGIN, reported }, lostLine(files, "CACCOUNTSETTL", RESULTS));
  }
  const dailyCash = (account: TableRow): Decimal =>
    sumDecimals(
      files
        .some("CMARGINACCOUNTS", ofAccount(collateralAccountIn(account), "collateral"))
        .flatMap((marginAccount) => resultsOf(marginAccount, account.text("Currency")))
        .flatMap((row) => ["VM", "Porfolio PAI"].flatMap((field) => row.optionalDecimal(field) ?? [])),
    );
  const due = files.rows("CCPACCOUNTSETTL").filter((row) => ifAvailable(() => !dailyCash(row).isZero()));
  checkOtherCash(sheet, files, RESULTS, dailyCash, files.has("CCPCASHMOVBRKD") ? due : []);
}
