import type { VNode } from "preact";
import type { Text } from "../../engine/text";
import { say } from "../words";
import type { MenuItem } from "./menu";

export interface NavigationGroup {
  readonly title: Text;
  readonly items: readonly (MenuItem & { readonly isCurrent?: boolean })[];
}

/** On a desktop, what a pane keeps in its tabs and its menu. */
export function SideNavigation({ groups }: { readonly groups: readonly NavigationGroup[] }): VNode {
  return (
    <nav class="side" aria-label={say({ en: "Pages", es: "Páginas" })}>
      {groups
        .filter(({ items }) => items.length > 0)
        .map(({ title, items }) => (
          <div key={say(title)} role="group" aria-label={say(title)}>
            <p class="quiet">{say(title)}</p>
            {items.map(({ label, choose, isCurrent }) => (
              <button key={say(label)} type="button" aria-current={isCurrent ? "page" : undefined} onClick={choose}>
                {say(label)}
              </button>
            ))}
          </div>
        ))}
    </nav>
  );
}
