import { groupBy } from "../../engine/collections";
import { type Decimal, sumDecimals } from "../../engine/decimal";
import type { Text } from "../../engine/text";
import { accountLabel } from "../../session/listed/accounts";
import { conceptConvention } from "../../session/listed/conventions";
import type { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import { isMarginConcept, MOVEMENTS } from "./cash-movements";
import { collateralAccountIn, rowsBeside } from "./collateral-accounts";
import { SETTLED } from "./settlement";
import { type Figure, measureOf, totalIn, type Worksheet } from "../worksheet";

const NO_CONCEPT: Text = {
  en: `No concept of ${MOVEMENTS} adds up to this amount, and the table of concept codes is not public.`,
  es: `Ningún concepto de ${MOVEMENTS} suma este importe, y la tabla de códigos de concepto no es pública.`,
};
const UNSETTLED_CONCEPT: Text = {
  en: "One concept adds up to this amount, but the other accounts do not confirm that it is the right one.",
  es: "Un concepto suma este importe, pero las demás cuentas no confirman que sea el que corresponde.",
};
const IN_CASH = { en: "paid in cash (inferred)", es: "liquidado en efectivo (inferido)" };

function subjectOf(files: FileSet, row: TableRow, ...name: [Text, ...Text[]]): Pick<Figure, "account" | "measure"> {
  return {
    account: accountLabel(files.day, collateralAccountIn(row)),
    measure: measureOf(...name, row.text("Currency")),
  };
}

/** An account cannot vouch for the concept that it alone fits, but is a break if it differs from what the others show. */
function checkSettledInCash(sheet: Worksheet, files: FileSet, field: string, name: Text): void {
  const accounts = files
    .rows("CCPACCOUNTSETTL")
    .filter((row) => row.optionalNumber(field))
    .map((row) => {
      const subject = subjectOf(files, row, name, IN_CASH);
      const movements = rowsBeside(files, MOVEMENTS, row).filter((movement) => !isMarginConcept(movement));
      const byConcept = groupBy(movements, (movement) => movement.text("ConceptCode"));
      const figureOf = (concept: string): Figure => ({
        ...subject,
        isTie: true,
        ...totalIn(byConcept.get(concept) ?? [], "CashAmount"),
      });
      const fitting = [...byConcept.keys()].filter((concept) =>
        sheet.matches(figureOf(concept), row.availableDecimal(field)),
      );
      return { row, subject, figureOf, fitting };
    });
  if (accounts.length === 0) return;
  const votes = groupBy(
    accounts.flatMap(({ fitting }) => fitting),
    String,
  );
  const [concept, { length: count } = []] =
    [...votes].sort(([, left], [, right]) => right.length - left.length)[0] ?? [];
  const { value } = sheet.settle(conceptConvention(field), {
    figures: { en: `the accounts in ${MOVEMENTS} (${count})`, es: `las cuentas de ${MOVEMENTS} (${count})` },
    isIndependent: count > 1,
    explainsAll: (rule) => rule === "matching" && count === accounts.length,
  });
  if (concept !== undefined && value === "matching")
    sheet.parameters.push({ name: measureOf({ en: "Concept code", es: "Código de concepto" }, name), value: concept });

  for (const { row, subject, figureOf, fitting } of accounts) {
    const ours = row.availableNumber(field);
    if (concept === undefined) sheet.skip({ ...subject, reported: null }, NO_CONCEPT, ours);
    else if (value === "unknown" && fitting.includes(concept)) sheet.skip(figureOf(concept), UNSETTLED_CONCEPT, ours);
    else {
      sheet.check(figureOf(concept), () => ({
        value: ours,
        cause: () => ({
          en: `Concept ${concept} of ${MOVEMENTS}, which carries this amount for other accounts, differs from CCPACCOUNTSETTL.`,
          es: `El concepto ${concept} de ${MOVEMENTS}, que lleva este importe en otras cuentas, difiere de CCPACCOUNTSETTL.`,
        }),
      }));
    }
  }
}

/** Whatever moves besides margins must be what the account settles. The rest, such as fees, no file of the day explains. */
export function checkOtherCash(
  sheet: Worksheet,
  files: FileSet,
  source: string,
  settled: (account: TableRow) => Decimal,
  accountsDue: readonly TableRow[] = [],
): void {
  const otherCash = (rows: readonly TableRow[]): TableRow[] => rows.filter((row) => !isMarginConcept(row));
  const accounts = groupBy([...otherCash(files.rows(MOVEMENTS)), ...accountsDue], (row) =>
    row.key("CollateralAccountMember", "CollateralAccount", "Currency"),
  );
  for (const [account] of accounts.values()) {
    const rows = otherCash(rowsBeside(files, MOVEMENTS, account));
    const subject = subjectOf(files, account, { en: "Cash other than margins", es: "Efectivo distinto de garantías" });
    sheet.check({ ...subject, ...totalIn(rows, "CashAmount"), isTie: true }, () => ({
      value: settled(account),
      doubt: () => ({
        en: `This is not what ${source} settles. The rest may be fees, coupons or monthly concepts, whose codes are not public.`,
        es: `No es lo que liquida ${source}. El resto pueden ser comisiones, cupones o conceptos mensuales, cuyos códigos no son públicos.`,
      }),
    }));
  }
}

/** MEFFStation §14.1 to §14.3: what a collateral account settles becomes its cash movements. */
export function checkSettlementInCash(sheet: Worksheet, files: FileSet): void {
  if (files.rows(MOVEMENTS).length === 0) return;
  for (const [field, name] of Object.entries(SETTLED)) checkSettledInCash(sheet, files, field, name);
  checkOtherCash(sheet, files, "CCPACCOUNTSETTL", (movement) => {
    files.need("CCPACCOUNTSETTL");
    const rows = rowsBeside(files, "CCPACCOUNTSETTL", movement);
    return sumDecimals(
      rows.flatMap((row) => Object.keys(SETTLED).flatMap((field) => row.optionalDecimal(field) ?? [])),
    );
  });
}
