import type { Table } from "../../formats/table";
import { asWarnings, type ClearingDay } from "../../session/clearing-day";
import { columnLetters } from "../address";
import { runInSlices } from "../pacing";
import type { DayIndex, StoredTable } from "../stored/day-index";
import { dayFingerprint, tableFingerprint } from "../stored/fingerprint";
import { SESSION_CELL } from "../stored/session-sheet";
import { sessionText } from "../stored/session-text";
import type { StoredDay } from "../stored/store-day";
import { findSessionSheet, findTables, readIndex, readTable, tableTotals, type TablePlace } from "./read-sheets";
import { isBadData } from "./requests";
import { BATCH_CELLS } from "./run";
import { watchSheets, type SheetChange, type SheetListener } from "./watch";

interface SheetTable {
  readonly table: Table;
  readonly fingerprint: string;
  readonly sheetRows: Uint32Array;
}

interface TableEntry {
  readonly sheetId: string;
  readonly read: Promise<SheetTable>;
  /** From 0, once it is known. */
  lastColumn?: number;
  /** Of a table too large to read again whenever the user leaves it. */
  totals?: string;
}

const SESSION_ADDRESS = `${columnLetters(SESSION_CELL.column)}${SESSION_CELL.row + 1}`;

function isRightOf(cells: string | undefined, column: number | undefined): boolean {
  const first = /^([A-Z]+)\d+(:[A-Z]+\d+)?$/.exec(cells ?? "")?.[1];
  if (first === undefined || column === undefined) return false;
  const last = columnLetters(column);
  return first.length === last.length ? first > last : first.length > last.length;
}

function isLarge({ rowCount, columns }: Table): boolean {
  return rowCount * columns.length > BATCH_CELLS;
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
  private readonly tables = new Map<string, TableEntry>();
  private lastComparison: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly name: string,
    private readonly onEdit: (edit: { isData: boolean; isRemote: boolean }) => void,
  ) {}

  /** Takes a day that was just written, so that it need not be read back. */
  async adopt(stored: StoredDay, sessionSheetId: string, sheetIds: readonly string[]): Promise<void> {
    const tables = stored.sheets.map(({ tableName, table, fingerprint }, position) => {
      const held = { table, fingerprint, sheetRows: new Uint32Array(table.rowCount).map((_, row) => row + 2) };
      this.tables.set(tableName, {
        sheetId: sheetIds[position],
        read: Promise.resolve(held),
        lastColumn: table.columns.length,
      });
      return held;
    });
    this.latest = Promise.resolve(this.compose(stored.index, tables));
    await this.watch([sessionSheetId], false);
    await this.watch(sheetIds, true);
    for (const { tableName, table } of stored.sheets) {
      const entry = this.tables.get(tableName);
      if (entry && isLarge(table)) entry.totals = await tableTotals(tableName).catch(() => undefined);
    }
  }

  forgetSheets(): void {
    this.tables.clear();
    this.latest = undefined;
  }

  /** A fault in the sheets is kept like a result. A failure of Excel's is not: the next call tries again. */
  snapshot(): Promise<Snapshot> {
    if (this.latest) return this.latest;
    // A reading that an edit overtook gives way to the next one.
    const reading: Promise<Snapshot> = this.read().then(
      (snapshot) => (this.latest === reading ? snapshot : this.snapshot()),
      (error: unknown) => {
        if (this.latest !== reading) return this.snapshot();
        if (!isBadData(error)) this.latest = undefined;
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
      const kept = this.tables.get(stored.tableName);
      const entry = kept?.sheetId === places[position].sheetId ? kept : this.startReading(stored, places[position]);
      tables.push(await entry.read);
    }
    return this.compose(index, tables);
  }

  private startReading(stored: StoredTable, place: TablePlace): TableEntry {
    const read = readTable(stored, place).then(async ({ table, area }) => {
      entry.lastColumn = area.column + area.columnCount - 1;
      if (isLarge(table)) entry.totals = await tableTotals(place.tableId).catch(() => undefined);
      return { table, sheetRows: table.lines, fingerprint: await runInSlices(tableFingerprint(table)) };
    });
    const entry: TableEntry = { sheetId: place.sheetId, read };
    this.tables.set(stored.tableName, entry);
    read.catch(() => this.tables.get(stored.tableName) === entry && this.tables.delete(stored.tableName));
    return entry;
  }

  private compose(index: DayIndex, held: readonly SheetTable[]): Snapshot {
    const { date, files } = index;
    const edits = index.tables
      .filter(({ fingerprint }, position) => fingerprint !== held[position].fingerprint)
      .map(({ layout, source }) => ({
        en: `${layout} was edited in the workbook and no longer agrees with ${source}.`,
        es: `${layout} se ha modificado en el libro y ya no coincide con ${source}.`,
      }));
    const day = { date, files, tables: held.map(({ table }) => table), ...asWarnings([...index.warnings, ...edits]) };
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
        if (entry.totals !== undefined && entry.totals === (await tableTotals(place.tableId))) continue;
        const fingerprint = await runInSlices(tableFingerprint((await readTable(stored, place)).table));
        if (fingerprint !== (await entry.read).fingerprint) return true;
      }
      return false;
    } catch (error) {
      return isBadData(error);
    }
  }

  private watch(sheetIds: readonly string[], isDataSheet: boolean): Promise<void> {
    const listener = (sheetId: string): SheetListener => {
      const onChange = ({ isRemote, editedCells }: SheetChange): void => {
        const onSheet = [...this.tables].filter(([, entry]) => entry.sheetId === sheetId);
        if (onSheet.length > 0 && onSheet.every(([, { lastColumn }]) => isRightOf(editedCells, lastColumn))) return;
        for (const [tableName] of onSheet) this.tables.delete(tableName);
        const isData = isDataSheet || editedCells !== SESSION_ADDRESS;
        if (isData) this.latest = undefined;
        this.onEdit({ isData, isRemote });
      };
      // Some commands, such as Text to Columns on some builds, change cells and raise no event.
      const onLeave = (): void => {
        if (!isDataSheet) return;
        this.lastComparison = this.lastComparison.then(
          async () => (await this.hasDrifted(sheetId)) && onChange({ isRemote: false }),
        );
      };
      return { onChange, onLeave };
    };
    return watchSheets(new Map(sheetIds.map((id) => [id, listener(id)])));
  }
}
