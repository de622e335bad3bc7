import type { VNode } from "preact";

const RING = "M10 2.5a7.5 7.5 0 1 0 0 15a7.5 7.5 0 0 0 0-15z";

/** Strokes on a 20 by 20 grid. */
const PATHS = {
  match: `${RING}M6.8 10.2l2.2 2.2l4.2-4.6`,
  break: `${RING}M7.5 7.5l5 5M12.5 7.5l-5 5`,
  unchecked: `${RING}M8 8.2a2 2 0 1 1 3.1 1.7c-.7.4-1.1.8-1.1 1.5M10 13.7v.2`,
  info: `${RING}M10 9.3v4.2M10 6.6v.2`,
  warning: "M10 3l7.5 13.5h-15zM10 8.5v3.5M10 14.2v.2",
  upload: "M10 13V3.5M6.5 7L10 3.5L13.5 7M3.5 12.5v4h13v-4",
  download: "M10 3.5V13M6.5 9.5L10 13l3.5-3.5M3.5 12.5v4h13v-4",
  sheet: "M3.5 3.5h13v13h-13zM3.5 8h13M3.5 12.2h13M8 3.5v13",
  add: "M10 4v12M4 10h12",
  close: "M5.5 5.5l9 9M14.5 5.5l-9 9",
  back: "M16 10H4M9 5l-5 5l5 5",
  down: "M5.5 8l4.5 4.5L14.5 8",
  menu: "M3.5 5.5h13M3.5 10h13M3.5 14.5h13",
  settings: "M3 6h7M14 6h3M3 14h3M10 14h7M12 4a2 2 0 1 0 0 4a2 2 0 0 0 0-4zM8 12a2 2 0 1 0 0 4a2 2 0 0 0 0-4z",
};

export type IconName = keyof typeof PATHS;

/** Decoration, unless it is given a label. */
export function Icon({ name, label }: { readonly name: IconName; readonly label?: string }): VNode {
  return (
    <svg
      class={`icon icon-${name}`}
      viewBox="0 0 20 20"
      role="img"
      aria-label={label}
      aria-hidden={label === undefined}
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
