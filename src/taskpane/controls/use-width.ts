import type { RefCallback } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { pane } from "../state/store";

/** From here the page has room for navigation at the side, as in desktop.css. */
const DESKTOP_PX = 1000;
const PAGE_MARGINS_PX = 24;

export function isDesktop(): boolean {
  return pane().widthPx >= DESKTOP_PX;
}

/** The width of the element that is given the reference: a whole pane, or one column of a desktop page. */
export function useWidth(): [RefCallback<HTMLDivElement>, number] {
  const { widthPx } = pane();
  const [element, setElement] = useState<HTMLDivElement | null>(null);
  const [measuredPx, setMeasuredPx] = useState(0);
  useLayoutEffect(() => setMeasuredPx(element?.clientWidth ?? 0), [element, widthPx]);
  return [setElement, measuredPx || widthPx - PAGE_MARGINS_PX];
}
