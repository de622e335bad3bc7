import type { VNode } from "preact";
import { Split } from "../controls/split";
import { ReportView } from "../report/report-view";
import { useAccount } from "./account-field";
import { JobResult } from "./job-result";
import { useJob } from "./use-job";
import type { ViewProps } from "./view";

export function MarginView({ scope }: ViewProps): VNode {
  const { account, accountField, accountRows } = useAccount(scope);
  const summary = useJob("margin", {}, scope);
  const working = useJob("accountMargin", account !== null && summary.status === "done" ? { account } : null, scope);
  return (
    <JobResult state={summary}>
      {(report) => (
        <Split first={<ReportView report={report} {...accountRows} />}>
          {accountField}
          <JobResult state={working}>
            {(ofAccount) => (
              <ReportView
                report={ofAccount}
                sheetName={`Margin ${account}`}
                openTables={1}
                alreadySaid={report.warnings}
              />
            )}
          </JobResult>
        </Split>
      )}
    </JobResult>
  );
}

export function StressView({ scope }: ViewProps): VNode {
  const { account, accountField, accountRows } = useAccount(scope);
  const summary = useJob("stress", {}, scope);
  const worst = useJob("accountStress", account !== null && summary.status === "done" ? { account } : null, scope);
  return (
    <JobResult state={summary}>
      {(report) => (
        <Split first={<ReportView report={report} sheetName="Stress" {...accountRows} />}>
          {accountField}
          <JobResult state={worst}>{(ofAccount) => <ReportView report={ofAccount} />}</JobResult>
        </Split>
      )}
    </JobResult>
  );
}
