import { setSessionSource } from "../session-store";
import { dayOfSession, listDays, refreshSessionCell } from "./days";

/** A sheet may have been edited while the add-in was not running, and Excel would go on showing the saved figures. */
async function checkSavedDays(): Promise<void> {
  for (const { name } of (await listDays()).reverse()) await refreshSessionCell(name);
}

/** Makes the workbook the source of every session. Does nothing outside Excel. */
export function connectWorkbook(): void {
  if (typeof Office === "undefined") return;
  const ready = Office.onReady();
  setSessionSource(async (text) => {
    await ready;
    return dayOfSession(text);
  });
  // If this check fails, each function still checks its own day before it answers.
  ready.then(({ host }) => (host === Office.HostType.Excel ? checkSavedDays() : undefined)).catch(() => undefined);
}
