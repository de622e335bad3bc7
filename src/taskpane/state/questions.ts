import type { Text } from "../../engine/text";
import type { ReadChoices } from "../../formats/file-format";
import type { ClearingDay } from "../../session/clearing-day";
import type { Settings } from "../../session/settings";
import { failureOf } from "../failure";
import { runJob } from "../worker/client";
import { scopeOf } from "./open-days";
import { pane, update } from "./store";
import type { Task } from "./tasks";

export const READING: Text = { en: "Reading", es: "Leyendo" };
export const NOT_LOADED: Text = { en: "The files were not loaded", es: "No se han cargado los ficheros" };

/** Reads until no file is ambiguous. An answer holds for this load only: the next files may come from elsewhere. */
export async function untilUnambiguous<Output>(
  task: Task,
  read: (choices: ReadChoices) => Promise<Output>,
  known: ReadChoices = {},
): Promise<Output & { choices: ReadChoices }> {
  try {
    return { ...(await read(known)), choices: known };
  } catch (error) {
    const { choice, message } = failureOf(error);
    if (choice === undefined || choice in known) throw error;
    const chosen = await task.ask<ReadChoices>((answer) => ({ kind: "ambiguity", choice, message, answer }));
    return untilUnambiguous(task, read, { ...known, ...chosen });
  }
}

export async function askForClasses(task: Task, day: ClearingDay): Promise<void> {
  const accounts = await runJob("accountsWithoutClass", {}, { signal: task.signal, scope: scopeOf(day) });
  if (accounts.length === 0) return;
  const classes = await task.ask<Settings["accountClasses"]>((answer) => ({ kind: "classes", accounts, answer }));
  update({ settings: { ...pane().settings, accountClasses: { ...pane().settings.accountClasses, ...classes } } });
}
