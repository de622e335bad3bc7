import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Text } from "../../../engine/text";
import type { NewSwap } from "../../../session/analytics/new-swaps";
import type { AccountClass } from "../../../session/settings";
import { Button } from "../../controls/button";
import { SelectField } from "../../controls/fields";
import { Paged } from "../../controls/paged";
import { Split } from "../../controls/split";
import { ReportView } from "../../report/report-view";
import { notify } from "../../state/store";
import { say, show } from "../../words";
import { useAccount } from "../account-field";
import { JobResult } from "../job-result";
import { useJob } from "../use-job";
import { useKept } from "../use-kept";
import type { ViewProps } from "../view";
import type { TableSource } from "./analytics-jobs";
import { SIDES, SwapForm } from "./swap-form";
import { SourceButtons, SourceResult } from "./table-source";
import { useBookChange } from "./use-book-change";

const FIRST_CHANGES = 10;
const HINT: Text = {
  en: "Add or remove a trade to see the margin before and after.",
  es: "Añada o elimine una operación para ver la garantía antes y después.",
};

const STARTS = [
  { value: "", label: { en: "An account's trades", es: "Las operaciones de una cuenta" } },
  { value: "client", label: { en: "A new, empty client account", es: "Una cuenta de cliente nueva y vacía" } },
  { value: "house", label: { en: "A new, empty house account", es: "Una cuenta propia nueva y vacía" } },
] as const;

interface Change {
  readonly label: string;
  undo(): void;
}

function describeSwap({ contractCode, side, notional, rate, start, maturity }: NewSwap, position: number): string {
  const terms = [
    contractCode,
    `${say(SIDES[side])} ${show(notional, "text")}`,
    ...(rate === undefined ? [] : [show(rate, "percent")]),
    ...(start === undefined ? [] : [show(start, "date")]),
    ...(typeof maturity === "number"
      ? [say({ en: `to ${show(maturity, "date")}`, es: `hasta ${show(maturity, "date")}` })]
      : []),
  ];
  return `${position + 1}. ${terms.join(" · ")}`;
}

function ChangeList({ changes, clear }: { readonly changes: readonly Change[]; readonly clear: () => void }): VNode {
  return (
    <div class="card stack">
      <Paged items={changes} first={FIRST_CHANGES}>
        {(shown) =>
          shown.map(({ label, undo }) => (
            <div key={label} class="spread">
              <span>{label}</span>
              <span class="unbroken">
                <Button look="link" label={{ en: "Undo", es: "Deshacer" }} onClick={undo} />
              </span>
            </div>
          ))
        }
      </Paged>
      {changes.length > 1 && <Button look="link" label={{ en: "Undo all", es: "Deshacer todo" }} onClick={clear} />}
    </div>
  );
}

function WhatIfOf({
  scope,
  account,
  newClass,
}: ViewProps & { readonly account: string; readonly newClass?: AccountClass }): VNode {
  const { add, remove, setAdd, setRemove } = useBookChange(account);
  const [source, setSource] = useState<TableSource | null>(null);
  const held = useJob("heldTrades", newClass ? null : { account }, scope);
  const read = useJob("readTrades", source && { account: newClass ? undefined : account, source }, scope);
  useEffect(() => {
    if (read.status !== "done") return;
    setAdd([...add, ...read.output.swaps]);
    for (const warning of read.output.warnings) notify("warning", warning);
    setSource(null);
  }, [read.status]);

  const changes = [
    ...add.map((swap, position) => ({
      label: describeSwap(swap, position),
      undo: () => setAdd(add.filter((_, other) => other !== position)),
    })),
    ...remove.map((name) => ({
      label: say({ en: `Without ${name}`, es: `Sin ${name}` }),
      undo: () => setRemove(remove.filter((other) => other !== name)),
    })),
  ];
  const clear = (): void => {
    setAdd([]);
    setRemove([]);
  };
  const result = useJob("whatIf", changes.length > 0 ? { account, add, remove, newClass } : null, scope);
  const removable = held.status === "done" ? held.output.filter(({ name }) => !remove.includes(name)) : [];
  const form = (
    <>
      <SwapForm onAdd={(swap) => setAdd([...add, swap])}>
        <SourceButtons onSource={setSource} />
      </SwapForm>
      <SourceResult source={source} onSource={setSource} state={read}>
        {() => null}
      </SourceResult>
      {removable.length > 0 && (
        <SelectField
          label={{ en: "Remove a trade", es: "Eliminar una operación" }}
          value=""
          onChange={(name) => setRemove([...remove, name])}
          options={[
            { value: "", label: { en: "Choose one", es: "Elija una" } },
            ...removable.map(({ name, contractCode }) => ({ value: name, label: `${name} ${contractCode}` })),
          ]}
        />
      )}
      {changes.length > 0 ? <ChangeList changes={changes} clear={clear} /> : <p class="quiet">{say(HINT)}</p>}
    </>
  );
  return (
    <Split first={form} isForm>
      <JobResult state={result}>
        {(report) => (
          <ReportView report={report} sheetName={{ en: `What if ${account}`, es: `Simulación ${account}` }} />
        )}
      </JobResult>
    </Split>
  );
}

export function WhatIfView({ scope }: ViewProps): VNode {
  const { account, accountField } = useAccount(scope);
  const [start, setStart] = useKept<AccountClass | "">("what-if starts from", "");
  const newClass = start || undefined;
  const chosen = newClass ? say({ en: "New account", es: "Cuenta nueva" }) : account;
  return (
    <>
      <SelectField
        label={{ en: "Starting from", es: "A partir de" }}
        value={start}
        options={STARTS}
        onChange={setStart}
      />
      {!newClass && accountField}
      {chosen !== null && <WhatIfOf scope={scope} account={chosen} newClass={newClass} />}
    </>
  );
}
