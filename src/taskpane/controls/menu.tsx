import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Text } from "../../engine/text";
import { say } from "../words";
import { Icon, type IconName } from "./icon";

export interface MenuItem {
  readonly label: Text;
  choose(): unknown;
}

interface Props {
  readonly label: Text;
  /** Shown in place of the label. */
  readonly icon?: IconName;
  readonly items: readonly MenuItem[];
}

export function Menu({ label, icon, items }: Props): VNode {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const entries = (): HTMLElement[] => [...(root.current?.querySelectorAll<HTMLElement>("[role=menuitem]") ?? [])];
  const close = (): void => {
    setOpen(false);
    root.current?.querySelector("button")?.focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Escape" || event.key === "Tab") return close();
    const at = entries().indexOf(event.target as HTMLElement);
    const next = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    entries().at(next)?.focus();
  };
  useLayoutEffect(() => {
    if (!open) return undefined;
    entries()[0]?.focus();
    const closeIfOutside = (event: Event): void => setOpen(root.current?.contains(event.target as Node) ?? false);
    document.addEventListener("pointerdown", closeIfOutside);
    return () => document.removeEventListener("pointerdown", closeIfOutside);
  }, [open]);

  const tip = icon && say(label);
  return (
    <div class="menu" ref={root}>
      <button
        type="button"
        class={icon ? "button button-icon" : "tab"}
        title={tip}
        aria-label={tip}
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {!icon && say(label)}
        <Icon name={icon ?? "down"} />
      </button>
      {open && (
        <div role="menu" aria-label={say(label)} onKeyDown={onKeyDown}>
          {items.map((item) => (
            <button
              key={say(item.label)}
              type="button"
              role="menuitem"
              tabIndex={-1}
              onClick={() => {
                close();
                item.choose();
              }}
            >
              {say(item.label)}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
