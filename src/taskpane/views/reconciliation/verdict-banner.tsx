import type { VNode } from "preact";
import { applicable, type Text } from "../../../engine/text";
import type { Check, Findings } from "../../../reconcile/check";
import { alertTexts, fileFaultText, matchesText, stakeText, type Verdict, verdictOf } from "../../../reconcile/verdict";
import { Icon, type IconName } from "../../controls/icon";
import { say, show } from "../../words";

/** Only a day on which everything was compared may look green. */
const OUTCOMES: Readonly<Record<Verdict["outcome"], { tone: string; icon: IconName; title: Text }>> = {
  matched: {
    tone: "success",
    icon: "match",
    title: { en: "BME's figures match ours", es: "Las cifras de BME coinciden" },
  },
  breaks: {
    tone: "error",
    icon: "break",
    title: { en: "BME's figures differ from ours", es: "Hay diferencias con BME" },
  },
  incomplete: {
    tone: "warning",
    icon: "warning",
    title: { en: "No break, but not all was checked", es: "Sin diferencias, pero faltan comprobaciones" },
  },
  nothing: {
    tone: "neutral",
    icon: "unchecked",
    title: { en: "Nothing could be checked", es: "No se ha podido comprobar nada" },
  },
};
const COUNTS: readonly [Check["status"], Text][] = [
  ["match", { en: "Match", es: "Coinciden" }],
  ["break", { en: "Break", es: "Difieren" }],
  ["unchecked", { en: "Unchecked", es: "Sin comprobar" }],
];

const FAULTY_FILE: Text = {
  en: "Your file is incomplete or has a fault",
  es: "Su fichero está incompleto o tiene un error",
};

export function VerdictBanner({ findings }: { readonly findings: readonly Findings[] }): VNode {
  const verdict = verdictOf(findings);
  const { outcome, counts } = verdict;
  const { tone, icon, title } = OUTCOMES[outcome];
  const [fault, alerts, matches] = [fileFaultText(verdict), alertTexts(verdict), matchesText(verdict)];
  return (
    <div
      class={`verdict ${outcome === "matched" && alerts.length > 0 ? "warning" : tone}`}
      role="status"
      data-outcome={outcome}
    >
      <h2>
        <Icon name={icon} />
        {say(fault && outcome !== "breaks" ? FAULTY_FILE : title)}
      </h2>
      {applicable(stakeText(verdict), ...alerts).map((line) => (
        <p key={say(line)} class="headline">
          {say(line)}
        </p>
      ))}
      {fault && <p>{say(fault)}</p>}
      <dl>
        {COUNTS.map(([status, label]) => (
          <div key={status}>
            <dt>{say(label)}</dt>
            <dd data-status={status}>{show(counts[status], "integer")}</dd>
          </div>
        ))}
      </dl>
      {matches && <p class="quiet">{say(matches)}</p>}
    </div>
  );
}
