import { isoDay } from "../../engine/calendar/day";
import { sum } from "../../engine/collections";
import type { ClearingDay } from "../../session/clearing-day";
import { fitsSheet } from "../limits";
import type { Steps } from "../pacing";
import type { SheetPlan } from "../sheet-plan";
import { dayFingerprint, tableFingerprint } from "./fingerprint";
import { withKeptColumns } from "./kept-columns";
import { SESSION_CELL } from "./session-sheet";
import { HELD, sessionText } from "./session-text";
import { placeSession, type SessionPlace, type WorkbookNames } from "./store-day";

/** Past this a load takes Excel minutes, and the workbook is slow to open ever after. */
const MANY_CELLS = 2_000_000;

export interface LargeDay {
  readonly cellCount: number;
  /** False if a table would pass a sheet's last row or column. */
  readonly fits: boolean;
}

/** The size of a day's data sheets, if it is enough to offer results only. */
export function largeDay(day: ClearingDay): LargeDay | undefined {
  const sizes = day.tables.map(withKeptColumns).map(({ rowCount, columns }) => [rowCount + 1, columns.length + 1]);
  const cellCount = sum(sizes.map(([rows, columns]) => rows * columns));
  const fits = sizes.every(([rows, columns]) => fitsSheet(rows, columns));
  return cellCount > MANY_CELLS || !fits ? { cellCount, fits } : undefined;
}

/** A session sheet for a day that is held in memory, with no data sheets. */
export function* heldSession(day: ClearingDay, free: WorkbookNames): Steps<SessionPlace & { fingerprint: string }> {
  const fingerprints: string[] = [];
  for (const table of day.tables) fingerprints.push(yield* tableFingerprint(table));
  const fingerprint = dayFingerprint(day.date, fingerprints);
  const { name, sessionSheet, sessionAddress } = placeSession(day, free);
  const text = sessionText(day.date, HELD + fingerprint, name);
  const facts = [
    ["Session", text],
    ["Name of the session cell", name],
  ];
  const advice =
    "Results only: this day's data is not in the workbook. Its formulas calculate until the workbook closes, and " +
    "again once the same files are loaded.";
  const files = day.files.map((file) => [file.name, file.sha256 ?? ""]);
  const blocks: SheetPlan<string>["blocks"] = [
    {
      kind: "title",
      row: 0,
      column: 0,
      text: `BME Clearing files, ${day.date === null ? "undated" : isoDay(day.date)}`,
    },
    { kind: "note", row: 1, column: 0, text: advice },
    { kind: "grid", row: SESSION_CELL.row, column: 0, rows: facts, formats: ["text", "text"] },
    {
      kind: "grid",
      row: SESSION_CELL.row + facts.length + 1,
      column: 0,
      header: ["File", "SHA-256"],
      rows: files,
      formats: ["text", "text"],
    },
  ];
  return { name, sessionAddress, sessionText: text, sessionPlan: { name: sessionSheet, blocks }, fingerprint };
}
