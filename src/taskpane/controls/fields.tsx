import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { en, es, type Text } from "../../engine/text";
import { type NumberRule, oddity } from "../../formats/values/rules";
import { pane } from "../state/store";
import { say, show } from "../words";
import { parseNumber } from "./parse-number";

interface FieldProps<Value> {
  readonly label: Text;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
  readonly hint?: Text;
}

interface FrameProps {
  readonly label: Text;
  readonly hint?: Text;
  readonly problem?: Text;
  /** The problem is only a query: the value stands. */
  readonly isPossible?: boolean;
  readonly children: (attributes: {
    id: string;
    "aria-describedby"?: string;
    "aria-invalid"?: true;
  }) => ComponentChildren;
}

function Frame({ label, hint, problem, isPossible, children }: FrameProps): VNode {
  const id = useId();
  const note = problem ?? hint;
  return (
    <div class="field">
      <label for={id}>{say(label)}</label>
      {children({
        id,
        "aria-describedby": note && `${id}-note`,
        "aria-invalid": problem && !isPossible ? true : undefined,
      })}
      {note && (
        <p id={`${id}-note`} class={problem ? "problem" : "quiet"} role={problem ? "alert" : undefined}>
          {say(note)}
        </p>
      )}
    </div>
  );
}

export function SelectField<Value extends string>({
  value,
  onChange,
  options,
  ...frame
}: FieldProps<Value> & { readonly options: readonly { readonly value: Value; readonly label: Text }[] }): VNode {
  return (
    <Frame {...frame}>
      {(attributes) => (
        <select {...attributes} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {say(option.label)}
            </option>
          ))}
        </select>
      )}
    </Frame>
  );
}

/** Reports each keystroke. With `lines` it is a box that takes a table pasted from a sheet. */
export function TextField({
  value,
  onChange,
  placeholder = "",
  lines,
  ...frame
}: FieldProps<string> & { readonly placeholder?: Text; readonly lines?: number }): VNode {
  const shared = { value, placeholder: say(placeholder), spellcheck: false, autocomplete: "off" };
  return (
    <Frame {...frame}>
      {(attributes) =>
        lines ? (
          <textarea {...attributes} {...shared} rows={lines} onInput={(event) => onChange(event.currentTarget.value)} />
        ) : (
          <input {...attributes} {...shared} type="text" onInput={(event) => onChange(event.currentTarget.value)} />
        )
      }
    </Frame>
  );
}

const NOT_A_NUMBER: Text = { en: "Type a number, such as 1,250.5", es: "Escriba un número, como 1.250,5" };

interface NumberProps extends FieldProps<number | null> {
  readonly placeholder?: Text;
  readonly rule?: NumberRule;
}

/** Reports on Enter or on leaving the field; a blank is null. Anything else is marked, and holds its form back. */
export function NumberField({ value, onChange, placeholder = "", rule, ...frame }: NumberProps): VNode {
  const [draft, setDraft] = useState<{ text: string; problem?: Text }>();
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current?.setCustomValidity(say(draft?.problem ?? "")));
  const commit = (text: string): void => {
    const number = text.trim() === "" ? null : parseNumber(text, pane().language, rule?.unit);
    const broken = typeof number === "number" && rule && !rule.holds(number) ? rule.expected : undefined;
    const problem =
      number === undefined ? NOT_A_NUMBER : broken && { en: en`Type ${broken}`, es: es`Escriba ${broken}` };
    setDraft(problem ? { text, problem } : undefined);
    if (number !== undefined && !problem) onChange(number);
  };
  const [doubt] = oddity(value ?? undefined, rule, {});
  return (
    <Frame {...frame} problem={draft?.problem ?? doubt} isPossible={!draft?.problem}>
      {(attributes) => (
        <input
          {...attributes}
          ref={input}
          type="text"
          inputMode="decimal"
          autocomplete="off"
          placeholder={say(placeholder)}
          value={draft?.text ?? show(value, "text")}
          onInput={(event) => setDraft({ text: event.currentTarget.value })}
          onBlur={() => draft && commit(draft.text)}
          onKeyDown={(event) => event.key === "Enter" && commit(event.currentTarget.value)}
        />
      )}
    </Frame>
  );
}

export function CheckField({ label, value, onChange }: Omit<FieldProps<boolean>, "hint">): VNode {
  return (
    <label class="check-field">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.currentTarget.checked)} />
      {say(label)}
    </label>
  );
}

/** Fields in a column. Enter, or a Button with no onClick, submits them. */
export function Form({
  onSubmit,
  children,
}: {
  readonly onSubmit: () => void;
  readonly children: ComponentChildren;
}): VNode {
  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {children}
    </form>
  );
}
