import type { VNode } from "preact";
import { ExportButton } from "../../controls/export-button";
import { ReportView } from "../../report/report-view";
import { runJob } from "../../worker/client";
import { JobResult } from "../job-result";
import { useJob } from "../use-job";
import type { ViewProps } from "../view";

export function MirrorView({ scope }: ViewProps): VNode {
  const state = useJob("mirror", {}, scope);
  return (
    <JobResult state={state}>
      {(report) => (
        <ReportView report={report}>
          <ExportButton
            label={{ en: "Write every field to sheets", es: "Escribir todos los campos en hojas" }}
            downloadLabel={{ en: "Download every field", es: "Descargar todos los campos" }}
            plans={({ signal }) => runJob("mirrorSheets", {}, { scope, signal })}
          />
        </ReportView>
      )}
    </JobResult>
  );
}
