import type { VNode } from "preact";
import { ReportView } from "../../report/report-view";
import { useAccount } from "../account-field";
import { JobResult } from "../job-result";
import { useJob } from "../use-job";
import type { ViewProps } from "../view";

export function AttributionView({ scope }: ViewProps): VNode {
  const { account, accountField } = useAccount(scope);
  const state = useJob("attribution", account === null ? null : { account }, scope);
  return (
    <>
      {accountField}
      <JobResult state={state}>
        {(report) => (
          <ReportView
            report={report}
            sheetName={{ en: `Attribution ${account}`, es: `Atribución ${account}` }}
            openTables={0}
          />
        )}
      </JobResult>
    </>
  );
}
