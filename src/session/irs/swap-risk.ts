import { type ClearingDay, findTable } from "../clearing-day";

/** Whether any file says what the IRS accounts hold. Without one an account is not empty, but unknown. */
export function hasSwapRisk(day: ClearingDay): boolean {
  const has = (name: string): boolean => findTable(day, "irs", name) !== undefined;
  // Open positions alone also come with the regulatory reports, and give no margin.
  return has("CCOUPONS") || has("CSENSITIVITY") || (has("COPINIRSFRA") && has("CCURVES"));
}
