import type { VNode } from "preact";
import { english, type Text } from "../../../engine/text";
import type { Headline } from "../../../report/morning/today";
import { Button } from "../../controls/button";
import { ReportView } from "../../report/report-view";
import { hasHistory } from "../../state/month";
import { update } from "../../state/store";
import { say, show } from "../../words";
import { canPriceSwaps } from "../analytics";
import { JobResult } from "../job-result";
import { Subject } from "../reconciliation/subject";
import { VerdictBanner } from "../reconciliation/verdict-banner";
import { useJob } from "../use-job";
import type { ViewProps } from "../view";

function Tile({ label, amount, currency, detail }: Headline): VNode {
  return (
    <div class="card">
      <dt>{say(label)}</dt>
      <dd class={amount === null ? "figure quiet" : "figure"}>
        {amount === null ? say({ en: "Unknown", es: "No se conoce" }) : `${show(amount, "amount")} ${currency}`}
      </dd>
      <dd class="quiet">{say(detail)}</dd>
    </div>
  );
}

function Onward({ viewId, label }: { readonly viewId: string; readonly label: Text }): VNode {
  return <Button look="link" label={label} onClick={() => update({ viewId })} />;
}

/** A break comes with its cause, since no amount below it should be paid unread. */
export function TodayView({ scope }: ViewProps): VNode {
  const verdict = useJob("reconcile", {}, scope);
  const today = useJob("today", verdict.status === "done" ? {} : null, scope);
  return (
    <JobResult state={verdict}>
      {(findings) => (
        <div class="stack">
          <VerdictBanner findings={findings} />
          <JobResult state={today}>
            {({ headlines }) => (
              <dl class="tiles">
                {headlines.map((headline, index) => (
                  <Tile key={index} {...headline} />
                ))}
              </dl>
            )}
          </JobResult>
          <div class="row onward">
            <Onward viewId="reconciliation" label={{ en: "See every check", es: "Ver las comprobaciones" }} />
            {hasHistory(scope.day, scope.days) && (
              <Onward viewId="history" label={{ en: "How has margin moved?", es: "¿Cómo ha variado la garantía?" }} />
            )}
            {canPriceSwaps(scope.day) && (
              <Onward viewId="forecast" label={{ en: "What if rates jump?", es: "¿Y si se disparan los tipos?" }} />
            )}
          </div>
          {findings
            .filter(({ checks }) => checks.some(({ status }) => status === "break"))
            .map((subject) => (
              <Subject
                key={english(subject.subject)}
                findings={subject}
                day={scope.day}
                alone={findings.length === 1}
              />
            ))}
          {today.status === "done" && <ReportView report={today.output.report} sheetName="Today" />}
        </div>
      )}
    </JobResult>
  );
}
