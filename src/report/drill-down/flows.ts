import type { Flow } from "../../engine/rates/trade";
import { joinTexts, type Text } from "../../engine/text";
import type { MovedFlow } from "../../session/irs/trace";

/** Who pays a flow, and at what rate. */
export function legOf(flow: Flow): Text {
  if (flow.kind === "payment") return { en: "Fee", es: "Pago adicional" };
  const [{ rate }] = flow.periods;
  const side = flow.sign > 0 ? { en: "Receive", es: "Recibe" } : { en: "Pay", es: "Paga" };
  return joinTexts([
    side,
    typeof rate === "number" ? { en: "fixed", es: "fijo" } : rate.index.name || { en: "floating", es: "variable" },
  ]);
}

/** The first and the last of a flow's lines in its file. */
export function linesOf({ sources }: MovedFlow): string {
  const lines = sources.map((row) => row.table.lines[row.index]);
  return lines.length > 1 ? `${Math.min(...lines)}-${Math.max(...lines)}` : lines.join("");
}
