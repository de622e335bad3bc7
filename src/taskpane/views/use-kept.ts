import { useState } from "preact/hooks";

const kept = new Map<string, unknown>();

/** `useState` that outlives its view, so that what the user typed is still there after a look at another tab. */
export function useKept<Value>(name: string, initial: Value): [Value, (value: Value) => void] {
  const [, redraw] = useState({});
  const set = (value: Value): void => {
    kept.set(name, value);
    redraw({});
  };
  return [kept.has(name) ? (kept.get(name) as Value) : initial, set];
}
