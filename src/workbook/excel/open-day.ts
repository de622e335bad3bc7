import { InputError } from "../../engine/input-error";
import type { Table } from "../../formats/table";
import type { ClearingDay } from "../../session/clearing-day";
import { runInSlices } from "../pacing";
import type { DayIndex } from "../stored/day-index";
import { dayFingerprint, tableFingerprint } from "../stored/fingerprint";
import { sessionText } from "../stored/session-text";
import type { StoredDay } from "../stored/store-day";
import { findSessionSheet, findTables, readIndex, readTable } from "./read-sheets";
import { watchSheets, type SheetListener } from "./watch";

interface SheetTable {
  readonly table: Table;
  readonly fingerprint: string;
  readonly sheetRows: Uint32Array;
}

/** A day as its sheets held it at one moment. */
export interface Snapshot {
  readonly day: ClearingDay;
  readonly sessionText: string;
  readonly index: DayIndex;
  /** For each table, where its rows stand on the sheet, counting from 1. */
  readonly sheetRows: readonly Uint32Array[];
}

/** One day of the workbook, kept in memory for as long as its sheets do not change. */
export class OpenDay {
  private latest: Promise<Snapshot> | undefined;
  /** By Excel table name, so that an edit costs the reading of one sheet. */
  private readonly tables = new Map<string, { sheetId: string; read: Promise<SheetTable> }>();
  private lastComparison: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly name: string,
    private readonly onEdit: (isDataSheet: boolean) => void,
  ) {}

  /** Takes a day that was just written, so that it need not be read back. */
  async adopt(stored: StoredDay, sessionSheetId: string, sheetIds: readonly string[]): Promise<void> {
    const tables = stored.sheets.map(({ tableName, table, fingerprint }, position) => {
      const held = { table, fingerprint, sheetRows: new Uint32Array(table.rowCount).map((_, row) => row + 2) };
      this.tables.set(tableName, { sheetId: sheetIds[position], read: Promise.resolve(held) });
      return held;
    });
    this.latest = Promise.resolve(this.compose(stored.index, tables));
    await this.watch([sessionSheetId], false);
    await this.watch(sheetIds, true);
  }

  /** A fault in the sheets is kept like a result. A failure of Excel's is not: the next call tries again. */
  snapshot(): Promise<Snapshot> {
    if (this.latest) return this.latest;
    // A reading that an edit overtook gives way to the next one.
    const reading: Promise<Snapshot> = this.read().then(
      (snapshot) => (this.latest === reading ? snapshot : this.snapshot()),
      (error: unknown) => {
        if (this.latest !== reading) return this.snapshot();
        if (!(error instanceof InputError)) this.latest = undefined;
        throw error;
      },
    );
    return (this.latest = reading);
  }

  private async read(): Promise<Snapshot> {
    const sessionSheetId = await findSessionSheet(this.name);
    // Each watch starts before its sheet is read, so that no edit falls between the two.
    await this.watch([sessionSheetId], false);
    const index = await readIndex(sessionSheetId);
    const places = await findTables(index.tables);
    await this.watch(
      places.map(({ sheetId }) => sheetId),
      true,
    );
    const tables: SheetTable[] = [];
    for (const [position, stored] of index.tables.entries()) {
      const { sheetId } = places[position];
      let entry = this.tables.get(stored.tableName);
      if (entry?.sheetId !== sheetId) {
        const read = readTable(stored, places[position]).then(async (table) => ({
          table,
          sheetRows: table.lines,
          fingerprint: await runInSlices(tableFingerprint(table)),
        }));
        this.tables.set(stored.tableName, (entry = { sheetId, read }));
        read.catch(() => this.tables.get(stored.tableName)?.read === read && this.tables.delete(stored.tableName));
      }
      tables.push(await entry.read);
    }
    return this.compose(index, tables);
  }

  private compose(index: DayIndex, held: readonly SheetTable[]): Snapshot {
    const { date, files } = index;
    const edits = index.tables
      .filter(({ fingerprint }, position) => fingerprint !== held[position].fingerprint)
      .map(({ layout, source }) => `${layout} was edited in the workbook and no longer agrees with ${source}.`);
    const day = { date, files, tables: held.map(({ table }) => table), warnings: [...index.warnings, ...edits] };
    const fingerprints = held.map(({ fingerprint }) => fingerprint);
    const sheetRows = held.map((it) => it.sheetRows);
    return { day, index, sheetRows, sessionText: sessionText(date, dayFingerprint(date, fingerprints), this.name) };
  }

  /** Whether a sheet no longer holds what is in memory. Not if Excel merely fails to answer. */
  private async hasDrifted(sheetId: string): Promise<boolean> {
    try {
      const { index } = await this.snapshot();
      for (const stored of index.tables) {
        const entry = this.tables.get(stored.tableName);
        if (entry?.sheetId !== sheetId) continue;
        const [place] = await findTables([stored]);
        const fingerprint = await runInSlices(tableFingerprint(await readTable(stored, place)));
        if (fingerprint !== (await entry.read).fingerprint) return true;
      }
      return false;
    } catch (error) {
      return error instanceof InputError;
    }
  }

  private watch(sheetIds: readonly string[], isDataSheet: boolean): Promise<void> {
    const listener = (sheetId: string): SheetListener => {
      const onChange = (): void => {
        for (const [tableName, entry] of this.tables) if (entry.sheetId === sheetId) this.tables.delete(tableName);
        this.latest = undefined;
        this.onEdit(isDataSheet);
      };
      // Some commands, such as Text to Columns on some builds, change cells and raise no event.
      const onLeave = (): void => {
        if (!isDataSheet) return;
        this.lastComparison = this.lastComparison.then(async () => (await this.hasDrifted(sheetId)) && onChange());
      };
      return { onChange, onLeave };
    };
    return watchSheets(new Map(sheetIds.map((id) => [id, listener(id)])));
  }
}
