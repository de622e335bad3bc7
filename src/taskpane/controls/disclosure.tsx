import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { Text } from "../../engine/text";
import { say } from "../words";
import { Icon } from "./icon";

interface Props {
  readonly summary: Text;
  readonly aside?: ComponentChildren;
  readonly startsOpen?: boolean;
  readonly children: ComponentChildren;
}

/** What is folded away is not drawn until it is opened. */
export function Disclosure({ summary, aside, startsOpen = false, children }: Props): VNode {
  const [open, setOpen] = useState(startsOpen);
  return (
    <details class="disclosure" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <Icon name="down" />
        <span>{say(summary)}</span>
        {aside && <span class="aside">{aside}</span>}
      </summary>
      {open && <div class="stack">{children}</div>}
    </details>
  );
}
