import { EVENTS } from "./api/environment";
import { cellAt, printAddress } from "./area";
import { keepCells, readCells, writeCells, type Entry } from "./cells";
import { found } from "./errors";
import type { Platform } from "./external";
import type { Blank } from "./formula/custom-functions";
import { compare } from "./formula/operators";
import { regionOf } from "./region";
import { Runtime } from "./runtime";
import { isError, shown } from "./values";
import { formatAt, Workbook, type Properties, type Sheet } from "./workbook";

export interface HostOptions {
  /** What a custom function receives for a blank cell. */
  readonly blank?: Blank;
  /** Of the display and of the regional settings. */
  readonly locale?: string;
  /** Without it a request made during a cell edit fails, whatever it asks for. */
  readonly delaysForCellEdit?: boolean;
  /** office.js refuses whatever needs a later one. */
  readonly excelApi?: string;
  /** From `save()`. */
  readonly saved?: string;
}

type Shown = string | number | boolean;

const QUIET_MS = 200;
const POLL_MS = 20;
const PATIENCE_MS = Number(process.env.BME_HOST_PATIENCE_MS ?? 100_000);
const CO_AUTHOR_DELAY_MS = 300;
const SCRATCH_SHEET = "Scratch";

/** A stand-in for Excel under the real office.js. Its methods are what a user can see and do. */
export class OfficeHost {
  readonly workbook: Workbook;
  readonly runtime: Runtime;
  readonly platform: Platform;

  constructor({
    blank = null,
    locale = "en-US",
    excelApi = "1.12",
    delaysForCellEdit = true,
    saved,
  }: HostOptions = {}) {
    this.workbook = new Workbook(saved);
    this.runtime = new Runtime(this.workbook, blank, regionOf(locale));
    const sets = { sharedruntime: "1.1", customfunctions: "1.7", customfunctionsruntime: "1.2" };
    this.platform = {
      locale,
      requirementSets: { ...sets, excelapi: excelApi, ...(delaysForCellEdit && { delayforcelledit: "1.1" }) },
    };
  }

  /** Formulas keep their results, so that a reopened workbook shows them without calling the add-in. */
  save(): string {
    return JSON.stringify(this.workbook.data);
  }

  get largestPayloadBytes(): number {
    return this.runtime.largestPayloadBytes;
  }

  get selection(): string {
    return printAddress(this.workbook.activeSheet.name, this.workbook.data.selection);
  }

  sheetNames(): string[] {
    return this.workbook.data.sheets.map(({ name }) => name);
  }

  sheet(name: string): Sheet {
    return found(this.workbook.sheet(name), `The sheet ${name}`);
  }

  /** An address has its sheet, as in `Sheet1!A1:B2`, or is a defined name. */
  values(address: string): Shown[][] {
    return readCells(this.workbook.place(address)).map((row) => row.map(shown));
  }

  value(address: string): Shown {
    return this.values(address)[0][0];
  }

  /** What Excel shows beside an error. */
  message(address: string): string | undefined {
    const [[value]] = readCells(this.workbook.place(address));
    return isError(value) ? value.message : undefined;
  }

  format(address: string): Properties {
    const { sheet, area } = this.workbook.place(address);
    return formatAt(sheet, area.row, area.column);
  }

  /** Types one entry, or pastes rows of them from the address down, and waits for the outcome. */
  enter(address: string, entries: Entry | readonly (readonly Entry[])[]): Promise<void> {
    const rows = typeof entries === "object" && entries !== null ? entries : [[entries ?? ""]];
    const { sheet, area: start } = this.workbook.place(address);
    const area = { ...start, rows: rows.length, columns: rows[0].length };
    const typed = (entry: Entry): Entry => (typeof entry === "string" ? this.runtime.region.inEnglish(entry) : entry);
    this.runtime.write(
      { sheet, area },
      rows.map((row) => row.map(typed)),
    );
    return this.settled();
  }

  /** Ctrl+Z. */
  undo(): Promise<void> {
    const { place, putBack } = found(this.runtime.undoStack.pop(), "Anything to undo");
    putBack();
    this.runtime.cellsChanged(place, "Local");
    return this.settled();
  }

  /** F2. Gives Esc. */
  startEditingCell(): () => void {
    let leave = (): void => undefined;
    this.runtime.cellEdit = new Promise((resolve) => (leave = resolve));
    return () => {
      this.runtime.cellEdit = undefined;
      leave();
    };
  }

  /** A second author with this workbook open. Each sees the other's cells a moment later, with an event unless it is missed. */
  coAuthor(isMissed: (sheet: string) => boolean = () => false): OfficeHost {
    const other = new OfficeHost({ saved: this.save() });
    const relay = (from: OfficeHost, to: OfficeHost): void => {
      from.runtime.onLocalChange = ({ sheet, area }) => {
        const place = { sheet: to.sheet(sheet.id), area };
        const entries = readCells({ sheet, area }).map((row) =>
          row.map((it) => (typeof it === "string" ? `'${it}` : shown(it))),
        );
        setTimeout(() => {
          writeCells(place, entries);
          if (to === other && isMissed(sheet.name)) to.runtime.changed();
          else to.runtime.cellsChanged(place, "Remote");
        }, CO_AUTHOR_DELAY_MS);
      };
    };
    relay(this, other);
    relay(other, this);
    return other;
  }

  /** A formula's first value, or its error followed by the message. The formula is removed again. */
  async calculate(formula: string): Promise<Shown> {
    const sheet = this.workbook.sheet(SCRATCH_SHEET) ?? this.workbook.addSheet(SCRATCH_SHEET);
    const address = printAddress(sheet.name, cellAt(0, 0));
    await this.enter(address, formula);
    const [value, message] = [this.value(address), this.message(address)];
    this.workbook.deleteSheet(sheet);
    return message ? `${value} ${message}` : value;
  }

  /** Ctrl+Alt+F9. */
  recalculate(): Promise<void> {
    this.runtime.recalculate();
    return this.settled();
  }

  select(address: string): void {
    const { sheet, area } = this.workbook.place(address);
    Object.assign(this.workbook.data, { activeSheetId: sheet.id, selection: area });
  }

  /** Changes a cell as some commands and macros do, with no event. */
  enterUnannounced(address: string, entry: Entry): void {
    writeCells(this.workbook.place(address), [[entry]]);
    this.runtime.changed();
  }

  /** Clicks a sheet's tab. */
  goToSheet(name: string): Promise<void> {
    const left = this.workbook.activeSheet.id;
    this.select(printAddress(name, cellAt(0, 0)));
    this.runtime.raise(EVENTS.deactivated, left, { worksheetId: left });
    return this.settled();
  }

  renameSheet(name: string, newName: string): void {
    this.workbook.checkSheetName(newName);
    this.sheet(name).name = newName;
  }

  deleteSheet(name: string): Promise<void> {
    this.runtime.deleteSheet(this.sheet(name));
    return this.settled();
  }

  /** Sorts these cells alone, largest first, by one of their columns. */
  sortDescending(address: string, column: number): Promise<void> {
    const { sheet, area } = this.workbook.place(address);
    this.runtime.undoStack.push({ place: { sheet, area }, putBack: keepCells({ sheet, area }) });
    const rows = readCells({ sheet, area }).sort((one, other) => compare(other[column], one[column]));
    rows.forEach((row, down) =>
      row.forEach((value, across) => (sheet.constants[area.row + down]![area.column + across] = value)),
    );
    this.runtime.changed();
    this.runtime.raise(EVENTS.rowSorted, sheet.id, { worksheetId: sheet.id, address, source: "Local" });
    return this.settled();
  }

  /** A chosen request is carried out halfway and then fails. */
  failWhen(shouldFail: (request: string, index: number) => boolean): void {
    this.runtime.conditions = (request, index) => ({
      fate: shouldFail(request, index) ? "fails" : "answered",
      delayMs: 0,
    });
  }

  /** Throws the first thing that the host could not model, so that no test passes by luck. */
  async until(holds: () => unknown): Promise<void> {
    for (const deadline = Date.now() + PATIENCE_MS; ; await new Promise((resolve) => setTimeout(resolve, POLL_MS))) {
      if (this.runtime.faults.length > 0) throw this.runtime.faults[0];
      if (holds()) return;
      if (Date.now() > deadline) throw new Error(`The test host waited in vain for ${holds}`);
    }
  }

  /** No call or event is pending, and the add-in has been quiet for a moment. For longer work of its own, use `until`. */
  settled(): Promise<void> {
    const startMs = Date.now();
    let quietPolls = 0;
    // Polls are counted too, so that a machine which stalls does not pass for an add-in which is idle.
    return this.until(() => {
      const quietMs = Date.now() - Math.max(startMs, this.runtime.lastActivityMs);
      quietPolls = this.runtime.isBusy || quietMs < QUIET_MS / 2 ? 0 : quietPolls + 1;
      return quietPolls >= QUIET_MS / 2 / POLL_MS;
    });
  }
}
