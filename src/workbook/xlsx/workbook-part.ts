import type { ClearingDay } from "../../session/clearing-day";
import { FreeNames } from "../free-names";
import { runAtOnce } from "../pacing";
import { LATEST_SESSION_NAME } from "../session-store";
import type { SheetPlan } from "../sheet-plan";
import { storeDay } from "../stored/store-day";
import { addDataSheet } from "./data-part";
import { linkId, XlsxPackage, type Part } from "./package";
import { addPlanSheet } from "./plan-part";
import { SharedParts } from "./shared-parts";
import { noPrintArea } from "./worksheet";
import { element, escapeXml, MAIN_NAMESPACE, RELATIONSHIPS } from "./xml";

/** A day is stored as the add-in stores it, names and tables included, so that BME functions work on the file. */
export function buildWorkbook(days: readonly ClearingDay[], plans: readonly SheetPlan<string>[]): Uint8Array {
  const [xlsx, shared] = [new XlsxPackage(), new SharedParts()];
  const free = { sheets: new FreeNames(), identifiers: new FreeNames() };
  const sheets = new Map<string, Part>();
  const sessionCells = new Map<string, string>();
  const names: string[] = [];
  const addPrintName = (kind: "Area" | "Titles", sheet: string, address: string): void => {
    const scope = { name: `_xlnm.Print_${kind}`, localSheetId: sheets.size };
    names.push(element("definedName", scope, escapeXml(`'${sheet}'!${address}`)));
  };
  const addSheet = (name: string, { part, printArea }: { part: Part; printArea?: string }): void => {
    if (printArea) addPrintName("Area", name, printArea);
    sheets.set(name, part);
  };
  const addPlan = (plan: SheetPlan<string>): void => {
    const { name, repeatedRow: row } = plan;
    if (row !== undefined) addPrintName("Titles", name, `$${row + 1}:$${row + 1}`);
    addSheet(name, addPlanSheet(xlsx, shared, plan));
  };

  for (const plan of plans) addPlan({ ...plan, name: free.sheets.sheet(plan.name) });
  for (const day of days) {
    const stored = runAtOnce(storeDay(day, free));
    addPlan(stored.sessionPlan);
    sessionCells.set(stored.name, stored.sessionAddress).set(LATEST_SESSION_NAME, stored.sessionAddress);
    for (const data of stored.sheets) {
      const part = addDataSheet(xlsx, shared, data, data.tableName, sheets.size);
      addSheet(data.sheetName, { part, printArea: noPrintArea(data.looks.length) });
    }
  }
  if (sheets.size === 0) addPlan({ name: "Sheet1", blocks: [] });

  const tabs = [...sheets.keys()].map((name, at) => element("sheet", { name, sheetId: at + 1, "r:id": linkId(at) }));
  for (const [name, cell] of sessionCells) names.push(element("definedName", { name }, escapeXml(cell)));
  const workbook = element(
    "workbook",
    { xmlns: MAIN_NAMESPACE, "xmlns:r": RELATIONSHIPS },
    "<bookViews><workbookView/></bookViews>",
    element("sheets", {}, tabs),
    names.length > 0 ? element("definedNames", {}, names) : "",
    // The saved values are our engine's. Whoever opens the file should see what the formulas give.
    element("calcPr", { fullCalcOnLoad: 1 }),
  );
  const common = [xlsx.add("styles", [shared.stylesXml()]), xlsx.add("sharedStrings", [shared.textsXml()])];
  return xlsx.finish(xlsx.add("officeDocument", [workbook], [...sheets.values(), ...common]));
}
