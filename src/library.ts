/** What `import ... from "bme-margin"` gives. The Excel functions are in "bme-margin/functions". */
import { diskFiles } from "./cli/disk-files";
import type { ReadOptions } from "./formats/file-format";
import { type HistoryDay, historyOfFiles } from "./reconcile/history";
import type { ClearingDay } from "./session/clearing-day";
import { loadDay, type LoadOptions } from "./session/load-days";
import type { Settings } from "./session/settings";

export { type Day, isoDay, parseIsoDay } from "./engine/calendar/day";
export { InputError, MissingInputError } from "./engine/input-error";
export { english, type Language, type Text, translate } from "./engine/text";
export { fileFromBytes, fileFromText, type InputFile } from "./formats/input-file";
export { type Column, plainValue, type Table } from "./formats/table";
export type { Check, Findings } from "./reconcile/check";
export type { HistoryAccount, HistoryDay } from "./reconcile/history";
export { reconcileDay } from "./reconcile/reconcile-day";
export { verdictOf } from "./reconcile/verdict";
export { type Attribution, attributionOf, effectOfRemoving } from "./session/analytics/attribution";
export { type DayOnDay, dayOnDay } from "./session/analytics/day-on-day";
export { type Forecast, forecast, type ForecastOptions, type ShockOutcome } from "./session/analytics/forecast";
export { type Hedge, hedgeOf } from "./session/analytics/hedge";
export type { HedgeLimits } from "./session/analytics/hedge-limits";
export {
  ownGridOfCells,
  type OwnScenarioMargin,
  ownScenarioMargin,
  type OwnScenarios,
} from "./session/analytics/own-scenarios";
export { type BookChange, type WhatIf, whatIf } from "./session/analytics/what-if";
export type { ClearingDay } from "./session/clearing-day";
export { type AccountMargin, marginOf } from "./session/irs/account-margin";
export { irsAccounts } from "./session/irs/accounts";
export { type AccountStress, stressOf } from "./session/irs/stress";
export { loadDay, loadDays, type LoadOptions } from "./session/load-days";
export type { Settings } from "./session/settings";
export { VERSION } from "./version";
export { registerDay } from "./workbook/session-store";

/** One clearing day from folders, zips or files on disk. Rejects with `InputError` for a bad path, or as `loadDay` does. */
export async function readDay(paths: string | readonly string[], options: LoadOptions = {}): Promise<ClearingDay> {
  return loadDay(diskFiles(typeof paths === "string" ? [paths] : paths), options);
}

/**
 * Each day's verdict and our figures in euros, oldest first, from folders, zips or files on disk. The days are worked
 * one at a time. `skipped` names the files that are not BME's. Throws `InputError` for a faulty file, or if there is no day.
 */
export async function history(
  paths: string | readonly string[],
  settings: Settings = {},
  options: ReadOptions = {},
): Promise<{ days: HistoryDay[]; skipped: { name: string; reason: string }[] }> {
  return historyOfFiles(diskFiles(typeof paths === "string" ? [paths] : paths), settings, options);
}
