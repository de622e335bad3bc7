import { printAddress } from "../area";
import { readCells } from "../cells";
import { found, NotImplemented } from "../errors";
import type { Scalar } from "../values";
import type { DefinedName, Place, Sheet } from "../workbook";
import { collection } from "./collection";
import { EVENTS, type Environment } from "./environment";
import { TableApi, WorksheetApi } from "./worksheet";

function nameApi(environment: Environment, item: DefinedName): object {
  const { workbook } = environment;
  const sheet = (): Sheet | undefined => workbook.sheet(item.sheetId);
  return {
    _Id: item.name,
    Name: item.name,
    get Type(): string {
      return sheet() ? "Range" : "Error";
    },
    get Formula(): string {
      const target = sheet();
      return target ? `=${printAddress(target.name, item.area, "$")}` : "=#REF!$A$1";
    },
    set Formula(formula: string) {
      const place = formula.includes("#REF!") ? undefined : workbook.place(formula.slice(1));
      Object.assign(item, { sheetId: place?.sheet.id ?? "deleted", area: place?.area ?? item.area });
      environment.changed();
    },
    GetRange: () => new WorksheetApi(environment, found(sheet(), `The range of ${item.name}`)).range(item.area),
    Delete(): void {
      workbook.data.names.splice(workbook.data.names.indexOf(item), 1);
      environment.changed();
    },
  };
}

const cellsIn = (ranges: unknown[]): Scalar[] => (ranges.flat() as Place[]).flatMap((range) => readCells(range).flat());

/** The root of Excel's object model, as far as the add-in uses it. */
export function workbookApi(environment: Environment): object {
  const { workbook } = environment;
  const sheetApi = (sheet: Sheet): WorksheetApi => new WorksheetApi(environment, sheet);
  const open = (base64: string): void => void environment.openedWorkbooks.push(Buffer.from(base64, "base64"));
  return {
    // What Excel.createWorkbook sends on the web. Elsewhere it goes through Application.
    CreateAndOpenWorkbook: open,
    Worksheets: {
      ...collection(
        () => workbook.data.sheets,
        sheetApi,
        (key) => workbook.sheet(key),
      ),
      Add: (name: string) => sheetApi(workbook.addSheet(name)),
      GetActiveWorksheet: () => sheetApi(workbook.activeSheet),
      _RegisterDeletedEvent: () => environment.subscribe(EVENTS.deleted, "Workbook"),
    },
    Names: {
      ...collection(
        () => workbook.data.names,
        (item) => nameApi(environment, item),
        (key) => workbook.name(key),
      ),
      Add(name: string, formula: string): object {
        environment.changed();
        return nameApi(environment, workbook.addName(name, formula.slice(1)));
      },
    },
    Tables: collection(
      () => workbook.tables,
      ({ sheet, table }) => new TableApi(environment, sheetApi(sheet), table),
      (key) => workbook.table(key),
    ),
    Application: {
      CreateWorkbook: (base64: string) => ({ Open: () => open(base64) }),
      Calculate(type: string): void {
        if (type !== "Full") throw new NotImplemented(`a calculation of type ${type}`);
        environment.recalculate();
      },
    },
    get Protection(): object {
      return { Protected: workbook.data.isProtected ?? false };
    },
    Functions: {
      Sum: (...ranges: unknown[]) => ({
        Value: cellsIn(ranges).reduce((sum: number, it) => sum + (typeof it === "number" ? it : 0), 0),
      }),
      CountA: (...ranges: unknown[]) => ({ Value: cellsIn(ranges).filter((it) => it !== null).length }),
    },
    GetSelectedRange: () => sheetApi(workbook.activeSheet).range(workbook.data.selection),
    GetSelectedRanges: () => ({ AreaCount: 1 }),
  };
}
