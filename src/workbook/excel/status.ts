import type { Text } from "../../engine/text";

/** By whatever raised each: a request, or a day. */
const troubles = new Map<unknown, Text>();
const listeners = new Set<(troubles: readonly Text[]) => void>();

/** Says what stands between the add-in and the workbook now. With no text, that it is over. */
export function reportTrouble(owner: unknown, text?: Text): void {
  if (text) troubles.set(owner, text);
  else if (!troubles.delete(owner)) return;
  for (const listener of listeners) listener([...new Set(troubles.values())]);
}

/** Called at once, and at each change. Gives a way to stop. */
export function onTrouble(listener: (troubles: readonly Text[]) => void): () => void {
  listeners.add(listener);
  listener([...new Set(troubles.values())]);
  return () => void listeners.delete(listener);
}
