import { isoDay } from "../../engine/calendar/day";
import type { ReadChoices } from "../../formats/file-format";
import { type HistoryDay, historyOf } from "../../reconcile/history";
import { type Today, todayOf } from "../../report/morning/today";
import { type DayFiles, eachDay } from "../../session/day-by-day";
import { previousDayOf } from "../../session/loading/previous-close";
import type { Settings } from "../../session/settings";
import type { Job } from "../worker/job";
import { type DroppedFile, inputFiles } from "./read";
import { reconcile } from "./reconcile";

/** Files of many days, which are read again whenever a day is wanted. */
export interface MonthFiles {
  readonly files: readonly DroppedFile[];
  readonly choices: ReadChoices;
  readonly days: readonly DayFiles[];
}

export const today: Job<object, Today> = async (input, context) => {
  const { day, days, settings } = context;
  return todayOf(day, await reconcile(input, context), settings, previousDayOf(day, days));
};

export const monthHistory: Job<MonthFiles & { settings: Settings }, HistoryDay[]> = (
  { files, choices, days, settings },
  { progress },
) =>
  historyOf(eachDay(inputFiles(files), days, choices), settings, ({ length }) =>
    progress({ fraction: length / days.length, detail: isoDay(days[length - 1].date) }),
  );

/** A date that is open twice counts once. */
export const openDaysHistory: Job<object, HistoryDay[]> = (_, { days, settings }) =>
  historyOf(new Map(days.map((day) => [day.date, day])).values(), settings);
