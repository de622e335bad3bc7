import { remember } from "../engine/cache";
import type { Table } from "../formats/table";
import { type ClearingDay, findTable } from "../session/clearing-day";
import type { TableCell } from "./check";

/** Which of a day's cells the checks have taken, at a byte a row. Subjects that read the same files share one. */
export class TakenCells {
  private readonly marksByTable = new Map<Table, Map<string, Uint8Array>>();

  constructor(readonly day: ClearingDay) {}

  /** One for each row that is taken. */
  marks(table: Table, column: string): Uint8Array {
    const byColumn = remember(this.marksByTable, table, () => new Map<string, Uint8Array>());
    return remember(byColumn, column, () => new Uint8Array(table.rowCount));
  }

  take(cell: TableCell | undefined): void {
    const table = cell && findTable(this.day, cell.family, cell.table);
    if (table) this.marks(table, cell.column)[cell.row] = 1;
  }
}
