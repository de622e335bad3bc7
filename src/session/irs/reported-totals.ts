import type { ClearingDay } from "../clearing-day";
import { tableRows } from "../table-row";

/** A figure of the account's whole-portfolio row of CTOTALINITIALMARGIN, for the add-ons that we cannot compute. */
export function reportedAddOn(day: ClearingDay, account: string, field: "PSA Amount" | "OPSM"): number | null {
  const total = tableRows(day, "irs", "CTOTALINITIALMARGIN").find(
    (row) => row.text("MarginAccount") === account && !/_CCY_/i.test(row.text("InfoType")),
  );
  return total?.optionalNumber(field) ?? null;
}
