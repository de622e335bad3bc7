import type { VNode } from "preact";
import type { Text } from "../../engine/text";
import { say, show } from "../words";

/** Reports give a status as an English word. */
const STATUSES: Readonly<Record<string, { readonly es: string; readonly tone: string }>> = {
  match: { es: "coincide", tone: "success" },
  break: { es: "diferencia", tone: "error" },
  unchecked: { es: "sin comprobar", tone: "neutral" },
  rounding: { es: "redondeo", tone: "info" },
  erratum: { es: "errata", tone: "warning" },
  given: { es: "dado", tone: "neutral" },
  accepted: { es: "aceptada", tone: "success" },
  pending: { es: "pendiente", tone: "warning" },
  rejected: { es: "rechazada", tone: "error" },
  printed: { es: "impresa", tone: "neutral" },
  inferred: { es: "inferida", tone: "info" },
  assumed: { es: "supuesta", tone: "warning" },
  passed: { es: "correcto", tone: "success" },
  failed: { es: "fallido", tone: "error" },
};

function known(status: Text): (typeof STATUSES)[string] | undefined {
  const word = typeof status === "string" ? status : status.en;
  return Object.hasOwn(STATUSES, word) ? STATUSES[word] : undefined;
}

export function statusWord(status: Text): string {
  return say(typeof status === "string" ? { en: status, es: known(status)?.es ?? status } : status);
}

export function StatusBadge({ status, count }: { readonly status: Text; readonly count?: number }): VNode {
  return (
    <span class={`badge ${known(status)?.tone ?? "neutral"}`}>
      {statusWord(status) + (count === undefined ? "" : `: ${show(count, "integer")}`)}
    </span>
  );
}
