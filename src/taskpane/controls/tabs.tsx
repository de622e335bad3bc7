import type { ComponentChildren, VNode } from "preact";
import { useId } from "preact/hooks";
import { sum } from "../../engine/collections";
import type { Text } from "../../engine/text";
import { pane } from "../state/store";
import { say } from "../words";
import { Menu } from "./menu";

interface Tab<Id> {
  readonly id: Id;
  readonly title: Text;
}

interface Props<Id> {
  readonly label: Text;
  readonly tabs: readonly Tab<Id>[];
  readonly selected: Id;
  readonly onSelect: (id: Id) => void;
  /** The choice is made elsewhere. The panel stays the same element, so that a resize keeps what it holds. */
  readonly panelOnly?: boolean;
  readonly children: ComponentChildren;
}

const CHARACTER_PX = 7.2;
const TAB_PADDING_PX = 16;
const MARGINS_PX = 8;
const MORE_BUTTON_PX = 80;

/** As many as fit, in order, with the selected one always among them. */
function fitting<Id>(tabs: readonly Tab<Id>[], selected: Id): Tab<Id>[] {
  const widthOf = (tab: Tab<Id>): number => say(tab.title).length * CHARACTER_PX + TAB_PADDING_PX;
  if (sum(tabs.map(widthOf)) <= pane().widthPx - MARGINS_PX) return [...tabs];
  const current = tabs.find(({ id }) => id === selected);
  let leftPx = pane().widthPx - MARGINS_PX - MORE_BUTTON_PX - (current ? widthOf(current) : 0);
  return tabs.filter((tab) => tab === current || (leftPx -= widthOf(tab)) >= 0);
}

export function Tabs<Id extends string>({ label, tabs, selected, onSelect, panelOnly, children }: Props<Id>): VNode {
  const prefix = useId();
  const shown = fitting(tabs, selected);
  const { title } = tabs.find(({ id }) => id === selected) ?? tabs[0];
  const others = tabs.filter((tab) => !shown.includes(tab));
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = shown.findIndex(({ id }) => id === selected);
    const position = { ArrowRight: (at + 1) % shown.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    const next = position === undefined ? undefined : shown.at(position);
    if (!next) return;
    event.preventDefault();
    onSelect(next.id);
    document.getElementById(prefix + next.id)?.focus();
  };
  return (
    <>
      {!panelOnly && (
        <div class="tabs">
          <div role="tablist" aria-label={say(label)} onKeyDown={onKeyDown}>
            {shown.map(({ id, title }) => (
              <button
                key={id}
                id={prefix + id}
                type="button"
                role="tab"
                class="tab"
                aria-selected={id === selected}
                tabIndex={id === selected ? 0 : -1}
                onClick={() => onSelect(id)}
              >
                {say(title)}
              </button>
            ))}
          </div>
          {others.length > 0 && (
            <Menu
              label={{ en: "More", es: "Más" }}
              items={others.map(({ id, title }) => ({ label: title, choose: () => onSelect(id) }))}
            />
          )}
        </div>
      )}
      <section
        role={panelOnly ? undefined : "tabpanel"}
        class={panelOnly ? "stack view" : "stack"}
        aria-label={say(title)}
      >
        {children}
      </section>
    </>
  );
}
