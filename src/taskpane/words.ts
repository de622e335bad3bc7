import { type Text, translate } from "../engine/text";
import { formatValue } from "../report/format-value";
import type { Format, ReportValue } from "../report/report";
import { pane } from "./state/store";

/** Words in the pane's language. */
export function say(text: Text): string {
  return translate(text, pane().language);
}

/** A figure as the pane's language writes it. */
export function show(value: ReportValue, format: Format): string {
  return formatValue(value, format, pane().language);
}

/** "1 break", "2 breaks". */
export function counted(count: number, one: Text, many: Text): string {
  return `${show(count, "integer")} ${say(count === 1 ? one : many)}`;
}
