import type { VNode } from "preact";
import { ReportView } from "../report/report-view";
import { useAccount } from "./account-field";
import { JobResult } from "./job-result";
import { useJob } from "./use-job";
import type { ViewProps } from "./view";

export function MarginView({ scope }: ViewProps): VNode {
  const { account, accountField } = useAccount(scope);
  const summary = useJob("margin", {}, scope);
  const working = useJob("accountMargin", account !== null && summary.status === "done" ? { account } : null, scope);
  return (
    <JobResult state={summary}>
      {(report) => (
        <>
          <ReportView report={report} />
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
        </>
      )}
    </JobResult>
  );
}

export function StressView({ scope }: ViewProps): VNode {
  const { account, accountField } = useAccount(scope);
  const summary = useJob("stress", {}, scope);
  const worst = useJob("accountStress", account !== null && summary.status === "done" ? { account } : null, scope);
  return (
    <JobResult state={summary}>
      {(report) => (
        <>
          <ReportView report={report} sheetName="Stress" />
          {accountField}
          <JobResult state={worst}>{(ofAccount) => <ReportView report={ofAccount} />}</JobResult>
        </>
      )}
    </JobResult>
  );
}
