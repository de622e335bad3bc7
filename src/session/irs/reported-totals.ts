import { optionalNumber, rowIndexes, texts } from "../../formats/table";
import { type ClearingDay, findTable } from "../clearing-day";

/** A figure of the account's whole-portfolio row of CTOTALINITIALMARGIN, for the add-ons that we cannot compute. */
export function reportedAddOn(day: ClearingDay, account: string, field: "PSA Amount" | "OPSM"): number | null {
  const table = findTable(day, "irs", "CTOTALINITIALMARGIN");
  if (!table) return null;
  const [accounts, infoTypes] = [texts(table, "MarginAccount"), texts(table, "InfoType")];
  const row = rowIndexes(table).find(
    (candidate) => accounts[candidate] === account && !/_CCY_/i.test(infoTypes[candidate]),
  );
  return row === undefined ? null : optionalNumber(table, field, row);
}
