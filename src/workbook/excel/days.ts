import { remember } from "../../engine/cache";
import { InputError, MissingInputError } from "../../engine/input-error";
import { joinTexts, type Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { heldFingerprint } from "../stored/session-text";
import type { StoredDay } from "../stored/store-day";
import { OpenDay, type Snapshot } from "./open-day";
import { causeOf, isBadData, pause } from "./requests";
import { listDays, readSessionCell, recalculateWorkbook, type WorkbookDay } from "./session-cells";
import { SessionKeeper } from "./session-keeper";
import { reportTrouble } from "./status";

export { listDays, type WorkbookDay };

const CHECK_AGAIN_MS = 15_000;

const NOT_LISTED: Text = {
  en: "Excel will not give the workbook's days, so their figures are unchecked. The add-in keeps trying.",
  es: "Excel no devuelve los días del libro, por lo que sus cifras están sin comprobar. El complemento sigue intentándolo.",
};
const NOT_READ: Text = { en: "Excel could not read the day's sheets", es: "Excel no ha podido leer las hojas del día" };
const NO_LONGER_HELD: Text = {
  en: "this day was loaded as results only, and was held until the workbook closed: load its files again",
  es: "este día se cargó solo con resultados y se conservó hasta cerrar el libro: vuelva a cargar sus ficheros",
};
const OUT_OF_STEP: Text = {
  en: "the day's sheets have changed, and its session cell has yet to follow. After an Undo, undo once more to take back the edit",
  es: "las hojas del día han cambiado y su celda de sesión aún no. Tras Deshacer, deshaga otra vez para retirar el cambio",
};

const openDays = new Map<string, { day: OpenDay; keeper: SessionKeeper }>();
/** Days with no data sheets, by fingerprint. */
const heldDays = new Map<string, ClearingDay>();
/** By session text, so that a thousand cells cost one look at the workbook. Emptied by any edit. */
const lookups = new Map<string, Promise<ClearingDay>>();
const listeners = new Set<(name: string) => void>();
let checking: Promise<void> | undefined;
let isRecalculationOwed = false;

function open(name: string): { day: OpenDay; keeper: SessionKeeper } {
  return remember(openDays, name, () => {
    const day: OpenDay = new OpenDay(name, ({ isData, isRemote }) => {
      lookups.clear();
      if (openDays.get(name)?.day !== day) return;
      if (isData) keeper.dataChanged(isRemote);
      else keeper.sessionSheetChanged(isRemote);
    });
    const keeper = new SessionKeeper(name, day, () => {
      lookups.clear();
      for (const listener of listeners) listener(name);
    });
    return { day, keeper };
  });
}

async function checkDaysOnce(): Promise<void> {
  for (const { name, sessionText } of (await listDays()).reverse()) {
    const held = heldFingerprint(sessionText);
    if (held === undefined) await open(name).keeper.refresh();
    else if (!heldDays.has(held)) isRecalculationOwed = true;
  }
  if (!isRecalculationOwed) return;
  await recalculateWorkbook();
  isRecalculationOwed = false;
}

/** A sheet may have been edited while the add-in was not running, and Excel would go on showing the saved figures. */
export function checkDays(): Promise<void> {
  const check = async (): Promise<void> => {
    for (;;) {
      try {
        return await checkDaysOnce();
      } catch {
        reportTrouble(checkDays, NOT_LISTED);
        await pause(CHECK_AGAIN_MS);
      }
    }
  };
  return (checking ??= check().finally(() => {
    checking = undefined;
    reportTrouble(checkDays);
  }));
}

function notRead(error: unknown): MissingInputError {
  return new MissingInputError(joinTexts([NOT_READ, causeOf(error)], ": "));
}

function heldDay(fingerprint: string): ClearingDay {
  const day = heldDays.get(fingerprint);
  if (!day) throw new MissingInputError(NO_LONGER_HELD);
  return day;
}

async function findDay(text: string): Promise<ClearingDay> {
  const held = heldFingerprint(text);
  if (held !== undefined) return heldDay(held);
  const days = await listDays().catch((error: unknown) => {
    isRecalculationOwed = true;
    setTimeout(checkDays, CHECK_AGAIN_MS);
    throw notRead(error);
  });
  const found = days.find((day) => day.sessionText === text);
  if (!found) {
    throw new MissingInputError({
      en: `no day in this workbook has the session "${text}": refer to a session cell`,
      es: `ningún día de este libro tiene la sesión «${text}»: use una celda de sesión`,
    });
  }
  const { day, keeper } = open(found.name);
  let refusal: unknown = new MissingInputError(OUT_OF_STEP);
  try {
    const snapshot = await day.snapshot();
    if (snapshot.sessionText === text) return snapshot.day;
  } catch (error) {
    refusal = isBadData(error) ? error : notRead(error);
  }
  keeper.noteRefusal();
  // A function may not write, so the cell is put right outside its call.
  setTimeout(() => void keeper.refresh());
  throw refusal;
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

async function heldFingerprintOf(name: string): Promise<string | undefined> {
  return openDays.has(name) ? undefined : heldFingerprint(await readSessionCell(name));
}

export async function readSnapshot(name: string): Promise<Snapshot> {
  if ((await heldFingerprintOf(name)) === undefined) return open(name).day.snapshot();
  throw new InputError({
    en: "this day was loaded as results only, so it has no data sheets",
    es: "este día se cargó solo con resultados, por lo que no tiene hojas de datos",
  });
}

export async function readDay(name: string): Promise<ClearingDay> {
  const held = await heldFingerprintOf(name);
  return held === undefined ? (await open(name).day.snapshot()).day : heldDay(held);
}

/** Called at once when a data sheet is edited, and again when the day has been read. Gives a way to stop. */
export function onDaysChanged(listener: (name: string) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function forgetDay(name: string): void {
  openDays.get(name)?.keeper.stop();
  openDays.delete(name);
  lookups.clear();
}

export function adoptDay(stored: StoredDay, sessionSheetId: string, sheetIds: readonly string[]): Promise<void> {
  forgetDay(stored.name);
  const { day, keeper } = open(stored.name);
  keeper.starts(stored.sessionText);
  return day.adopt(stored, sessionSheetId, sheetIds);
}

/** Keeps a day that has no data sheets until the workbook closes. Gives a way to let it go. */
export function holdDay(fingerprint: string, day: ClearingDay): () => void {
  const wasHeld = heldDays.has(fingerprint);
  heldDays.set(fingerprint, day);
  return () => void (wasHeld || heldDays.delete(fingerprint));
}
