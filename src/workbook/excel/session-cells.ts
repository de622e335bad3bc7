import type { Day } from "../../engine/calendar/day";
import { DAY_NAME_PREFIX } from "../session-store";
import { parseSessionText } from "../stored/session-text";
import { inExcel } from "./requests";
import { asTyped } from "./run";

export interface WorkbookDay {
  /** The defined name of its session cell. */
  readonly name: string;
  readonly date: Day | null;
  readonly sessionText: string;
}

/** What each day's session cell holds now, by date and then in the order of loading. */
export function listDays(): Promise<WorkbookDay[]> {
  return inExcel(async (context) => {
    const names = context.workbook.names.load("items/name,items/type");
    await context.sync();
    const cells = names.items
      .filter(({ name, type }) => name.startsWith(DAY_NAME_PREFIX) && type === "Range")
      .map((item) => ({ name: item.name, cell: item.getRange().getCell(0, 0).load("values") }));
    await context.sync();
    return cells
      .flatMap(({ name, cell }) => {
        const parsed = parseSessionText(cell.values[0][0]);
        return parsed ? [{ name, date: parsed.date, sessionText: String(cell.values[0][0]) }] : [];
      })
      .sort(
        (left, right) =>
          (left.date ?? 0) - (right.date ?? 0) || left.name.localeCompare(right.name, "en", { numeric: true }),
      );
  });
}

/** Undefined if the cell is gone. */
export function readSessionCell(dayName: string): Promise<string | undefined> {
  return inExcel(async (context) => {
    const item = context.workbook.names.getItemOrNullObject(dayName).load("type");
    await context.sync();
    if (item.isNullObject || item.type !== "Range") return undefined;
    const cell = item.getRange().getCell(0, 0).load("values");
    await context.sync();
    return String(cell.values[0][0]);
  });
}

export function writeSessionCell(dayName: string, text: string): Promise<void> {
  return inExcel(async ({ workbook }) => {
    workbook.names.getItem(dayName).getRange().getCell(0, 0).values = [[asTyped(text)]];
  });
}

export function recalculateWorkbook(): Promise<void> {
  return inExcel(async ({ workbook }) => workbook.application.calculate("Full"));
}
