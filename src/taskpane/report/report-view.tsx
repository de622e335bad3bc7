import type { ComponentChildren, VNode } from "preact";
import type { Text } from "../../engine/text";
import type { Report, ReportTable } from "../../report/report";
import { reportPlan } from "../../workbook/report-plan";
import { Disclosure } from "../controls/disclosure";
import { ExportButton } from "../controls/export-button";
import { Warnings } from "../controls/message";
import { Paged } from "../controls/paged";
import { say, show } from "../words";
import { ChartView } from "./chart-view";
import { type Selection, TableView } from "./table-view";

const FIRST_TABLES = 20;
/** A longer table under a chart is folded: the chart already tells its story. */
const ROWS_UNDER_A_CHART = 12;

interface Props extends Selection {
  readonly report: Report;
  /** With a name, the report can be written to a sheet or downloaded. */
  readonly sheetName?: Text;
  /** Tables after this many are folded. */
  readonly openTables?: number;
  /** Warnings that are already on the page. An exported sheet still has them. */
  readonly alreadySaid?: readonly Text[];
  /** Shown between the warnings and the tables. */
  readonly children?: ComponentChildren;
}

function Section({
  table,
  open,
  titled,
  ...selection
}: Selection & {
  readonly table: ReportTable;
  readonly open: boolean;
  readonly titled: boolean;
}): VNode {
  const chart = table.chart && <ChartView chart={table.chart} />;
  const isCharted = table.chart !== undefined && table.chart.kind !== "histogram" && !table.selectable;
  const folded = !open || (isCharted && table.rows.length > ROWS_UNDER_A_CHART);
  return (
    <section class="stack">
      {folded ? (
        <>
          {chart}
          <Disclosure summary={table.title} aside={show(table.rows.length, "integer")}>
            <TableView table={table} {...selection} />
          </Disclosure>
        </>
      ) : (
        <>
          {chart}
          {titled && <h3>{say(table.title)}</h3>}
          <TableView table={table} {...selection} />
        </>
      )}
    </section>
  );
}

/** Any report: its warnings, then its tables and charts, then its notes. */
export function ReportView({
  report,
  sheetName,
  openTables = Infinity,
  alreadySaid = [],
  children,
  ...selection
}: Props): VNode {
  const said = new Set(alreadySaid.map(say));
  return (
    <article class="stack report">
      <h2>{say(report.title)}</h2>
      <Warnings warnings={report.warnings.filter((warning) => !said.has(say(warning)))} />
      {children}
      <Paged items={report.tables} first={FIRST_TABLES}>
        {(tables) =>
          tables.map((table, index) => (
            <Section
              key={index}
              {...selection}
              table={table}
              open={index < openTables}
              titled={say(table.title) !== say(report.title)}
            />
          ))
        }
      </Paged>
      {report.notes.map((note, index) => (
        <p key={index} class="quiet">
          {say(note)}
        </p>
      ))}
      {sheetName && <ExportButton plans={() => [reportPlan(report, sheetName)]} />}
    </article>
  );
}
