import { inExcel } from "./requests";

export interface SheetChange {
  /** A co-author made it. */
  readonly isRemote: boolean;
  /** Such as "B4" or "B4:C9", if cells were edited where they stand and none was moved. */
  readonly editedCells?: string;
}

export interface SheetListener {
  /** The sheet was edited, sorted or deleted. */
  onChange(change: SheetChange): void;
  /** The user went to another sheet. */
  onLeave(): void;
}

interface SheetEvent {
  readonly worksheetId: string;
  readonly source?: string;
  readonly changeType?: string;
  readonly address?: string;
}

const listeners = new Map<string, SheetListener>();
let watchesDeletions = false;

const notify = async ({ worksheetId, source, changeType, address }: SheetEvent): Promise<void> =>
  listeners
    .get(worksheetId)
    ?.onChange({ isRemote: source === "Remote", editedCells: changeType === "RangeEdited" ? address : undefined });
const notifyOfLeaving = async ({ worksheetId }: SheetEvent): Promise<void> => listeners.get(worksheetId)?.onLeave();

/** A sheet has one listener: the last given. */
export async function watchSheets(watched: ReadonlyMap<string, SheetListener>): Promise<void> {
  const newIds = [...watched.keys()].filter((id) => !listeners.has(id));
  for (const [id, listener] of watched) listeners.set(id, listener);
  if (newIds.length === 0) return;
  try {
    await inExcel(async ({ workbook }) => {
      if (!watchesDeletions) workbook.worksheets.onDeleted.add(notify);
      for (const id of newIds) {
        const sheet = workbook.worksheets.getItem(id);
        sheet.onChanged.add(notify);
        // Sorting one column apart from the others changes the data.
        sheet.onRowSorted.add(notify);
        sheet.onDeactivated.add(notifyOfLeaving);
      }
    });
    watchesDeletions = true;
  } catch (error) {
    for (const id of newIds) listeners.delete(id);
    throw error;
  }
}
