import type { Text } from "../../engine/text";
import { failureOf } from "../failure";
import type { Progress } from "../worker/job";
import { notify, pane, type Question, update } from "./store";

export interface Task {
  readonly signal: AbortSignal;
  /** Names the step under way, and gives what a job or a writer needs to report on it. */
  step(label: Text): { signal: AbortSignal; onProgress(progress: Progress): void };
  /** The title of any failure from here on. */
  failsAs(title: Text): void;
  /** Waits for the user. */
  ask<Answer>(question: (answer: (answer: Answer) => void) => Question): Promise<Answer>;
}

/** Runs what the user asked for, with progress, cancel and any failure shown under `failureTitle`. One at a time. */
export async function runTask(failureTitle: Text, work: (task: Task) => Promise<void>): Promise<void> {
  if (pane().activity) {
    return notify("info", {
      en: "Wait for the work under way, or cancel it, and try again.",
      es: "Espere a que termine el trabajo en curso, o cancélelo, y vuelva a intentarlo.",
    });
  }
  let title = failureTitle;
  const controller = new AbortController();
  const { signal } = controller;
  const cancel = (): void => controller.abort();
  const step: Task["step"] = (label) => {
    signal.throwIfAborted();
    update({ activity: { label, cancel } });
    return { signal, onProgress: (progress) => update({ activity: { label, progress, cancel } }) };
  };
  const ask = <Answer>(question: (answer: (answer: Answer) => void) => Question): Promise<Answer> =>
    new Promise<Answer>((resolve, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason));
      update({ question: question(resolve) });
    }).finally(() => update({ question: undefined }));

  update({ failure: undefined, notices: [] });
  step({ en: "Working", es: "Trabajando" });
  try {
    await work({ signal, step, ask, failsAs: (later) => (title = later) });
  } catch (error) {
    if (signal.aborted && error === signal.reason) notify("info", { en: "Cancelled.", es: "Cancelado." });
    else update({ failure: { ...failureOf(error), title } });
  } finally {
    update({ activity: undefined });
  }
}
