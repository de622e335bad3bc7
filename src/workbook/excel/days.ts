import { InputError, MissingInputError } from "../../engine/input-error";
import { joinTexts } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { LaterLayoutError } from "../stored/session-sheet";
import { parseSessionText, RECHECKING, sessionText, UNREADABLE } from "../stored/session-text";
import type { StoredDay } from "../stored/store-day";
import { OpenDay, type Snapshot } from "./open-day";
import { listDays, recalculateWorkbook, writeSessionCell, type WorkbookDay } from "./session-cells";

export { listDays, type WorkbookDay };

const openDays = new Map<string, OpenDay>();
/** By session text, so that a thousand cells cost one look at the workbook. Emptied by any edit. */
const lookups = new Map<string, Promise<ClearingDay>>();
/** The days whose session cells are being brought up to date, and whether each was edited again meanwhile. */
const refreshes = new Map<string, { again: boolean; mark: boolean; done: Promise<void> }>();
const recalculatedFor = new WeakSet<Promise<Snapshot>>();
const listeners = new Set<(name: string) => void>();

function openDay(name: string): OpenDay {
  let day = openDays.get(name);
  if (!day) {
    day = new OpenDay(name, (isDataSheet) => {
      lookups.clear();
      if (openDays.get(name) !== day) return;
      void refreshSessionCell(name, isDataSheet);
      if (isDataSheet) for (const listener of listeners) listener(name);
    });
    openDays.set(name, day);
  }
  return day;
}

function markSessionCell(name: string, mark: string): Promise<void> {
  return writeSessionCell(name, (current) => {
    const parsed = parseSessionText(current);
    return parsed && sessionText(parsed.date, mark, name);
  });
}

/**
 * If the cell cannot be written (its sheet is protected, say) or may not be (a later layout), nothing would make its
 * dependents calculate again, so Excel is told to. They then find the text out of date and say so. Once for each
 * reading of the sheets, because those same functions ask for another refresh.
 */
async function settleSessionCell(name: string): Promise<void> {
  const reading = openDay(name).snapshot();
  try {
    await reading.then(
      (snapshot) => writeSessionCell(name, () => snapshot.sessionText),
      (error) => (error instanceof LaterLayoutError ? Promise.reject(error) : markSessionCell(name, UNREADABLE)),
    );
  } catch {
    if (recalculatedFor.has(reading)) return;
    recalculatedFor.add(reading);
    await recalculateWorkbook();
  }
}

/**
 * Makes a session cell agree with its sheets. After an edit it is first marked, which takes the old figures off the
 * sheet at once, since reading a large sheet again takes seconds.
 */
export function refreshSessionCell(name: string, markFirst: boolean = false): Promise<void> {
  const running = refreshes.get(name);
  if (running) {
    running.again = true;
    if (markFirst) running.mark = true;
    return running.done;
  }
  const refresh = { again: true, mark: markFirst, done: Promise.resolve() };
  const run = async (): Promise<void> => {
    while (refresh.again) {
      const { mark } = refresh;
      refresh.again = refresh.mark = false;
      if (mark) await markSessionCell(name, RECHECKING).catch(() => undefined);
      await settleSessionCell(name).catch(() => undefined);
    }
    refreshes.delete(name);
    for (const listener of listeners) listener(name);
  };
  refreshes.set(name, refresh);
  return (refresh.done = run());
}

async function findDay(text: string): Promise<ClearingDay> {
  const found = (await listDays()).find((day) => day.sessionText === text);
  if (!found) {
    throw new MissingInputError({
      en: `no day in this workbook has the session "${text}": refer to a session cell`,
      es: `ningún día de este libro tiene la sesión «${text}»: use una celda de sesión`,
    });
  }
  let snapshot: Snapshot;
  try {
    snapshot = await openDay(found.name).snapshot();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const lead = { en: "Excel could not read the day's sheets", es: "Excel no ha podido leer las hojas del día" };
    throw new MissingInputError(joinTexts([lead, (error as Error).message], ": "));
  }
  if (snapshot.sessionText === text) return snapshot.day;
  // A function may not write, so the cell is put right outside its call.
  setTimeout(() => void refreshSessionCell(found.name));
  throw new MissingInputError({
    en: "the day's sheets have changed, and its session cell is being brought up to date",
    es: "las hojas del día han cambiado y su celda de sesión se está actualizando",
  });
}

/** The day behind a session cell's text, and only if its sheets still hold exactly what that text stands for. */
export function dayOfSession(text: string): Promise<ClearingDay> {
  let lookup = lookups.get(text);
  if (!lookup) {
    const started = (lookup = findDay(text));
    lookups.set(text, started);
    started.catch(() => lookups.get(text) === started && lookups.delete(text));
  }
  return lookup;
}

export function readSnapshot(name: string): Promise<Snapshot> {
  return openDay(name).snapshot();
}

export async function readDay(name: string): Promise<ClearingDay> {
  return (await readSnapshot(name)).day;
}

/** Called at once when a data sheet is edited, and again when the day has been read. Gives a way to stop. */
export function onDaysChanged(listener: (name: string) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function forgetDay(name: string): void {
  openDays.delete(name);
  lookups.clear();
}

export function adoptDay(stored: StoredDay, sessionSheetId: string, sheetIds: readonly string[]): Promise<void> {
  forgetDay(stored.name);
  return openDay(stored.name).adopt(stored, sessionSheetId, sheetIds);
}
