import { joinTexts, type Text } from "../../engine/text";
import { LaterLayoutError } from "../stored/session-sheet";
import { parseSessionText, sessionText, UNREADABLE } from "../stored/session-text";
import type { OpenDay, Snapshot } from "./open-day";
import { causeOf, isBadData, pause } from "./requests";
import { readSessionCell, recalculateWorkbook, writeSessionCell } from "./session-cells";
import { reportTrouble } from "./status";

/** Old figures stay on screen no longer than this after an edit. */
const STALE_MS = 2_000;
/** A co-author's own add-in gets this long to write the cell. */
const CO_AUTHOR_MS = 5_000;
/** Our write lies above the user's edit on the undo stack. Once it is undone, they get this long to undo the edit. */
const UNDO_MS = 30_000;
/** Excel gets a function's result up to half a second late, and would show it over a newer calculation. */
const RESULTS_MS = 1_000;
const RETRY_MS = { first: 2_000, most: 60_000 };

const NOT_CHECKED: Text = {
  en: "could not be checked against its sheets, so its figures may be out of date. The add-in keeps trying",
  es: "no se ha podido comparar con sus hojas y sus cifras pueden estar desfasadas. El complemento sigue intentándolo",
};
const NOT_WRITTEN: Text = {
  en: "has changed, and its session cell cannot be written. If that sheet is protected, unprotect it",
  es: "ha cambiado y no se puede escribir su celda de sesión. Si esa hoja está protegida, desprotéjala",
};

/**
 * Keeps one day's session cell in step with its sheets. It writes only when the data has changed, and then once,
 * because each write joins the user's undo stack and reaches every co-author.
 */
export class SessionKeeper {
  /** What the cell held when we last read or wrote it. */
  private known: string | undefined;
  private readonly writes = new Set<string>();
  private writeNotBeforeMs = 0;
  private cellChangedRemotely = false;
  /** A formula shows an error that may no longer hold. */
  private hasRefused = false;
  private reading: Promise<Snapshot> | undefined;
  private recalculatedFor: Promise<Snapshot> | undefined;
  private running: Promise<void> | undefined;
  private isDue = false;
  private isStopped = false;
  private retryMs = RETRY_MS.first;
  private nextTry: ReturnType<typeof setTimeout> | undefined;
  private staleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly name: string,
    private readonly day: OpenDay,
    private readonly onChange: () => void,
  ) {}

  /** For a cell that was just written. */
  starts(text: string): void {
    this.known = text;
  }

  dataChanged(isRemote: boolean): void {
    this.writeNotBeforeMs = isRemote ? Date.now() + CO_AUTHOR_MS : 0;
    // The formulas then wait for the sheets, which takes their figures away with no write.
    this.staleTimer ??= setTimeout(() => void recalculateWorkbook().catch(() => undefined), STALE_MS);
    this.onChange();
    void this.refresh();
  }

  sessionSheetChanged(isRemote: boolean): void {
    this.cellChangedRemotely = isRemote;
    void this.refresh();
  }

  noteRefusal(): void {
    this.hasRefused = true;
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.nextTry);
    clearTimeout(this.staleTimer);
    reportTrouble(this);
  }

  /** Never fails: it says what is wrong, and tries again later. */
  refresh(): Promise<void> {
    this.isDue = true;
    return (this.running ??= this.run());
  }

  private async run(): Promise<void> {
    do {
      this.isDue = false;
      clearTimeout(this.nextTry);
      await this.settle().catch((error: unknown) => this.retryLater(NOT_CHECKED, error));
    } while (this.isDue && !this.isStopped);
    this.running = undefined;
    this.onChange();
  }

  private refreshAfter(delayMs: number): void {
    clearTimeout(this.nextTry);
    if (!this.isStopped && delayMs < Infinity) this.nextTry = setTimeout(() => void this.refresh(), delayMs);
  }

  private retryLater(trouble: Text, error: unknown): void {
    if (this.isStopped) return;
    reportTrouble(this, joinTexts([joinTexts([this.name, trouble]), causeOf(error)], ". "));
    this.refreshAfter(this.retryMs);
    this.retryMs = Math.min(2 * this.retryMs, RETRY_MS.most);
  }

  private async settle(): Promise<void> {
    const [current, wanted] = await this.compare();
    if (this.isDue || this.isStopped) return;
    if (current === wanted) {
      this.agrees();
      if (this.hasRefused) await pause(RESULTS_MS).then(() => this.recalculateOnce());
    } else if (wanted === undefined) {
      await this.recalculateOnce();
    } else if (Date.now() < this.writeNotBeforeMs) {
      this.refreshAfter(this.writeNotBeforeMs - Date.now());
    } else {
      try {
        await writeSessionCell(this.name, wanted);
      } catch (error) {
        this.retryLater(NOT_WRITTEN, error);
        return this.recalculateOnce();
      }
      this.writes.add(`${current} ${wanted}`);
      [this.known, this.hasRefused, this.recalculatedFor] = [wanted, false, this.reading];
      this.agrees();
      return;
    }
    reportTrouble(this);
  }

  /** What the cell holds and what it should, which is undefined if it is gone or may not be written. */
  private async compare(): Promise<[current: string | undefined, wanted: string | undefined]> {
    let found = await this.fromSheets();
    const current = await readSessionCell(this.name);
    if (current === undefined) return [undefined, undefined];
    const date = (parseSessionText(current) ?? parseSessionText(this.known))?.date ?? null;
    const wanted = (): string | undefined => (found === UNREADABLE ? sessionText(date, found, this.name) : found);
    const wasChangedByOthers = this.known !== undefined && current !== this.known;
    this.known = current;
    if (!wasChangedByOthers || current === wanted()) return [current, wanted()];

    const wouldRepeat = (): boolean => this.writes.has(`${current} ${wanted()}`);
    if (!this.cellChangedRemotely && wouldRepeat()) {
      this.writeNotBeforeMs = Date.now() + UNDO_MS;
      return [current, wanted()];
    }
    // Whoever wrote the cell may know of an edit that we missed.
    this.day.forgetSheets();
    if (this.cellChangedRemotely) this.writeNotBeforeMs = Date.now() + CO_AUTHOR_MS;
    found = await this.fromSheets();
    if (this.cellChangedRemotely && wouldRepeat()) this.writeNotBeforeMs = Infinity;
    return [current, wanted()];
  }

  /** Only bad data makes a day unreadable. A failure of Excel's is thrown on. */
  private async fromSheets(): Promise<string | undefined> {
    try {
      return (await (this.reading = this.day.snapshot())).sessionText;
    } catch (error) {
      if (!isBadData(error)) throw error;
      return error instanceof LaterLayoutError ? undefined : UNREADABLE;
    }
  }

  private agrees(): void {
    if (this.isDue) return;
    clearTimeout(this.staleTimer);
    [this.staleTimer, this.retryMs] = [undefined, RETRY_MS.first];
    reportTrouble(this);
  }

  /** Once for each reading of the sheets, because the functions that it calls may ask for another refresh. */
  private async recalculateOnce(): Promise<void> {
    if (this.reading === this.recalculatedFor) return;
    await recalculateWorkbook();
    [this.hasRefused, this.recalculatedFor] = [false, this.reading];
  }
}
