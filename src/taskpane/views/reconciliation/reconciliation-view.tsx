import type { VNode } from "preact";
import { english, type Text } from "../../../engine/text";
import type { Check, Findings } from "../../../reconcile/check";
import { type Verdict, verdictOf } from "../../../reconcile/verdict";
import { ExportDayButton } from "../../controls/export-day-button";
import { Icon, type IconName } from "../../controls/icon";
import { Warnings } from "../../controls/message";
import { say, show } from "../../words";
import { JobResult } from "../job-result";
import { useJob } from "../use-job";
import type { ViewProps } from "../view";
import { Proposal } from "./conventions";
import { Subject } from "./subject";
import { worstFirst } from "./worst-status";

const NO_SUBJECT: Text = {
  en: "These files were read, but they hold no figure that we recompute. Drop the day's other files and they will join them.",
  es: "Estos ficheros se han leído, pero no contienen ninguna cifra que recalculemos. Suelte los demás ficheros del día y se les unirán.",
};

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

function VerdictBanner({ findings }: { readonly findings: readonly Findings[] }): VNode {
  const { outcome, counts } = verdictOf(findings);
  const { tone, icon, title } = OUTCOMES[outcome];
  return (
    <div class={`verdict ${tone}`} role="status" data-outcome={outcome}>
      <h2>
        <Icon name={icon} />
        {say(title)}
      </h2>
      <dl>
        {COUNTS.map(([status, label]) => (
          <div key={status}>
            <dt>{say(label)}</dt>
            <dd data-status={status}>{show(counts[status], "integer")}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

export function ReconciliationView({ scope }: ViewProps): VNode {
  return (
    <JobResult state={useJob("reconcile", {}, scope)}>
      {(findings) => (
        <>
          <VerdictBanner findings={findings} />
          <Warnings warnings={[...scope.day.warnings, ...findings.flatMap(({ warnings }) => warnings)]} />
          {findings
            .flatMap(({ conventions = [] }) => conventions)
            .map((settled, index) => (
              <Proposal key={index} settled={settled} />
            ))}
          <div>
            {worstFirst(findings, ({ checks }) => checks).map((subject) => (
              <Subject
                key={english(subject.subject)}
                findings={subject}
                day={scope.day}
                alone={findings.length === 1}
              />
            ))}
          </div>
          {findings.length === 0 && <p class="quiet">{say(NO_SUBJECT)}</p>}
          <ExportDayButton look="default" />
        </>
      )}
    </JobResult>
  );
}
