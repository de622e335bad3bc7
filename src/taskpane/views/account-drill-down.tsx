import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Text } from "../../engine/text";
import { Button } from "../controls/button";
import { ReportView } from "../report/report-view";
import { exportEvidence } from "../state/export-evidence";
import { isBusy } from "../state/store";
import { say } from "../words";
import { JobResult } from "./job-result";
import { useJob } from "./use-job";
import type { ViewProps } from "./view";

/** Total IM, the step and the scenario come before it. */
const TRADE_LEVEL = 3;

interface Props extends Pick<ViewProps, "scope"> {
  readonly account: string;
  readonly alreadySaid: readonly Text[];
}

function Trail({ trail, onReturn }: { readonly trail: readonly Text[]; onReturn(depth: number): void }): VNode {
  const nav = useRef<HTMLElement>(null);
  // The row that was chosen is gone, so the keyboard and the eye go on from here.
  useEffect(() => nav.current?.focus(), [trail]);
  return (
    <nav class="row" ref={nav} tabIndex={-1} aria-label={say({ en: "Levels", es: "Niveles" })}>
      {trail.slice(0, -1).map((name, depth) => (
        <span key={depth}>
          <Button look="link" label={name} onClick={() => onReturn(depth)} /> ›
        </span>
      ))}
      <strong aria-current="location">{say(trail[trail.length - 1])}</strong>
    </nav>
  );
}

/** An account's margin, from its total down to a line of a file, and its evidence. */
export function AccountDrillDown({ scope, account, alreadySaid }: Props): VNode {
  const [rows, setRows] = useState<readonly number[]>([]);
  const state = useJob("accountMargin", { account, rows }, scope);
  return (
    <JobResult state={state}>
      {({ trail, report }) => (
        <>
          {trail.length > 1 && <Trail trail={trail} onReturn={(depth) => setRows(rows.slice(0, depth))} />}
          <ReportView
            key={trail.length}
            report={report}
            sheetName={{ en: `Margin ${account}`, es: `Garantía ${account}` }}
            openTables={trail.length > 1 ? Infinity : 1}
            alreadySaid={alreadySaid}
            onSelect={(row) => setRows([...rows.slice(0, trail.length - 1), row])}
          >
            <div class="row">
              <Button
                icon="sheet"
                label={{ en: "Evidence for an auditor", es: "Evidencia para el auditor" }}
                disabled={isBusy()}
                onClick={() => exportEvidence(scope, account, trail[TRADE_LEVEL] && say(trail[TRADE_LEVEL]))}
              />
            </div>
          </ReportView>
        </>
      )}
    </JobResult>
  );
}
