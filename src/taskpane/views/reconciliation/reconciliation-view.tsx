import type { VNode } from "preact";
import { english, type Text } from "../../../engine/text";
import { warningsOf } from "../../../session/clearing-day";
import { ExportDayButton } from "../../controls/export-day-button";
import { Warnings } from "../../controls/message";
import { say } from "../../words";
import { JobResult } from "../job-result";
import { useJob } from "../use-job";
import type { ViewProps } from "../view";
import { Subject } from "./subject";
import { VerdictBanner } from "./verdict-banner";
import { worstFirst } from "./worst-status";

const NO_SUBJECT: Text = {
  en: "These files were read, but they hold no figure that we recompute. Drop the day's other files and they will join them.",
  es: "Estos ficheros se han leído, pero no contienen ninguna cifra que recalculemos. Suelte los demás ficheros del día y se añadirán a estos.",
};

export function ReconciliationView({ scope }: ViewProps): VNode {
  return (
    <JobResult state={useJob("reconcile", {}, scope)}>
      {(findings) => (
        <>
          <VerdictBanner findings={findings} />
          <Warnings warnings={[...warningsOf(scope.day), ...findings.flatMap(({ warnings }) => warnings)]} />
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
