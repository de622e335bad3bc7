// A drop of many days. The pane keeps their files and their results, and opens only the day asked for and the one before.
import type { Day } from "../../engine/calendar/day";
import type { HistoryDay } from "../../reconcile/history";
import type { ClearingDay } from "../../session/clearing-day";
import { hasSwapRisk } from "../../session/irs/swap-risk";
import type { Settings } from "../../session/settings";
import type { SheetPlan } from "../../workbook/sheet-plan";
import type { MonthFiles } from "../jobs/morning";
import { runJob } from "../worker/client";
import { unpackDay } from "../worker/packed-day";
import { deliverSheets, NOT_WRITTEN } from "./exporting";
import { closeDay, openDay, scopeOf } from "./open-days";
import { askForClasses, NOT_LOADED, READING, untilUnambiguous } from "./questions";
import { type OpenDay, pane, update } from "./store";
import { runTask, type Task } from "./tasks";

export interface Month {
  readonly source: MonthFiles;
  /** By the settings that they were worked out with. */
  readonly results: WeakMap<Settings, readonly HistoryDay[]>;
}

/** Two days are opened side by side, and more are a history. A stray file or two are no day. */
export function isMonth(days: MonthFiles["days"]): boolean {
  return days.filter(({ files }) => files.length > 2).length > 2;
}

const months = new WeakMap<ClearingDay, Month>();

/** The month that a day was opened from. */
export function monthOf(day: ClearingDay): Month | undefined {
  return months.get(day);
}

async function openFrom(task: Task, month: Month, date: Day): Promise<OpenDay[]> {
  const { files, choices, days } = month.source;
  const position = Math.max(
    1,
    days.findIndex((day) => day.date === date),
  );
  const only = days.slice(position - 1, position + 1).flatMap((day) => day.files);
  const read = await untilUnambiguous(
    task,
    (chosen) => runJob("read", { files, choices: chosen, only }, task.step(READING)),
    choices,
  );
  const fresh = read.days.map(({ day }) => unpackDay(day));
  for (const day of fresh) await askForClasses(task, day);
  const stale = pane().days.filter(({ day, workbookName }) => day && monthOf(day) && workbookName === undefined);
  // The day asked for is opened last, and so shown.
  const opened = fresh
    .sort((left, right) => Number(left.date === date) - Number(right.date === date))
    .map((day) => (months.set(day, month), openDay(day, {})));
  for (const { id } of stale) closeDay(id);
  return opened;
}

export function showMonthDay(month: Month, date: Day, viewId: string): Promise<void> {
  return runTask(NOT_LOADED, async (task) => {
    await openFrom(task, month, date);
    update({ viewId });
  });
}

export async function historyPlans(days: readonly HistoryDay[]): Promise<SheetPlan[]> {
  const [{ wholeHistoryReport }, { reportPlan }] = await Promise.all([
    import("../../report/morning/history"),
    import("../../workbook/report-plan"),
  ]);
  return [reportPlan(wholeHistoryReport(days), { en: "Margin history", es: "Evolución de garantías" })];
}

/** Shows the latest day. Excel gets one history sheet, and no day's data unless the user asks. */
export async function loadMonth(task: Task, source: MonthFiles): Promise<OpenDay[]> {
  const month: Month = { source, results: new WeakMap() };
  const opened = await openFrom(task, month, source.days[source.days.length - 1].date);
  if (pane().host === "excel") {
    task.failsAs(NOT_WRITTEN);
    const { settings } = pane();
    const step = task.step({ en: "Working out each day", es: "Calculando cada día" });
    // The latest day's own figures come first, since the worker does one thing at a time.
    await runJob("today", {}, { ...step, scope: scopeOf(opened[opened.length - 1].day as ClearingDay) }).catch(
      () => undefined,
    );
    const days = await runJob("monthHistory", { ...source, settings }, step);
    month.results.set(settings, days);
    await deliverSheets(task, await historyPlans(days));
  }
  return opened;
}

export function hasHistory(day: ClearingDay, days: readonly ClearingDay[]): boolean {
  const dates = new Set(days.filter(hasSwapRisk).flatMap(({ date }) => date ?? []));
  return monthOf(day) !== undefined || (hasSwapRisk(day) && dates.size > 1);
}
