import { isoDay } from "../../engine/calendar/day";
import type { Table } from "../../formats/table";
import type { ClearingDay } from "../../session/clearing-day";
import { cellAddress } from "../address";
import type { FreeNames } from "../free-names";
import { checkFitsSheet } from "../limits";
import type { Steps } from "../pacing";
import { DAY_NAME_PREFIX, sessionName } from "../session-store";
import { isFormula, type Block, type SheetPlan } from "../sheet-plan";
import { dataSheetOf, type DataSheet } from "./data-sheet";
import type { DayIndex, StoredTable } from "./day-index";
import { dayFingerprint, tableFingerprint } from "./fingerprint";
import { withKeptColumns } from "./kept-columns";
import { SESSION_CELL, sessionSheetPlan } from "./session-sheet";
import { sessionText } from "./session-text";

export interface WorkbookNames {
  readonly sheets: FreeNames;
  readonly identifiers: FreeNames;
}

/** A day's session cell, and the sheet that holds it. */
export interface SessionPlace {
  readonly name: string;
  readonly sessionText: string;
  readonly sessionAddress: string;
  readonly sessionPlan: SheetPlan<string>;
}

/** A day with every sheet named and checked, ready for either writer. */
export interface StoredDay extends SessionPlace {
  readonly index: DayIndex;
  readonly sheets: readonly (DataSheet & StoredTable)[];
}

export function placeSession(
  day: ClearingDay,
  free: WorkbookNames,
): { name: string; sessionSheet: string; sessionAddress: string } {
  const name = free.identifiers.identifier(sessionName(day));
  const sessionSheet = free.sheets.sheet(`Session ${day.date === null ? "" : isoDay(day.date)}`);
  return {
    name,
    sessionSheet,
    sessionAddress: `'${sessionSheet}'!${cellAddress(SESSION_CELL.row, SESSION_CELL.column)}`,
  };
}

/** BME uses some names, such as CTRADES, in more than one family of files. */
function familyEnding({ family, name }: Table, day: ClearingDay): string {
  if (!day.tables.some((other) => other.name === name && other.family !== family)) return "";
  return family === "meffstation" ? " MEFF" : ` ${family.toUpperCase()}`;
}

export function* storeDay(day: ClearingDay, free: WorkbookNames): Steps<StoredDay> {
  for (const table of day.tables) checkFitsSheet(table.rowCount + 1, table.columns.length + 1, table.source);
  const { name, sessionSheet, sessionAddress } = placeSession(day, free);
  const date = day.date === null ? "" : isoDay(day.date);
  const sheets: (DataSheet & StoredTable)[] = [];
  for (const table of day.tables.map(withKeptColumns)) {
    const ending = familyEnding(table, day);
    sheets.push({
      ...(yield* dataSheetOf(table)),
      tableName: free.identifiers.identifier(`BME_${name.slice(DAY_NAME_PREFIX.length)}_${table.name}${ending}`),
      sheetName: free.sheets.sheet(table.name, ending + (date && ` ${date.slice("yyyy-".length)}`)),
      family: table.family,
      layout: table.name,
      source: table.source,
      fingerprint: yield* tableFingerprint(table),
    });
  }
  const fingerprints = sheets.map((sheet) => sheet.fingerprint);
  const text = sessionText(day.date, dayFingerprint(day.date, fingerprints), name);
  const index = { date: day.date, files: day.files, warnings: day.warnings, tables: sheets };
  return {
    name,
    sessionText: text,
    sessionAddress,
    index,
    sessionPlan: sessionSheetPlan(index, sessionSheet, name, text),
    sheets,
  };
}

/** Points a plan's formulas at the name that its day was really given. Quoted text is left alone. */
export function withSessionName(plan: SheetPlan<string>, wanted: string, given: string): SheetPlan<string> {
  if (wanted === given) return plan;
  const renamed = (formula: string): string =>
    formula.replace(/"[^"]*"|[\w.]+/g, (token) => (token === wanted ? given : token));
  const blocks = plan.blocks.map((block): Block<string> => {
    if ("formula" in block && block.formula) return { ...block, formula: renamed(block.formula) };
    if (block.kind !== "grid") return block;
    const rows = block.rows.map((row) =>
      row.map((cell) => (isFormula(cell) ? { ...cell, formula: renamed(cell.formula) } : cell)),
    );
    return { ...block, rows };
  });
  return { ...plan, blocks };
}
