import { groupBy } from "../../engine/collections";
import { type Decimal, sumDecimals, ZERO } from "../../engine/decimal";
import { marginCall } from "../../engine/listed/collateral";
import type { Text } from "../../engine/text";
import { accountLabel, ofAccount } from "../../session/listed/accounts";
import { isCash } from "../../session/listed/assets";
import { conceptConvention } from "../../session/listed/conventions";
import type { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import { collateralAccountIn, drawsOnBuffer } from "./collateral-accounts";
import { SETTLED } from "./settlement";
import { type Figure, measureOf, totalIn, type Worksheet } from "../worksheet";

const MOVEMENTS = "CCPCASHMOVBRKD";
const NO_CONCEPT: Text = {
  en: `No concept of ${MOVEMENTS} adds up to this amount, and the table of concept codes is not public.`,
  es: `Ningún concepto de ${MOVEMENTS} suma este importe, y la tabla de códigos de concepto no es pública.`,
};
const UNSETTLED_CONCEPT: Text = {
  en: "One concept adds up to this amount, but the other accounts do not confirm that it is the right one.",
  es: "Un concepto suma este importe, pero las demás cuentas no confirman que sea el que corresponde.",
};
const IN_CASH = { en: "paid in cash (inferred)", es: "liquidado en efectivo (inferido)" };

/** MEFFStation §14.3 names this one concept code. The rest are in a document that is not public. */
export function isMarginConcept(row: TableRow): boolean {
  return Number(row.text("ConceptCode")) === 1;
}

/** The rows of the same collateral account and currency in another file. */
function rowsBeside(files: FileSet, name: string, row: TableRow): readonly TableRow[] {
  return files.where(name, { ...ofAccount(collateralAccountIn(row), "collateral"), Currency: row.text("Currency") });
}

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

/** MEFFStation §4.3: an account of type Y gets its excess cash back, and one of type D only pays a shortfall. */
function returnableCash(files: FileSet, row: TableRow): Decimal {
  const terms = files.one("CCOLLATERALACCOUNTS", ofAccount(collateralAccountIn(row), "collateral"), ["CashAdjType"]);
  const type = terms.text("CashAdjType");
  if (type !== "Y" && type !== "D") terms.unusable("CashAdjType", { en: "is neither Y nor D", es: "no es Y ni D" });
  if (type === "D" || row.availableNumber("InitialMarginPledged") <= row.availableNumber("InitialMargin")) return ZERO;
  files.need("CCPPLEDGES");
  return sumDecimals(
    rowsBeside(files, "CCPPLEDGES", row)
      .filter(isCash)
      .map((pledge) => pledge.availableDecimal("AssetValue")),
  );
}

function checkMarginCall(sheet: Worksheet, files: FileSet, row: TableRow): void {
  const subject = subjectOf(files, row, { en: "Margin call (inferred)", es: "Ajuste de garantías (inferido)" });
  sheet.check(
    { ...subject, ...totalIn(rowsBeside(files, MOVEMENTS, row).filter(isMarginConcept), "CashAmount") },
    () => ({
      value: marginCall(
        row.availableDecimal("InitialMargin"),
        row.availableDecimal("InitialMarginPledged"),
        returnableCash(files, row),
      ),
      cause: () => ({
        en: `Concept 1 of ${MOVEMENTS} is not the shortfall, or the excess cash, that CCPACCOUNTSETTL shows.`,
        es: `El concepto 1 de ${MOVEMENTS} no es el déficit, o el exceso de efectivo, que muestra CCPACCOUNTSETTL.`,
      }),
      doubt: () =>
        drawsOnBuffer(files, collateralAccountIn(row)) || rowsBeside(files, "CCPREQMARGM", row).length > 0
          ? {
              en: "The account also draws on a buffer or covers other margins.",
              es: "La cuenta usa también un buffer o cubre otras garantías.",
            }
          : undefined,
    }),
  );
}

/** MEFFStation §14.1 to §14.3: what a collateral account settles becomes its cash movements. */
export function checkSettlementInCash(sheet: Worksheet, files: FileSet): void {
  const rows = files.rows("CCPACCOUNTSETTL");
  if (!files.has(MOVEMENTS)) {
    if (rows.length > 0) sheet.missing(MOVEMENTS, { en: "Cash movements", es: "Movimientos de efectivo" });
    return;
  }
  for (const [field, name] of Object.entries(SETTLED)) checkSettledInCash(sheet, files, field, name);
  for (const row of rows) checkMarginCall(sheet, files, row);
}
