import { MissingInputError } from "../../engine/input-error";
import type { Exposure } from "../../engine/irs/exposure";
import { joinTexts } from "../../engine/text";
import type { ClearingDay } from "../clearing-day";
import { type AccountMargin, marginOf, marginOfExposures, withAddOns } from "../irs/account-margin";
import { irsAccounts } from "../irs/accounts";
import type { Settings } from "../settings";

/**
 * The account's margin if it held these positions. OPSM, which we cannot compute, stays at BME's figure while anything
 * is held. A PSA that we cannot compute is left unknown: BME's is for another book.
 */
export function marginIfHeld(
  day: ClearingDay,
  { account, opsm }: AccountMargin,
  exposures: readonly Exposure[],
  settings: Settings,
): AccountMargin {
  const margin = marginOfExposures(day, account, exposures, settings);
  return withAddOns(margin, { ...margin, opsm: exposures.length > 0 ? opsm : 0 });
}

/** An account that the day does not list holds nothing. */
export function marginOrEmpty(day: ClearingDay, account: string, settings: Settings): AccountMargin {
  return irsAccounts(day).includes(account)
    ? marginOf(day, account, settings)
    : marginOfExposures(day, account, [], settings);
}

/** A figure that the question cannot be answered without. The margin's gaps say what is lacking. */
export function needed<Figure>(figure: Figure | null, { gaps }: AccountMargin): Figure {
  if (figure !== null) return figure;
  const reasons = joinTexts(
    gaps.map(({ text }) => text),
    "; ",
  );
  throw new MissingInputError(reasons, [...new Set(gaps.flatMap(({ files }) => files))]);
}

export function difference(before: number | null, after: number | null): number | null {
  return before === null || after === null ? null : after - before;
}
