import type { VNode } from "preact";
import { groupBy } from "../../engine/collections";
import type { ReportTable } from "../../report/report";
import { ExportButton } from "../controls/export-button";
import { StatusBadge } from "../controls/status";
import { Tabs } from "../controls/tabs";
import { ReportView } from "../report/report-view";
import { pane, update } from "../state/store";
import { JobResult } from "../views/job-result";
import { useJob } from "../views/use-job";

const CIRCULARS = [
  { id: "2023", title: "2023" },
  { id: "2018", title: "2018" },
] as const;

function Tally({ table }: { readonly table: ReportTable }): VNode {
  const column = table.columns.findIndex(({ format }) => format === "status");
  return (
    <p class="row">
      {[...groupBy(table.rows, (row) => String(row[column]))].map(([status, rows]) => (
        <StatusBadge key={status} status={status} count={rows.length} />
      ))}
    </p>
  );
}

export function AppendixPage(): VNode {
  const { circular } = pane();
  const state = useJob("appendix", { circular });
  return (
    <Tabs label="Circular" tabs={CIRCULARS} selected={circular} onSelect={(id) => update({ circular: id })}>
      <JobResult state={state}>
        {({ report, plan }) => (
          <ReportView key={circular} report={report} openTables={1}>
            <Tally table={report.tables[0]} />
            <ExportButton
              label={{ en: "Write it with live formulas", es: "Escribirlo con fórmulas" }}
              plans={() => [plan]}
            />
          </ReportView>
        )}
      </JobResult>
    </Tabs>
  );
}
