import type { VNode } from "preact";
import type { Text } from "../../engine/text";
import { say } from "../words";
import { Icon, type IconName } from "./icon";

interface Props {
  readonly label: Text;
  /** Without one, the button submits its form. */
  readonly onClick?: () => unknown;
  /** An "icon" button shows its label as a tip. */
  readonly look?: "primary" | "default" | "link" | "icon";
  readonly icon?: IconName;
  readonly disabled?: boolean;
  readonly expanded?: boolean;
}

export function Button({ label, onClick, look = "default", icon, disabled, expanded }: Props): VNode {
  const tip = look === "icon" ? say(label) : undefined;
  return (
    <button
      type={onClick ? "button" : "submit"}
      class={`button button-${look}`}
      title={tip}
      aria-label={tip}
      aria-expanded={expanded}
      disabled={disabled}
      onClick={() => onClick?.()}
    >
      {icon && <Icon name={icon} />}
      {look !== "icon" && say(label)}
    </button>
  );
}
