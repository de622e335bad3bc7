import { type ClearingDay, findTable } from "../clearing-day";

/** Whether any file says what the IRS accounts hold. Without one an account is not empty, but unknown. */
export function hasSwapRisk(day: ClearingDay): boolean {
  return ["CCOUPONS", "COPINIRSFRA", "CSENSITIVITY"].some((name) => findTable(day, "irs", name));
}
