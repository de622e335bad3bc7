import type { VNode } from "preact";
import type { Text } from "../../../engine/text";
import { DEFAULT_LIMITS, SMALLEST_LOT } from "../../../session/analytics/hedge-limits";
import { checkCount, NumberField } from "../../controls/fields";
import { ReportView } from "../../report/report-view";
import { show } from "../../words";
import { useAccount } from "../account-field";
import { JobResult } from "../job-result";
import { useJob } from "../use-job";
import { useKept } from "../use-kept";
import type { ViewProps } from "../view";

function checkAmount(value: number): Text | undefined {
  return value >= SMALLEST_LOT
    ? undefined
    : { en: "The whole amount, or 50m for millions", es: "El importe completo, o 50m para millones" };
}

export function HedgeView({ scope }: ViewProps): VNode {
  const { account, accountField } = useAccount(scope);
  const [maxSwaps, setMaxSwaps] = useKept<number | null>("hedge swaps", null);
  const [maxNotional, setMaxNotional] = useKept<number | null>("hedge notional", null);
  const [lot, setLot] = useKept<number | null>("hedge lot", null);
  const limits = { maxSwaps: maxSwaps ?? undefined, maxNotional: maxNotional ?? undefined, lot: lot ?? undefined };
  const state = useJob("hedge", account === null ? null : { account, ...limits }, scope);
  return (
    <>
      <div class="columns">
        {accountField}
        <NumberField
          label={{ en: "Most swaps", es: "Máximo de swaps" }}
          placeholder={show(DEFAULT_LIMITS.maxSwaps, "integer")}
          value={maxSwaps}
          onChange={setMaxSwaps}
          check={checkCount}
        />
        <NumberField
          label={{ en: "Largest notional", es: "Nominal máximo" }}
          placeholder={{ en: "No limit", es: "Sin límite" }}
          value={maxNotional}
          onChange={setMaxNotional}
          check={checkAmount}
        />
        <NumberField
          label={{ en: "In multiples of", es: "En múltiplos de" }}
          placeholder={show(DEFAULT_LIMITS.lot, "integer")}
          value={lot}
          onChange={setLot}
          check={checkAmount}
        />
      </div>
      <JobResult state={state}>
        {(report) => <ReportView report={report} sheetName={`Hedge ${account}`} openTables={3} />}
      </JobResult>
    </>
  );
}
