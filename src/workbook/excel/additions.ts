import { FreeNames } from "../free-names";
import type { WorkbookNames } from "../stored/store-day";
import { errorCode, inExcel, Writing } from "./run";

type Undo = (context: Excel.RequestContext) => Promise<void>;

async function deleteIfPresent(item: Excel.Worksheet | Excel.NamedItem): Promise<void> {
  await item.context.sync();
  if (!item.isNullObject) item.delete();
  await item.context.sync();
}

/** Adds sheets and names, never over what is there, and remembers how to take each away again. */
export class Additions {
  private readonly undos: { what: string; undo: Undo }[] = [];

  constructor(
    readonly writing: Writing,
    readonly free: WorkbookNames,
    private readonly activeSheetId: string,
  ) {}

  async sheet(name: string): Promise<Excel.Worksheet> {
    const sheet = this.writing.context.workbook.worksheets.add(name).load("id");
    let key = name;
    await this.send(`the sheet "${name}"`, ({ workbook }) =>
      deleteIfPresent(workbook.worksheets.getItemOrNullObject(key)),
    );
    key = sheet.id;
    return sheet;
  }

  async name(name: string, formula: string): Promise<void> {
    this.writing.context.workbook.names.add(name, formula);
    await this.send(`the name ${name}`, ({ workbook }) => deleteIfPresent(workbook.names.getItemOrNullObject(name)));
  }

  async repoint(name: string, before: string, after: string): Promise<void> {
    this.writing.context.workbook.names.getItem(name).formula = after;
    await this.send(`the name ${name}`, (context) => {
      context.workbook.names.getItem(name).formula = before;
      return context.sync();
    });
  }

  onUndo(forget: () => void): void {
    this.undos.push({ what: "", undo: async () => forget() });
  }

  /** Takes everything away, last first, and goes back to the user's sheet. Gives what Excel would not remove. */
  async undo(): Promise<string[]> {
    const left: string[] = [];
    for (const { what, undo } of this.undos.splice(0).reverse()) {
      // One more try, since whatever broke the load may be passing.
      await inExcel(undo)
        .catch(() => inExcel(undo))
        .catch(() => left.push(what));
    }
    await inExcel(async ({ workbook }) => workbook.worksheets.getItem(this.activeSheetId).activate()).catch(
      () => undefined,
    );
    return left;
  }

  /** A request that fails may still have been carried out, unless the user took the name in the meantime. */
  private async send(what: string, undo: Undo): Promise<void> {
    this.undos.push({ what, undo });
    try {
      await this.writing.context.sync();
    } catch (error) {
      if (errorCode(error) === "ItemAlreadyExists") this.undos.pop();
      throw error;
    }
  }
}

let lastJob: Promise<unknown> = Promise.resolve();

/** Runs jobs one at a time, so that two cannot choose the same names. One that fails leaves the workbook as it was. */
export function allOrNothing<Result>(job: (add: Additions) => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  const attempt = async (context: Excel.RequestContext): Promise<Result> => {
    const { worksheets, names, tables } = context.workbook;
    const lists = [worksheets.load("items/name"), names.load("items/name"), tables.load("items/name")];
    const active = worksheets.getActiveWorksheet().load("id");
    await context.sync();
    const [sheets, ...identifiers] = lists.map(({ items }) => items.map(({ name }) => name));
    const free = { sheets: new FreeNames(sheets), identifiers: new FreeNames(identifiers.flat()) };
    const additions = new Additions(new Writing(context, signal), free, active.id);
    try {
      return await job(additions);
    } catch (error) {
      const left = await additions.undo();
      if (left.length === 0) throw error;
      const cause = error instanceof Error ? error.message : String(error);
      throw new Error(`${cause} Excel could not remove ${left.join(", ")}: delete by hand.`, { cause: error });
    }
  };
  const result = lastJob.then(() => inExcel(attempt));
  lastJob = result.catch(() => undefined);
  return result;
}
