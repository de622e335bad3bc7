import type { SettledConvention } from "../../../engine/convention";
import type { ClearingDay } from "../../clearing-day";
import type { Settings } from "../../settings";
import { signsOf } from "./signs";

/** Every IRS convention as the day's figures and the user settle it, each with its evidence. */
export function irsConventionsOf(day: ClearingDay, settings: Settings = {}): readonly SettledConvention[] {
  return signsOf(day, settings).settled;
}
