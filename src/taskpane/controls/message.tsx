import type { ComponentChildren, VNode } from "preact";
import { english, type Text } from "../../engine/text";
import type { Failure } from "../failure";
import { say } from "../words";
import { Button } from "./button";
import { Icon } from "./icon";
import { Paged } from "./paged";

const ICONS = { success: "match", info: "info", warning: "warning", error: "break" } as const;
const FIRST_WARNINGS = 3;

interface Props {
  readonly tone: keyof typeof ICONS;
  readonly onDismiss?: () => void;
  readonly children?: ComponentChildren;
}

export function Message({ tone, onDismiss, children }: Props): VNode {
  return (
    <div class={`message ${tone}`} role={tone === "error" ? "alert" : undefined}>
      <Icon name={ICONS[tone]} />
      <div class="message-body">{children}</div>
      {onDismiss && <Button look="icon" icon="close" label={{ en: "Dismiss", es: "Descartar" }} onClick={onDismiss} />}
    </div>
  );
}

/** A cause that has no translation is marked as English, for a screen reader. */
export function Cause({ text }: { readonly text: Text }): VNode {
  return <p lang={say(text) === english(text) ? "en" : undefined}>{say(text)}</p>;
}

/** The message is shown whole: it names the file, the line and the cause. */
export function FailureMessage({
  failure,
  title,
  onDismiss,
  children,
}: Omit<Props, "tone"> & { readonly failure: Failure; readonly title: Text }): VNode {
  return (
    <Message tone={failure.kind === "missing" ? "info" : "error"} onDismiss={onDismiss}>
      <strong>{say(title)}</strong>
      <Cause text={failure.message} />
      {children}
    </Message>
  );
}

export function Warnings({ warnings }: { readonly warnings: readonly Text[] }): VNode | null {
  const distinct = [...new Set(warnings.map(say))];
  if (distinct.length === 0) return null;
  return (
    <Message tone="warning">
      <Paged items={distinct} first={FIRST_WARNINGS}>
        {(shown) => shown.map((warning) => <p key={warning}>{warning}</p>)}
      </Paged>
    </Message>
  );
}
