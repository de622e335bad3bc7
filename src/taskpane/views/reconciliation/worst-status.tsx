import type { VNode } from "preact";
import type { Check } from "../../../reconcile/check";
import { StatusBadge } from "../../controls/status";
import { counted } from "../../words";

const WORST_FIRST = ["break", "unchecked", "match"] as const;

/** With no check at all, nothing can be said to match. */
export function worstStatus(checks: readonly Check[]): Check["status"] {
  return WORST_FIRST.find((worst) => checks.some(({ status }) => status === worst)) ?? "unchecked";
}

/** Breaks, then what is unchecked, then matches; otherwise the order is kept. */
export function worstFirst<Item>(items: readonly Item[], checksOf: (item: Item) => readonly Check[]): Item[] {
  return WORST_FIRST.flatMap((status) => items.filter((item) => worstStatus(checksOf(item)) === status));
}

/** "2 breaks", "6 unchecked" or "match". */
export function WorstBadge({ checks }: { readonly checks: readonly Check[] }): VNode {
  const status = worstStatus(checks);
  const count = checks.filter((check) => check.status === status).length;
  if (status === "match" || count === 0) return <StatusBadge status={status} />;
  const unchecked = { en: "unchecked", es: "sin comprobar" };
  return status === "break" ? (
    <span class="badge error">
      {counted(count, { en: "break", es: "diferencia" }, { en: "breaks", es: "diferencias" })}
    </span>
  ) : (
    <span class="badge neutral">{counted(count, unchecked, unchecked)}</span>
  );
}
