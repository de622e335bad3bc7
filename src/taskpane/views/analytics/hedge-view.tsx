import type { VNode } from "preact";
import { COUNT, type NumberRule } from "../../../formats/values/rules";
import { DEFAULT_LIMITS, SMALLEST_LOT } from "../../../session/analytics/hedge-limits";
import { NumberField } from "../../controls/fields";
import { Split } from "../../controls/split";
import { ReportView } from "../../report/report-view";
import { show } from "../../words";
import { useAccount } from "../account-field";
import { JobResult } from "../job-result";
import { useJob } from "../use-job";
import { useKept } from "../use-kept";
import type { ViewProps } from "../view";

const WHOLE_AMOUNT: NumberRule = {
  holds: (value) => value >= SMALLEST_LOT,
  expected: { en: "the whole amount, or 50m for millions", es: "el importe completo, o 50m para millones" },
};

export function HedgeView({ scope }: ViewProps): VNode {
  const { account, accountField } = useAccount(scope);
  const [maxSwaps, setMaxSwaps] = useKept<number | null>("hedge swaps", null);
  const [maxNotional, setMaxNotional] = useKept<number | null>("hedge notional", null);
  const [lot, setLot] = useKept<number | null>("hedge lot", null);
  const limits = { maxSwaps: maxSwaps ?? undefined, maxNotional: maxNotional ?? undefined, lot: lot ?? undefined };
  const state = useJob("hedge", account === null ? null : { account, ...limits }, scope);
  const form = (
    <>
      <div class="columns">
        {accountField}
        <NumberField
          label={{ en: "Maximum number of swaps", es: "Máximo de swaps" }}
          placeholder={show(DEFAULT_LIMITS.maxSwaps, "integer")}
          value={maxSwaps}
          onChange={setMaxSwaps}
          rule={COUNT}
        />
        <NumberField
          label={{ en: "Largest notional", es: "Nominal máximo" }}
          placeholder={{ en: "No limit", es: "Sin límite" }}
          value={maxNotional}
          onChange={setMaxNotional}
          rule={WHOLE_AMOUNT}
        />
        <NumberField
          label={{ en: "In multiples of", es: "En múltiplos de" }}
          placeholder={show(DEFAULT_LIMITS.lot, "integer")}
          value={lot}
          onChange={setLot}
          rule={WHOLE_AMOUNT}
        />
      </div>
    </>
  );
  return (
    <Split first={form} isForm>
      <JobResult state={state}>
        {(report) => (
          <ReportView
            report={report}
            sheetName={{ en: `Hedge ${account}`, es: `Cobertura ${account}` }}
            openTables={3}
          />
        )}
      </JobResult>
    </Split>
  );
}
