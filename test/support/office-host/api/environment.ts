import type { Area } from "../area";
import type { Entry } from "../cells";
import type { Region } from "../region";
import type { Place, Sheet, Workbook } from "../workbook";

/** The numbers by which office.js knows these events. */
export const EVENTS = { changed: 10, deactivated: 12, deleted: 15, rowSorted: 19 } as const;

/** What the object model needs of the host. */
export interface Environment {
  readonly workbook: Workbook;
  readonly region: Region;
  /** Each .xlsx that the add-in has had Excel open as a new workbook. */
  readonly openedWorkbooks: Buffer[];
  /** Brings formulas up to date before their values are read. */
  calculateNow(): void;
  /** Something that a formula may depend on has changed. */
  changed(): void;
  /** Forgets every custom function's answer. */
  recalculate(): void;
  write(place: Place, entries: readonly (readonly Entry[])[]): void;
  cellsRead(sheet: Sheet, area: Area): void;
  deleteSheet(sheet: Sheet): void;
  subscribe(event: number, targetId: string): void;
}
