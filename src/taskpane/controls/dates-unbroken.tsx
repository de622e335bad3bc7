import type { VNode } from "preact";

const ISO_DATE = /(\d{4}-\d\d-\d\d)/;

/** Words that may wrap, but not at the hyphens of a date. */
export function DatesUnbroken({ text }: { readonly text: string }): VNode {
  const parts = text.split(ISO_DATE);
  return (
    <>
      {parts.map((part, index) =>
        index % 2 === 0 ? (
          part
        ) : (
          <span key={index} class="unbroken">
            {part}
          </span>
        ),
      )}
    </>
  );
}
