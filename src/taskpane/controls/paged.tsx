import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { show } from "../words";
import { Button } from "./button";

/** Few enough to draw without a pause. */
const PAGE = 100;

interface Props<Item> {
  readonly items: readonly Item[];
  readonly first: number;
  readonly children: (shown: readonly Item[]) => ComponentChildren;
}

/** The start of a long list, and a button that says how much is left. */
export function Paged<Item>({ items, first, children }: Props<Item>): VNode {
  const [count, setCount] = useState(first);
  const left = show(items.length - count, "integer");
  return (
    <>
      {children(items.slice(0, count))}
      {items.length > count && (
        <Button
          look="link"
          label={{ en: `Show more (${left} left)`, es: `Mostrar más (quedan ${left})` }}
          onClick={() => setCount(count + PAGE)}
        />
      )}
    </>
  );
}
