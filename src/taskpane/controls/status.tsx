import type { VNode } from "preact";
import { BASES } from "../../engine/readings/reading";
import { english, type Text } from "../../engine/text";
import { statusText } from "../../report/status-words";
import { say, show } from "../words";

const TONES: Readonly<Record<string, string | undefined>> = {
  match: "success",
  break: "error",
  incomplete: "warning",
  rounding: "info",
  erratum: "warning",
  accepted: "success",
  pending: "warning",
  rejected: "error",
  [english(BASES.inferred)]: "info",
  [english(BASES.assumed)]: "warning",
  passed: "success",
  failed: "error",
};

export function statusWord(status: Text): string {
  return say(statusText(status));
}

export function StatusBadge({ status, count }: { readonly status: Text; readonly count?: number }): VNode {
  return (
    <span class={`badge ${TONES[english(status)] ?? "neutral"}`}>
      {statusWord(status) + (count === undefined ? "" : `: ${show(count, "integer")}`)}
    </span>
  );
}
