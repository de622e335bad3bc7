import type { Text } from "../../engine/text";
import type { ReadChoices } from "../../formats/file-format";
import type { ClearingDay } from "../../session/clearing-day";
import { FailureError } from "../failure";
import type { DroppedFile } from "../jobs/read";
import { sampleFileName, type SampleId, SAMPLES } from "../samples";
import { runJob } from "../worker/client";
import type { JobOutput } from "../worker/jobs";
import { unpackDay } from "../worker/packed-day";
import { isMonth, loadMonth } from "./month";
import { daysOfKind, openDay, showDay, shownDay } from "./open-days";
import { askForClasses, NOT_LOADED, READING, untilUnambiguous } from "./questions";
import { type OpenDay, pane, update } from "./store";
import { runTask, type Task } from "./tasks";
import { writeToWorkbook } from "./workbook-days";

const NONE_USABLE: Text = {
  en: "None of them is a file that we can use.",
  es: "No se puede usar ninguno de estos ficheros.",
};
const NO_FILES: Text = { en: "There are no files there.", es: "No se ha encontrado ningún fichero." };
const NOT_IN_WORKBOOK: Text = {
  en: "The day was not written to the workbook",
  es: "El día no se ha escrito en el libro",
};

function read(
  task: Task,
  files: readonly DroppedFile[],
  known: ReadChoices,
  earlier: readonly ClearingDay[],
): Promise<JobOutput<"read">> {
  const shown = shownDay()?.day;
  const scope =
    earlier.length > 0
      ? { day: earlier.find((day) => day === shown) ?? earlier[earlier.length - 1], days: earlier, settings: {} }
      : undefined;
  return untilUnambiguous(
    task,
    (choices) => runJob("read", { files, choices }, { ...task.step(READING), scope }),
    known,
  );
}

async function load(task: Task, files: readonly DroppedFile[], earlier: readonly ClearingDay[]): Promise<OpenDay[]> {
  update({ skipped: [] });
  const found = await untilUnambiguous(task, (choices) => runJob("daysIn", { files, choices }, task.step(READING)));
  if (isMonth(found.days)) {
    update({ skipped: found.skipped });
    return loadMonth(task, { files, choices: found.choices, days: found.days });
  }
  const { days: packed, skipped } = await read(task, files, found.choices, earlier);
  const days = packed.map(({ day, replaces }) => ({ day: unpackDay(day), replaces }));
  for (const { day } of days) await askForClasses(task, day);
  update({ skipped });
  if (days.length === 0)
    throw new FailureError({ kind: "input", message: skipped.length > 0 ? NONE_USABLE : NO_FILES });
  const opened = days.map(({ day, replaces }) => openDay(day, { replaces: earlier[replaces] }));
  // The verdict is on the screen while the sheets are written, and stays there if they cannot be.
  if (pane().host === "excel") {
    task.failsAs(NOT_IN_WORKBOOK);
    for (const day of opened) await writeToWorkbook(task, day);
  }
  return opened;
}

export function loadFiles(files: Promise<readonly DroppedFile[]> | readonly DroppedFile[]): Promise<void> {
  return runTask(NOT_LOADED, async (task) => {
    task.step(READING);
    await load(task, await files, daysOfKind(false));
  });
}

/** The open day of a sample, which is loaded first if need be. */
async function sampleDay(task: Task, id: SampleId): Promise<OpenDay> {
  const already = pane().days.findLast(({ sample }) => sample === id);
  if (already) return already;
  const response = await fetch(`samples/${SAMPLES[id].zip}`, { signal: task.step(READING).signal });
  if (!response.ok) throw new Error(`samples/${SAMPLES[id].zip} is not on the add-in's site (${response.status})`);
  const opened = await load(task, [{ name: sampleFileName(id), blob: await response.blob() }], []);
  const last = opened[opened.length - 1];
  return pane().days.find((day) => day.id === last.id) ?? last;
}

export function loadSample(id: SampleId): Promise<void> {
  return runTask(NOT_LOADED, async (task) => showDay((await sampleDay(task, id)).id));
}

export function writeOpenDay(day: OpenDay): Promise<void> {
  return runTask(NOT_IN_WORKBOOK, (task) => writeToWorkbook(task, day));
}

/** The name by which formulas reach a sample, which is written to the workbook first if need be. */
export async function sampleInWorkbook(task: Task, id: SampleId): Promise<string | undefined> {
  const open = await sampleDay(task, id);
  if (open.workbookName === undefined) await writeToWorkbook(task, open);
  return pane().days.find((day) => day.id === open.id)?.workbookName;
}
