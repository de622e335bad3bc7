import type { VNode } from "preact";
import type { Day } from "../../../engine/calendar/day";
import { compareText } from "../../../engine/collections";
import type { HistoryDay } from "../../../reconcile/history";
import { historyReport, historySummary } from "../../../report/morning/history";
import { ExportButton } from "../../controls/export-button";
import { SelectField } from "../../controls/fields";
import { ReportView } from "../../report/report-view";
import { historyPlans, monthOf, showMonthDay } from "../../state/month";
import { pane, update } from "../../state/store";
import { say } from "../../words";
import { JobResult } from "../job-result";
import { useJob } from "../use-job";
import { useKept } from "../use-kept";
import type { ViewProps } from "../view";

const DESTINATIONS = [
  { value: "today", label: { en: "That day", es: "Ese día" } },
  { value: "day-on-day", label: { en: "Why its IM moved", es: "Por qué varió su IM" } },
];

function History({ scope, days }: ViewProps & { readonly days: readonly HistoryDay[] }): VNode {
  const accounts = [...new Set(days.flatMap((day) => day.accounts.map(({ account }) => account)))].sort(compareText);
  const [chosen, choose] = useKept("history account", "");
  const [, chooseElsewhere] = useKept("account", "");
  const [viewId, setViewId] = useKept("history opens", "today");
  const account = accounts.includes(chosen) ? chosen : undefined;
  const open = (date: Day): void => {
    const [month, day] = [monthOf(scope.day), scope.days.findLast((each) => each.date === date)];
    if (account !== undefined) chooseElsewhere(account);
    if (month) void showMonthDay(month, date, viewId);
    else update({ shownDayId: pane().days.find((each) => each.day === day)?.id, viewId });
  };
  return (
    <div class="stack">
      <div class="columns">
        <SelectField
          label={{ en: "Account", es: "Cuenta" }}
          value={account ?? ""}
          onChange={choose}
          options={[
            { value: "", label: { en: "All", es: "Todas" } },
            ...accounts.map((value) => ({ value, label: value })),
          ]}
        />
        <SelectField
          label={{ en: "A date opens", es: "Al pulsar una fecha, abrir" }}
          value={viewId}
          onChange={setViewId}
          options={DESTINATIONS}
        />
      </div>
      <ReportView report={historyReport(days, account)} onSelect={(row, { rows }) => open(rows[row][0] as Day)}>
        <ul class="card summary">
          {historySummary(days, account).map((line, index) => (
            <li key={index}>{say(line)}</li>
          ))}
        </ul>
      </ReportView>
      <div class="row">
        <ExportButton plans={() => historyPlans(days)} />
      </div>
    </div>
  );
}

export function HistoryView({ scope }: ViewProps): VNode {
  const [month, { settings }] = [monthOf(scope.day), scope];
  const known = month?.results.get(settings);
  const ofMonth = useJob("monthHistory", month && !known ? { ...month.source, settings } : null);
  const ofOpenDays = useJob("openDaysHistory", month ? null : {}, scope);
  if (ofMonth.status === "done") month?.results.set(settings, ofMonth.output);
  const state = known ? ({ status: "done", output: known } as const) : month ? ofMonth : ofOpenDays;
  return <JobResult<readonly HistoryDay[]> state={state}>{(days) => <History scope={scope} days={days} />}</JobResult>;
}
