import type { VNode } from "preact";
import { BASES } from "../../engine/readings/reading";
import { english, type Text } from "../../engine/text";
import { say, show } from "../words";

const STATUSES: readonly { readonly word: Text; readonly tone: string }[] = [
  { word: { en: "match", es: "coincide" }, tone: "success" },
  { word: { en: "break", es: "diferencia" }, tone: "error" },
  { word: { en: "unchecked", es: "sin comprobar" }, tone: "neutral" },
  { word: { en: "incomplete", es: "incompleto" }, tone: "warning" },
  { word: { en: "rounding", es: "redondeo" }, tone: "info" },
  { word: { en: "erratum", es: "errata" }, tone: "warning" },
  { word: { en: "given", es: "dado" }, tone: "neutral" },
  { word: { en: "accepted", es: "aceptada" }, tone: "success" },
  { word: { en: "pending", es: "pendiente" }, tone: "warning" },
  { word: { en: "rejected", es: "rechazada" }, tone: "error" },
  { word: BASES.printed, tone: "neutral" },
  { word: BASES.inferred, tone: "info" },
  { word: BASES.assumed, tone: "warning" },
  { word: { en: "passed", es: "correcto" }, tone: "success" },
  { word: { en: "failed", es: "fallido" }, tone: "error" },
];

/** Reports give a status as an English word. */
function known(status: Text): (typeof STATUSES)[number] | undefined {
  return STATUSES.find(({ word }) => english(word) === english(status));
}

export function statusWord(status: Text): string {
  return say(typeof status === "string" ? (known(status)?.word ?? status) : status);
}

export function StatusBadge({ status, count }: { readonly status: Text; readonly count?: number }): VNode {
  return (
    <span class={`badge ${known(status)?.tone ?? "neutral"}`}>
      {statusWord(status) + (count === undefined ? "" : `: ${show(count, "integer")}`)}
    </span>
  );
}
