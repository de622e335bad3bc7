import type { VNode } from "preact";
import type { Text } from "../../../engine/text";
import { hasSwapRisk } from "../../../session/irs/swap-risk";
import { Button } from "../../controls/button";
import { SelectField } from "../../controls/fields";
import { Message } from "../../controls/message";
import { ReportView } from "../../report/report-view";
import { sampleOf } from "../../samples";
import { loadSample } from "../../state/loading";
import { dateLabel } from "../../state/open-days";
import { goTo, isBusy } from "../../state/store";
import { say } from "../../words";
import { JobResult } from "../job-result";
import { useJob } from "../use-job";
import { useKept } from "../use-kept";
import type { ViewProps } from "../view";

const NEEDS_TWO: Text = {
  en: "This needs two days of IRS files. It shows how much of the margin's move came from trades, curves and time, scenarios, parameters and the PSA survey.",
  es: "Hacen falta ficheros de IRS de dos días. Muestra qué parte de la variación de la garantía se debe a operaciones, curvas y tiempo, escenarios, parámetros y la encuesta a miembros del ajuste por tamaño.",
};

function SecondDayNeeded({ scope }: ViewProps): VNode {
  const sample = sampleOf(scope.day);
  return (
    <Message tone="info">
      <p>{say(NEEDS_TWO)}</p>
      {sample ? (
        <Button
          label={{ en: "Load the other sample day", es: "Cargar el otro día de ejemplo" }}
          disabled={isBusy()}
          onClick={() => loadSample(sample === "irs" ? "irs-next" : "irs")}
        />
      ) : (
        <Button label={{ en: "Load another day", es: "Cargar otro día" }} onClick={() => goTo("start")} />
      )}
    </Message>
  );
}

/** `others` are positions in the scope's days. */
function Comparison({ scope, others }: ViewProps & { readonly others: readonly number[] }): VNode {
  const shown = scope.days.indexOf(scope.day);
  const [chosenDay, chooseDay] = useKept(`day compared with ${shown}`, "");
  const nearest = others.findLast((position) => position < shown) ?? others[0];
  const other = others.find((position) => String(position) === chosenDay) ?? nearest;
  const pair = { earlier: Math.min(shown, other), later: Math.max(shown, other) };
  const listing = useJob("comparedAccounts", pair, scope);
  const accounts = listing.status === "done" ? listing.output : [];
  const [chosen, choose] = useKept("account", "");
  const account = accounts.includes(chosen) ? chosen : accounts.at(0);
  const state = useJob("dayOnDay", account === undefined ? null : { account, ...pair }, scope);
  return (
    <JobResult state={listing}>
      {() => (
        <>
          <div class="columns">
            <SelectField
              label={{ en: "Account", es: "Cuenta" }}
              value={account ?? ""}
              onChange={choose}
              options={accounts.map((value) => ({ value, label: value }))}
            />
            <SelectField
              label={{ en: "Compared with", es: "Comparado con" }}
              value={String(other)}
              onChange={chooseDay}
              options={others.map((position) => ({ value: String(position), label: dateLabel(scope.days[position]) }))}
            />
          </div>
          <JobResult state={state}>
            {(report) => (
              <ReportView
                report={report}
                sheetName={{ en: `Day on day ${account}`, es: `Variación diaria ${account}` }}
              />
            )}
          </JobResult>
        </>
      )}
    </JobResult>
  );
}

export function DayOnDayView({ scope }: ViewProps): VNode {
  const others = scope.days.flatMap((day, position) => (day !== scope.day && hasSwapRisk(day) ? position : []));
  return others.length > 0 ? <Comparison scope={scope} others={others} /> : <SecondDayNeeded scope={scope} />;
}
