// Office restarts an add-in whose main thread is silent for five seconds, so no function calculates on it.
import { InputError, MissingInputError } from "./engine/input-error";
import type { FunctionCall } from "./function-worker";
import { answerLater } from "./functions/errors";
import type { ClearingDay } from "./session/clearing-day";
import { FailureError } from "./taskpane/failure";
import { jobThread } from "./taskpane/worker/thread";
import { ownTurn } from "./workbook/pacing";
import { isSessionText, sessionDay } from "./workbook/session-store";

type Body = (...operands: never[]) => unknown;

/** The least time between two starts, so that a thousand cells do not each try a worker that fails. */
const RESTART_AFTER_MS = 60_000;
let restartAtMs = 0;

/** Apart from the pane's, so that neither waits for the other and a cancel there loses nothing here. */
const run = jobThread(() => {
  if (Date.now() < restartAtMs) throw new Error("the worker has just failed");
  restartAtMs = Date.now() + RESTART_AFTER_MS;
  return new Worker(new URL(/* webpackChunkName: "functions" */ "./function-worker", import.meta.url));
});

/** What the worker holds, by session text without its fingerprint: an edited day takes the place of what it was. */
const latestDays = new Map<string, ClearingDay>();

async function calculate(id: string, body: Body, operands: readonly unknown[]): Promise<unknown> {
  const cells = operands.flat(2).filter((cell) => typeof cell === "string");
  const texts = [...new Set(cells.map((cell) => cell.trim()).filter(isSessionText))];
  const asked = await Promise.all(texts.map(sessionDay));
  // Excel sends a whole recalculation at once. With a turn for each cell, the pane can draw between them.
  await ownTurn();
  texts.forEach((text, at) => latestDays.set(text.replace(/#\w+/, ""), asked[at]));
  const days = [...new Set([...latestDays.values(), ...asked])];
  const sessions = new Map(texts.map((text, at) => [text, days.indexOf(asked[at])]));
  const call: FunctionCall = { id, operands, sessions };
  try {
    return await run("call", call, { scope: asked[0] && { day: asked[0], days, settings: {} } });
  } catch (error) {
    // With no worker to be had, a figure from the main thread is better than none.
    if (!(error instanceof FailureError)) return ownTurn().then(() => body(...(operands as never[])));
    const { kind, message } = error.failure;
    throw kind === "fault" ? error : new (kind === "missing" ? MissingInputError : InputError)(message);
  }
}

/** Excel passes an invocation after a function's own arguments, and that cannot cross to a worker. */
export function offThread(id: string, body: Body): Body {
  if (typeof Worker === "undefined") return body;
  return (...operands) => answerLater(() => calculate(id, body, operands.slice(0, -1)));
}
