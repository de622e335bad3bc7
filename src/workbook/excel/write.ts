import type { Language, Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { DAY_NAME_PREFIX, LATEST_SESSION_NAME, sessionName } from "../session-store";
import { inLanguage } from "../plan-language";
import type { SheetPlan } from "../sheet-plan";
import { addDay, addPlans, addResultsOnly, type OnProgress } from "./add-sheets";
import { allOrNothing, type Additions } from "./additions";
import type { WorkbookDay } from "./days";
import { fitToPages } from "./page-setup";
import { recalculateWorkbook } from "./session-cells";

export interface WriteOptions {
  /** Of the result sheets. By default, English. */
  readonly language?: Language;
  readonly signal?: AbortSignal;
  readonly onProgress?: OnProgress;
}

export interface WrittenDay extends WorkbookDay {
  readonly planSheets: string[];
  readonly warnings: Text[];
}

/** The name is ours to move only if it points at a day's session cell, or at a deleted sheet. */
async function pointLatestAt(add: Additions, formula: string, dayName: string): Promise<Text[]> {
  const { context } = add.writing;
  const { names, tables } = context.workbook;
  names.load("items/name,items/formula");
  const table = tables.getItemOrNullObject(LATEST_SESSION_NAME);
  await context.sync();
  const latest = names.items.find(({ name }) => name.toLowerCase() === LATEST_SESSION_NAME.toLowerCase());
  const isOurs = (pointer: string): boolean =>
    pointer.includes("#REF!") ||
    names.items.some((day) => day.name.startsWith(DAY_NAME_PREFIX) && day.formula === pointer);
  if (!latest && table.isNullObject) await add.name(LATEST_SESSION_NAME, formula);
  else if (latest && isOurs(latest.formula)) await add.repoint(latest.name, latest.formula, formula);
  else {
    const en = `The workbook has its own ${LATEST_SESSION_NAME}, which was left as it is. Use ${dayName} for this day.`;
    const es = `El libro tiene su propio ${LATEST_SESSION_NAME}, que no se ha tocado. Use ${dayName} para este día.`;
    return [{ en, es }];
  }
  return [];
}

/** Edits are noticed only while the add-in runs, so it asks to start with this workbook. */
async function startWithWorkbook(): Promise<Text[]> {
  try {
    await Office.addin.setStartupBehavior(Office.StartupBehavior.load);
    return [];
  } catch {
    const en = "Excel will not start the add-in with this workbook. Open the pane before you edit a data sheet.";
    const es = "Excel no iniciará el complemento con este libro. Abra el panel antes de editar una hoja de datos.";
    return [{ en, es }];
  }
}

/** Writes a day's result sheets, its session sheet and its data sheets, or nothing. */
export function writeDay(
  day: ClearingDay,
  plans: readonly SheetPlan[],
  options: WriteOptions & { readonly resultsOnly?: boolean } = {},
): Promise<WrittenDay> {
  return allOrNothing(async (add) => {
    const { stored, sessionCell, results } = await (options.resultsOnly ? addResultsOnly : addDay)(
      add,
      day,
      inLanguage(plans, options.language ?? "en"),
      options.onProgress,
    );
    const warnings = [...(await pointLatestAt(add, sessionCell, stored.name)), ...(await startWithWorkbook())];
    await fitToPages(results);
    // Formulas left by an earlier load of the same files can answer again.
    if (options.resultsOnly && stored.name !== sessionName(day)) await recalculateWorkbook();
    const planSheets = results.map(({ name }) => name);
    return { name: stored.name, date: day.date, sessionText: stored.sessionText, planSheets, warnings };
  }, options.signal);
}

/** Writes every plan to a new sheet, or none. Gives the sheets' names. */
export function writePlans(plans: readonly SheetPlan[], options: WriteOptions = {}): Promise<string[]> {
  return allOrNothing(async (add) => {
    const results = await addPlans(add, inLanguage(plans, options.language ?? "en"), options.onProgress);
    await fitToPages(results);
    return results.map(({ name }) => name);
  }, options.signal);
}
