import { sum } from "../../engine/collections";
import type { ClearingDay } from "../../session/clearing-day";
import { layOut } from "../layout/lay-out";
import type { NamedLayout } from "../layout/sheet-layout";
import { sessionName } from "../session-store";
import type { SheetPlan } from "../sheet-plan";
import { heldSession } from "../stored/held-day";
import { storeDay, withSessionName, type SessionPlace, type StoredDay } from "../stored/store-day";
import type { Additions } from "./additions";
import { adoptDay, forgetDay, holdDay } from "./days";
import { fillDataSheet } from "./fill-data-sheet";
import { fillPlanSheet } from "./fill-plan-sheet";

export type OnProgress = (progress: { fraction: number; sheet: string }) => void;

export interface AddedDay<Stored extends SessionPlace = SessionPlace> {
  readonly stored: Stored;
  /** As a defined name's formula. */
  readonly sessionCell: string;
  readonly results: readonly NamedLayout[];
}

type Advance = (sheet: string, cellCount: number) => void;

/** A result sheet counts, for progress, as this many cells of data. */
const PLAN_CELLS = 5_000;

function progressOver(totalCells: number, onProgress?: OnProgress): Advance {
  let written = 0;
  return (sheet, cellCount) => onProgress?.({ fraction: (written += cellCount) / totalCells, sheet });
}

async function prepare(add: Additions, plans: readonly SheetPlan<string>[]): Promise<NamedLayout[]> {
  const prepared: NamedLayout[] = [];
  for (const plan of plans) {
    prepared.push({ name: add.free.sheets.sheet(plan.name), layout: await add.writing.compute(layOut(plan)) });
  }
  return prepared;
}

async function addSheets(add: Additions, layouts: readonly NamedLayout[]): Promise<Excel.Worksheet[]> {
  const sheets: Excel.Worksheet[] = [];
  for (const { name } of layouts) sheets.push(await add.sheet(name));
  return sheets;
}

async function fillSheets(
  { writing }: Additions,
  sheets: readonly Excel.Worksheet[],
  layouts: readonly NamedLayout[],
  advance: Advance,
): Promise<void> {
  for (const [position, { name, layout }] of layouts.entries()) {
    await fillPlanSheet(writing, sheets[position], layout);
    advance(name, PLAN_CELLS);
  }
}

/** They stay hidden until the caller shows them, so that no edit can come before the watch. */
async function addDataSheets(add: Additions, stored: StoredDay, advance: Advance): Promise<Excel.Worksheet[]> {
  const sheets: Excel.Worksheet[] = [];
  for (const data of stored.sheets) {
    const sheet = await add.sheet(data.sheetName);
    sheet.visibility = "Hidden";
    await fillDataSheet(add.writing, sheet, data, (rowCount) => advance(data.sheetName, rowCount * data.looks.length));
    sheets.push(sheet);
  }
  return sheets;
}

/** Everything is checked before the first sheet is added. Result sheets are filled last, when their day can answer. */
export async function addDay(
  add: Additions,
  day: ClearingDay,
  plans: readonly SheetPlan<string>[],
  onProgress?: OnProgress,
): Promise<AddedDay<StoredDay>> {
  const stored = await add.writing.compute(storeDay(day, add.free));
  const { name, sessionPlan } = stored;
  const session = { name: sessionPlan.name, layout: await add.writing.compute(layOut(sessionPlan)) };
  const results = await prepare(
    add,
    plans.map((plan) => withSessionName(plan, sessionName(day), name)),
  );
  const dataCells = sum(stored.sheets.map(({ table, looks }) => table.rowCount * looks.length));
  const advance = progressOver(dataCells + PLAN_CELLS * (results.length + 1), onProgress);

  const resultSheets = await addSheets(add, results);
  const sessionSheet = await add.sheet(session.name);
  const dataSheets = await addDataSheets(add, stored, advance);
  await fillSheets(add, [sessionSheet], [session], advance);
  add.onUndo(() => forgetDay(name));
  await adoptDay(
    stored,
    sessionSheet.id,
    dataSheets.map(({ id }) => id),
  );
  const sessionCell = `=${stored.sessionAddress}`;
  await add.name(name, sessionCell);
  for (const sheet of dataSheets) {
    sheet.visibility = "Visible";
    sheet.freezePanes.freezeRows(1);
  }
  await fillSheets(add, resultSheets, results, advance);
  (resultSheets[0] ?? sessionSheet).activate();
  await add.writing.send();
  return { stored, sessionCell, results };
}

/** The result sheets and a session cell, for a day that stays in memory. */
export async function addResultsOnly(
  add: Additions,
  day: ClearingDay,
  plans: readonly SheetPlan<string>[],
  onProgress?: OnProgress,
): Promise<AddedDay> {
  const stored = await add.writing.compute(heldSession(day, add.free));
  const { name, sessionPlan, sessionAddress, fingerprint } = stored;
  const session = { name: sessionPlan.name, layout: await add.writing.compute(layOut(sessionPlan)) };
  add.onUndo(holdDay(fingerprint, day));
  await fillPlanSheet(add.writing, await add.sheet(session.name), session.layout);
  const sessionCell = `=${sessionAddress}`;
  await add.name(name, sessionCell);
  const named = plans.map((plan) => withSessionName(plan, sessionName(day), name));
  return { stored, sessionCell, results: await addPlans(add, named, onProgress) };
}

export async function addPlans(
  add: Additions,
  plans: readonly SheetPlan<string>[],
  onProgress?: OnProgress,
): Promise<NamedLayout[]> {
  const layouts = await prepare(add, plans);
  const sheets = await addSheets(add, layouts);
  await fillSheets(add, sheets, layouts, progressOver(PLAN_CELLS * layouts.length, onProgress));
  sheets[0]?.activate();
  await add.writing.send();
  return layouts;
}
