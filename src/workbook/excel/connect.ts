import { setSessionSource } from "../session-store";
import { checkDays, dayOfSession } from "./days";

/** Makes the workbook the source of every session. Does nothing outside Excel. */
export function connectWorkbook(): void {
  if (typeof Office === "undefined") return;
  const ready = Office.onReady();
  setSessionSource(async (text) => {
    await ready;
    return dayOfSession(text);
  });
  void ready.then(({ host }) => (host === Office.HostType.Excel ? checkDays() : undefined));
}
