// Excel's requests fail now and then, wait while a cell is being edited, and sometimes never return.
import { InputError } from "../../engine/input-error";
import { joinTexts, type Text } from "../../engine/text";
import { reportTrouble } from "./status";

const SLOW_MS = 2_000;
const TIME_OUT_MS = 30_000;
const RETRY_AFTER_MS = [250, 500, 1_000, 2_000, 4_000];
const CELL_EDIT_POLL_MS = 500;

const EDITING_CELL = "InvalidOperationInCellEditMode";
const TIMED_OUT = "Timeout";
/** Any other code is a refusal, which a second try would only repeat. */
const PASSING_CODES: readonly unknown[] = [
  TIMED_OUT,
  "GeneralException",
  "ActivityLimitReached",
  "ConnectionFailure",
  "RequestAborted",
  "ServiceNotAvailable",
];

export const WAITING: Text = {
  en: "Waiting for Excel. If you are editing a cell, press Enter or Esc.",
  es: "Esperando a Excel. Si está editando una celda, pulse Intro o Esc.",
};
const RETRYING: Text = {
  en: "Excel did not carry out a request. Trying again.",
  es: "Excel no ha atendido una petición. Se vuelve a intentar.",
};
const GAVE_UP: Text = { en: "Excel failed several times over", es: "Excel ha fallado varias veces seguidas" };

export function errorCode(error: unknown): unknown {
  return (error as { code?: unknown } | null)?.code;
}

/** Says nothing about the data, so it may never change what the workbook holds. */
class ExcelFailure extends InputError {}

export function causeOf(error: unknown): Text {
  return error instanceof InputError ? error.text : (error as Error).message;
}

export function isBadData(error: unknown): error is InputError {
  return error instanceof InputError && !(error instanceof ExcelFailure);
}

export function pause(durationMs: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, durationMs));
}

/** A request that does not ask to be delayed is refused at once during an edit. */
function isEditingCell(): Promise<boolean> {
  const refused = Excel.run(async ({ workbook }) => void workbook.worksheets.getActiveWorksheet().load("id")).then(
    () => false,
    (error: unknown) => errorCode(error) === EDITING_CELL,
  );
  return Promise.race([refused, pause(SLOW_MS).then(() => false)]);
}

/** The user may take as long as they like over a cell. Excel may not. */
function inTime<Result>(request: Promise<Result>): Promise<Result> {
  let timer: ReturnType<typeof setTimeout>;
  let isOver = false;
  return new Promise<Result>((resolve, reject) => {
    const expire = async (): Promise<void> => {
      if (!(await isEditingCell())) reject(Object.assign(new Error("Excel did not answer."), { code: TIMED_OUT }));
      else if (!isOver) timer = setTimeout(expire, TIME_OUT_MS);
    };
    timer = setTimeout(() => {
      reportTrouble(request, WAITING);
      timer = setTimeout(expire, TIME_OUT_MS);
    }, SLOW_MS);
    request.then(resolve, reject);
  }).finally(() => {
    isOver = true;
    clearTimeout(timer);
    reportTrouble(request);
  });
}

/** For work that may not be done twice. Each of its requests is answered in time, or fails. */
export function onceInExcel<Result>(work: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  return Excel.run({ delayForCellEdit: true }, (context) => {
    const sync = context.sync.bind(context);
    context.sync = (value) => inTime(sync(value));
    return work(context);
  });
}

/** Tries again after a passing failure, ever more slowly, and for as long as a cell is being edited. */
export async function withRetries<Result>(
  attempt: () => Promise<Result>,
  signal?: AbortSignal,
  mostRetries?: number,
): Promise<Result> {
  const delaysMs = RETRY_AFTER_MS.slice(0, mostRetries);
  try {
    for (;;) {
      try {
        return await attempt();
      } catch (error) {
        const isEditing = errorCode(error) === EDITING_CELL;
        if (!isEditing && !PASSING_CODES.includes(errorCode(error))) throw error;
        const delayMs = isEditing ? CELL_EDIT_POLL_MS : delaysMs.shift();
        if (delayMs === undefined) throw new ExcelFailure(joinTexts([GAVE_UP, causeOf(error)], ": "));
        reportTrouble(delaysMs, isEditing ? WAITING : RETRYING);
        await pause(delayMs);
        signal?.throwIfAborted();
      }
    }
  } finally {
    reportTrouble(delaysMs);
  }
}

/** For work that does no harm if it is done twice. */
export function inExcel<Result>(work: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  return withRetries(() => onceInExcel(work));
}
