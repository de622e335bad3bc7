// "IRS Segment Data Files" §2: a member with one code for all segments gets the same data as FIXML and from MEFFStation.
import { accountKey } from "../../session/listed/accounts";
import { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import { measureOf, type Worksheet } from "../worksheet";
import { collateralAccountIn } from "./collateral-accounts";
import { checkRollUp, linesOf } from "./roll-up";

const AMOUNTS = [
  ["CCPACCOUNTSETTL", "InitialMargin"],
  ["CCPREQMARGM", "RequiredMargin"],
  ["CCPPLEDGES", "AssetValue"],
  ["CCPCASHMOVBRKD", "CashAmount"],
] as const;

/** For the collateral accounts that both have. */
export function checkTwins(sheet: Worksheet, reports: FileSet): void {
  const files = new FileSet(reports.day, "meffstation");
  const holder = (row: TableRow): string => accountKey(collateralAccountIn(row));
  for (const [name, field] of AMOUNTS) {
    const shared = (own: FileSet, other: FileSet): TableRow[] => {
      const holders = new Set(other.rows(name).map(holder));
      return own.rows(name).filter((row) => holders.has(holder(row)));
    };
    const totals = linesOf(shared(reports, files), field, collateralAccountIn, ["Currency"]);
    if (totals.length === 0) continue;
    const report = reports.fileName(name);
    checkRollUp(sheet, reports, {
      measure: measureOf(`${report} ${field}`, name),
      from: [name],
      to: name,
      parts: () => linesOf(shared(files, reports), field, collateralAccountIn, ["Currency"]),
      totals,
      cause: () => ({ en: `${report} and ${name} differ.`, es: `${report} y ${name} difieren.` }),
    });
  }
}
