import type { VNode } from "preact";
import { Split } from "../controls/split";
import { ReportView } from "../report/report-view";
import { AccountDrillDown } from "./account-drill-down";
import { useAccount } from "./account-field";
import { JobResult } from "./job-result";
import { useJob } from "./use-job";
import type { ViewProps } from "./view";

export function MarginView({ scope }: ViewProps): VNode {
  const { account, accountField, accountRows } = useAccount(scope);
  const summary = useJob("margin", {}, scope);
  return (
    <JobResult state={summary}>
      {(report) => (
        <Split first={<ReportView report={report} {...accountRows} />}>
          {accountField}
          {account !== null && (
            <AccountDrillDown key={account} scope={scope} account={account} alreadySaid={report.warnings} />
          )}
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
