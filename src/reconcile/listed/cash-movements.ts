import { groupBy } from "../../engine/collections";
import type { Decimal } from "../../engine/decimal";
import type { Text } from "../../engine/text";
import type { Account } from "../../session/listed/accounts";
import type { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import { collateralAccountIn } from "./collateral-accounts";
import { checkRollUp, type Group, linesOf, neededRows, type RollUp, sumLines } from "./roll-up";
import type { Worksheet } from "../worksheet";

export const MOVEMENTS = "CCPCASHMOVBRKD";
const PAYMENT = ["CashMovGroup", "PaymentMethod", "Currency"];

/** MEFFStation §14.3 names this one concept code. The rest are in a document that is not public. */
export function isMarginConcept(row: TableRow): boolean {
  return Number(row.text("ConceptCode")) === 1;
}

export const clearingMemberIn = (row: TableRow): Account => ({ member: row.text("ClearingMember"), code: "" });

/** MEFFStation §14.3: margin on digital assets is listed with the cash movements and is not paid with them. */
function isInformative(files: FileSet, row: TableRow): boolean {
  const [environment] = files.where("CCLEARINGHOUSE", { EnvironmentCode: row.text("ContractGroup") });
  return isMarginConcept(row) && /cr[iy]pto|digital/i.test(environment?.text("EnvironmentDescription") ?? "");
}

/** Without CCLEARINGHOUSE nothing says which segment is that of digital assets. */
function unpaidMarginCause({ parts }: Group, difference: Decimal): Text | undefined {
  const margins = groupBy(
    parts.filter(({ row }) => isMarginConcept(row)),
    ({ row }) => row.text("ContractGroup"),
  );
  const [segment] = [...margins].find(([, lines]) => sumLines(lines).eq(difference)) ?? [];
  return (
    segment && {
      en: `BME's total leaves out the margins of segment ${segment}. That is right only for digital assets, which CCLEARINGHOUSE.${segment} would show.`,
      es: `El total de BME omite las garantías del segmento ${segment}. Solo es correcto en activos digitales, lo que mostraría CCLEARINGHOUSE.${segment}.`,
    }
  );
}

/** MEFFStation §14.3, §14.4, §16.2 and §17.1: from each account's concepts up to what the payment agent moves. */
export function checkCashMovements(sheet: Worksheet, files: FileSet): void {
  const step = (
    from: string,
    to: string,
    accountOf: (row: TableRow) => Account,
    codes: string[],
    rest: Pick<RollUp, "measure" | "headline" | "doubt">,
  ): void => {
    const isPaid = (row: TableRow): boolean => codes.includes("ConceptCode") || !isInformative(files, row);
    checkRollUp(sheet, files, {
      from: [from],
      to,
      parts: () => linesOf(neededRows(files, from).filter(isPaid), "CashAmount", accountOf, codes),
      totals: linesOf(files.rows(to), "CashAmount", accountOf, codes),
      cause: codes.includes("ConceptCode") ? undefined : unpaidMarginCause,
      ...rest,
    });
  };
  step("CCPCASHMOVBRKD", "CCPCASHMOVCC", collateralAccountIn, ["ContractGroup", ...PAYMENT], {
    measure: { en: "Cash movement", es: "Movimiento de efectivo" },
  });
  step("CCPCASHMOVBRKD", "CCPCASHMOVCLM", clearingMemberIn, ["ConceptCode", "ContractGroup", ...PAYMENT], {
    measure: { en: "Cash by concept", es: "Efectivo por concepto" },
  });
  step("CCPCASHMOVCLM", "CCPCASHMOVTREAS", clearingMemberIn, PAYMENT, {
    measure: { en: "Member's cash movement", es: "Movimiento de efectivo del miembro" },
    headline: true,
    // A payment agent's file lists all the members that it pays for.
    doubt: ({ account }) =>
      files.where("CCPCASHMOVCLM", { ClearingMember: account.member }).length > 0
        ? undefined
        : {
            en: "This member's own cash movements were not given.",
            es: "No se han aportado los movimientos de efectivo de este miembro.",
          },
  });
}
