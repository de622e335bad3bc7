import { InputError } from "../../engine/input-error";
import { joinTexts, type Text } from "../../engine/text";
import { FreeNames } from "../free-names";
import type { WorkbookNames } from "../stored/store-day";
import { causeOf, errorCode, inExcel, onceInExcel, WAITING, withRetries } from "./requests";
import { Writing } from "./run";
import { onTrouble, reportTrouble } from "./status";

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
    await this.send(`"${name}"`, ({ workbook }) => deleteIfPresent(workbook.worksheets.getItemOrNullObject(key)));
    key = sheet.id;
    return sheet;
  }

  async name(name: string, formula: string): Promise<void> {
    this.writing.context.workbook.names.add(name, formula);
    await this.send(name, ({ workbook }) => deleteIfPresent(workbook.names.getItemOrNullObject(name)));
  }

  async repoint(name: string, before: string, after: string): Promise<void> {
    this.writing.context.workbook.names.getItem(name).formula = after;
    await this.send(name, (context) => {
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
      await inExcel(undo).catch(() => left.push(what));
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

const PROTECTED: Text = {
  en: "The workbook's structure is protected, so no sheet can be added. Turn off Review > Protect Workbook.",
  es: "La estructura del libro está protegida y no se pueden añadir hojas. Desactive Revisar > Proteger libro.",
};

const MOST_RESTARTS = 2;

let lastJob: Promise<unknown> = Promise.resolve();

async function startAdding(context: Excel.RequestContext, signal?: AbortSignal): Promise<Additions> {
  const { worksheets, names, tables, protection } = context.workbook;
  const lists = [worksheets.load("items/name"), names.load("items/name"), tables.load("items/name")];
  const active = worksheets.getActiveWorksheet().load("id");
  protection.load("protected");
  await context.sync();
  signal?.throwIfAborted();
  if (protection.protected) throw new InputError(PROTECTED);
  const [sheets, ...identifiers] = lists.map(({ items }) => items.map(({ name }) => name));
  const free = { sheets: new FreeNames(sheets), identifiers: new FreeNames(identifiers.flat()) };
  return new Additions(new Writing(context, signal), free, active.id);
}

/** A cancel does not wait for an Excel that is itself waiting: the job clears up behind it once Excel answers. */
function unlessCancelled<Result>(job: Promise<Result>, signal: AbortSignal): Promise<Result> {
  let stop = (): void => undefined;
  return new Promise<Result>((resolve, reject) => {
    const giveUp = (): void => {
      reject(signal.reason);
      job.catch((error: unknown) => error instanceof LeftBehind && reportTrouble(LeftBehind, error.text));
    };
    const watch = (): void => void (stop = onTrouble((troubles) => troubles.includes(WAITING) && giveUp()));
    signal.addEventListener("abort", watch);
    job.then(resolve, reject).finally(() => signal.removeEventListener("abort", watch));
  }).finally(() => stop());
}

class LeftBehind extends InputError {
  constructor(cause: unknown, left: readonly string[]) {
    const advice = {
      en: `Excel could not remove ${left.join(", ")}: delete by hand.`,
      es: `Excel no ha podido eliminar ${left.join(", ")}: elimínelo a mano.`,
    };
    super(joinTexts([causeOf(cause), advice]));
  }
}

/**
 * Runs jobs one at a time, so that two cannot choose the same names. One that fails leaves the workbook as it was,
 * and so can start again if the failure was a passing one.
 */
export function allOrNothing<Result>(job: (add: Additions) => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  const attempt = async (context: Excel.RequestContext): Promise<Result> => {
    reportTrouble(LeftBehind);
    const additions = await startAdding(context, signal);
    try {
      const result = await job(additions);
      signal?.throwIfAborted();
      return result;
    } catch (error) {
      const left = await additions.undo();
      throw left.length === 0 ? error : new LeftBehind(error, left);
    }
  };
  const result = lastJob.then(() => withRetries(() => onceInExcel(attempt), signal, MOST_RESTARTS));
  lastJob = result.catch(() => undefined);
  return signal ? unlessCancelled(result, signal) : result;
}
