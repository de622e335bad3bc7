// The conventions that the user sets outlast the pane, for days whose files lack the evidence. They hold no member data.
import { chosenConventions } from "../../session/conventions";
import { pane, update } from "./store";

const STORAGE_KEY = "bme-margin.conventions";

/** A blank value leaves a convention to the files again. */
export function setConventions(change: Readonly<Record<string, string>>): void {
  const { settings } = pane();
  const chosen = Object.entries({ ...settings.conventions, ...change }).filter(([, value]) => value !== "");
  update({ settings: { ...settings, conventions: Object.fromEntries(chosen) } });
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(chosen));
  } catch {
    // Where the browser forbids storage, they last until the pane is closed.
  }
}

export function restoreConventions(): void {
  try {
    const kept = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "[]") as string[][];
    if (kept.length > 0) setConventions(chosenConventions(kept, {}));
  } catch {
    // Storage is forbidden, or holds a convention that this version does not know. The files then decide.
  }
}
