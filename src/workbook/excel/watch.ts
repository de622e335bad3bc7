import { inExcel } from "./run";

type Listener = () => void;

const listeners = new Map<string, Listener>();
let watchesDeletions = false;

async function notify({ worksheetId }: { worksheetId: string }): Promise<void> {
  listeners.get(worksheetId)?.();
}

/** Calls each sheet's listener when it is edited, sorted or deleted. A sheet has one listener: the last given. */
export async function watchSheets(watched: ReadonlyMap<string, Listener>): Promise<void> {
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
      }
    });
    watchesDeletions = true;
  } catch (error) {
    for (const id of newIds) listeners.delete(id);
    throw error;
  }
}
