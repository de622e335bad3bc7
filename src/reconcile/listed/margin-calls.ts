// MEFFStation §4.3 and §14: a collateral account's shortfall, on positions or on the other margins, is called in cash.
import { groupBy } from "../../engine/collections";
import { type Decimal, sumDecimals, ZERO } from "../../engine/decimal";
import { ifAvailable } from "../../engine/input-error";
import { marginCall } from "../../engine/listed/collateral";
import type { Text } from "../../engine/text";
import { accountLabel, ofAccount } from "../../session/listed/accounts";
import { isCash } from "../../session/listed/assets";
import type { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import { measureOf, totalIn, type Worksheet } from "../worksheet";
import { isMarginConcept, MOVEMENTS } from "./cash-movements";
import { collateralAccountIn, drawsOnBuffer, REQUIREMENTS, rowsBeside, statedTotal } from "./collateral-accounts";
import { emptyDoubt } from "./empty-files";

const MARGIN_CALL: Text = { en: "Margin call (inferred)", es: "Ajuste de garantías (inferido)" };
const SHORTFALL: Text = { en: "Collateral shortfall", es: "Déficit de colateral" };
const SHARED: Text = {
  en: "The account also draws on a buffer or covers other margins.",
  es: "La cuenta usa también un buffer o cubre otras garantías.",
};

function totalOf(files: FileSet, row: TableRow, side: "required" | "posted"): Decimal {
  return sumDecimals(REQUIREMENTS.map((each) => statedTotal(files, rowsBeside(files, each.file, row), each[side])));
}

/** An account of type Y gets its excess cash back, and one of type D only pays a shortfall. */
function returnableCash(files: FileSet, row: TableRow, hasExcess: boolean): Decimal {
  const account = ofAccount(collateralAccountIn(row), "collateral");
  if (!hasExcess && files.where("CCOLLATERALACCOUNTS", account).length === 0) return ZERO;
  const terms = files.one("CCOLLATERALACCOUNTS", account, ["CashAdjType"]);
  const type = terms.text("CashAdjType");
  if (type !== "Y" && type !== "D") terms.unusable("CashAdjType", { en: "is neither Y nor D", es: "no es Y ni D" });
  if (type === "D" || !hasExcess) return ZERO;
  files.need("CCPPLEDGES");
  const cash = rowsBeside(files, "CCPPLEDGES", row).filter(isCash);
  return sumDecimals(cash.map((pledge) => pledge.availableDecimal("AssetValue")));
}

function checkMarginCall(sheet: Worksheet, files: FileSet, row: TableRow): void {
  const [account, currency] = [accountLabel(files.day, collateralAccountIn(row)), row.text("Currency")];
  const sources = REQUIREMENTS.filter(({ file }) => rowsBeside(files, file, row).length > 0);
  const movements = rowsBeside(files, MOVEMENTS, row).filter(isMarginConcept);
  const shortfall = ifAvailable(() =>
    totalOf(files, row, "required")
      .minus(totalOf(files, row, "posted"))
      .toNumber(),
  );
  if (shortfall !== undefined && shortfall > 0)
    sheet.alerts.push({ account, title: SHORTFALL, amount: shortfall, currency });
  if (!files.has(MOVEMENTS) || (shortfall === 0 && movements.length === 0)) return;
  sheet.check(
    { account, measure: measureOf(MARGIN_CALL, currency), currency, isTie: true, ...totalIn(movements, "CashAmount") },
    () => {
      if (sources.length === 0) {
        files.some(REQUIREMENTS[0].file, { ...ofAccount(collateralAccountIn(row), "collateral"), Currency: currency });
      }
      const [required, posted] = [totalOf(files, row, "required"), totalOf(files, row, "posted")];
      const [from, to] = [files.fileName(sources[0].file), files.fileName(MOVEMENTS)];
      return {
        value: marginCall(required, posted, returnableCash(files, row, posted.gt(required))),
        cause: () => ({
          en: `Concept 1 of ${to} is not the shortfall, or the excess cash, that ${from} shows.`,
          es: `El concepto 1 de ${to} no es el déficit, o el exceso de efectivo, que muestra ${from}.`,
        }),
        doubt: () =>
          drawsOnBuffer(files, collateralAccountIn(row)) || sources.length > 1
            ? SHARED
            : emptyDoubt(files, MOVEMENTS, ...(posted.gt(required) ? ["CCPPLEDGES"] : [])),
      };
    },
  );
}

export function checkMarginCalls(sheet: Worksheet, files: FileSet): void {
  const rows = [
    ...REQUIREMENTS.flatMap(({ file }) => files.rows(file)),
    ...files.rows(MOVEMENTS).filter(isMarginConcept),
  ];
  const accounts = groupBy(rows, (row) => row.key("CollateralAccountMember", "CollateralAccount", "Currency"));
  for (const [row] of accounts.values()) checkMarginCall(sheet, files, row);
}
