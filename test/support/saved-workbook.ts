import type { ClearingDay } from "../../src/session/clearing-day";
import { writeDay } from "../../src/workbook/excel/write";
import type { SheetPlan } from "../../src/workbook/sheet-plan";
import { OfficeHost, type HostOptions } from "./office-host/host";
import { openAddIn, openOfficeJs } from "./office-host/jsdom";

/** A workbook that the source has written and that has never been calculated. */
export async function savedWorkbook(day: ClearingDay, plans: readonly SheetPlan[] = []): Promise<string> {
  const host = new OfficeHost();
  const page = await openOfficeJs(host);
  try {
    Object.assign(globalThis, { Excel: page.window.Excel, Office: page.window.Office });
    await Office.onReady();
    await writeDay(day, plans);
    await host.settled();
    return host.save();
  } finally {
    page.close();
  }
}

/** Opens a workbook with the built add-in for the length of `work`. */
export async function withAddIn<Result>(
  options: HostOptions,
  work: (host: OfficeHost) => Promise<Result>,
): Promise<Result> {
  const host = new OfficeHost(options);
  const page = await openAddIn(host);
  try {
    await host.settled();
    return await work(host);
  } finally {
    page.close();
  }
}

/** How often the cells of a day's tables were read, on average. 1 is once each. */
export function timesRead(host: OfficeHost): number {
  const { tables } = host.workbook;
  const sheets = new Set(tables.map(({ sheet }) => sheet.name));
  const read = host.runtime.reads
    .filter(({ sheet }) => sheets.has(sheet))
    .reduce((total, { cells }) => total + cells, 0);
  // A table's header is not read as cells, but the row under it is.
  return read / tables.reduce((total, { table: { area } }) => total + area.rows * area.columns, 0);
}
