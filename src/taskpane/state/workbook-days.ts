import type { Text } from "../../engine/text";
import { listDays, onDaysChanged, readDay } from "../../workbook/excel/days";
import { onTrouble } from "../../workbook/excel/status";
import { failureOf } from "../failure";
import { runJob } from "../worker/client";
import { notifyOfSheets } from "./exporting";
import { changeDay, closeDay, openDay, scopeOf } from "./open-days";
import { notify, type OpenDay, pane, update } from "./store";
import { runTask, type Task } from "./tasks";

export const READING_SHEETS: Text = { en: "Reading the day's sheets", es: "Leyendo las hojas del día" };
export const SHEETS_UNREADABLE: Text = {
  en: "The day's sheets cannot be read",
  es: "No se pueden leer las hojas del día",
};
const LISTING_FAILED: Text = {
  en: "The workbook's days could not be listed",
  es: "No se han podido listar los días del libro",
};

/** By day name. A reading that an edit overtook is thrown away. */
const editCounts = new Map<string, number>();

function editsOf(name: string): number {
  return editCounts.get(name) ?? 0;
}

async function refreshList(): Promise<void> {
  try {
    update({ workbookDays: await listDays() });
    if (pane().failure?.title === LISTING_FAILED) update({ failure: undefined });
  } catch (error) {
    update({ failure: { ...failureOf(error), title: LISTING_FAILED } });
  }
}

async function reread(name: string): Promise<void> {
  const edits = editsOf(name);
  const open = pane().days.find(({ workbookName }) => workbookName === name);
  if (open) changeDay(open.id, { day: null, failure: undefined });
  await refreshList();
  if (!open) return;
  if (!pane().workbookDays.some((listed) => listed.name === name)) return closeDay(open.id);
  const change = await readDay(name).then(
    (day) => ({ day }),
    (error: unknown) => ({ failure: failureOf(error) }),
  );
  if (editsOf(name) === edits) changeDay(open.id, change);
}

/** Offers the days that the workbook holds, and follows edits to their sheets. */
export function followWorkbook(): Promise<void> {
  onTrouble((troubles) => update({ troubles }));
  onDaysChanged((name) => {
    editCounts.set(name, editsOf(name) + 1);
    void reread(name);
  });
  return refreshList();
}

export function reopenDay(name: string): Promise<void> {
  return runTask(SHEETS_UNREADABLE, async ({ step, signal }) => {
    step(READING_SHEETS);
    const edits = editsOf(name);
    const day = await readDay(name);
    signal.throwIfAborted();
    openDay(day, { workbookName: name });
    if (editsOf(name) !== edits) await reread(name);
  });
}

/** The day's data sheets and session cell, with its summary and reconciliation: all of them or none. */
export async function writeToWorkbook(task: Task, { id, day }: OpenDay): Promise<void> {
  if (!day) return;
  const large = (await import("../../workbook/stored/held-day")).largeDay(day);
  const resultsOnly = large && (await task.ask<boolean>((answer) => ({ kind: "size", ...large, answer })));
  const preparing = task.step({ en: "Preparing the sheets", es: "Preparando las hojas" });
  const { plans, warnings } = await runJob("daySheets", {}, { ...preparing, scope: scopeOf(day) });
  const { writeDay } = await import("../../workbook/excel/write");
  const { signal, onProgress } = task.step({ en: "Writing to the workbook", es: "Escribiendo en el libro" });
  const written = await writeDay(day, plans, {
    language: pane().language,
    signal,
    resultsOnly,
    onProgress: ({ fraction, sheet }) => onProgress({ fraction, detail: sheet }),
  });
  changeDay(id, { workbookName: written.name });
  if (written.planSheets.length > 0) notifyOfSheets(written.planSheets);
  for (const warning of [...warnings, ...written.warnings]) notify("warning", warning);
  await (editsOf(written.name) > 0 ? reread(written.name) : refreshList());
}
