import type { ComponentChildren, VNode } from "preact";

interface Props {
  /** A list, or a form. */
  readonly first: ComponentChildren;
  /** A form needs less room than a table. */
  readonly isForm?: boolean;
  /** The detail of what is chosen in the list, or the form's result. */
  readonly children: ComponentChildren;
}

/** Side by side on a desktop; one above the other in a pane. */
export function Split({ first, isForm = false, children }: Props): VNode {
  return (
    <div class={isForm ? "split with-form" : "split"}>
      <div class="stack">{first}</div>
      <div class="stack">{children}</div>
    </div>
  );
}
