import type { VNode } from "preact";
import { findTable } from "../../../session/clearing-day";
import { ExportButton } from "../../controls/export-button";
import { ReportView } from "../../report/report-view";
import { pane } from "../../state/store";
import { say } from "../../words";
import { runJob } from "../../worker/client";
import { JobResult } from "../job-result";
import { useJob } from "../use-job";
import type { ViewProps } from "../view";
import { HoldWriter } from "./hold-writer";

export function MessagesView({ scope }: ViewProps): VNode {
  const state = useJob("messages", {}, scope);
  const workbookName = pane().days.find(({ day }) => day === scope.day)?.workbookName;
  return (
    <>
      <JobResult state={state}>{(report) => <ReportView report={report} openTables={3} />}</JobResult>
      {findTable(scope.day, "iso15022", "MT518") && (
        <ExportButton
          label={{ en: "Write the trades and their netting", es: "Escribir las operaciones y su compensación" }}
          downloadLabel={{ en: "Download the trades and their netting", es: "Descargar operaciones y compensación" }}
          plans={({ signal }) => runJob("tradesSheet", { workbookName }, { scope, signal })}
        />
      )}
      <h2>{say({ en: "Write MT530", es: "Escribir MT530" })}</h2>
      <HoldWriter />
    </>
  );
}
