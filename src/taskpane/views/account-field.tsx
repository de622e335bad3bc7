import type { VNode } from "preact";
import { SelectField } from "../controls/fields";
import type { Selection } from "../report/table-view";
import type { Scope } from "../worker/job";
import { JobResult } from "./job-result";
import { useJob } from "./use-job";
import { useKept } from "./use-kept";

/** The IRS margin account that the user is looking at, the same in every view, and the field or rows that pick it. */
export function useAccount(scope: Scope): { account: string | null; accountField: VNode; accountRows: Selection } {
  const state = useJob("accounts", {}, scope);
  const [chosen, choose] = useKept("account", "");
  const accounts = state.status === "done" ? state.output : [];
  const account = accounts.includes(chosen) ? chosen : (accounts[0] ?? null);
  const options = accounts.map((code) => ({ value: code, label: code }));
  const accountField = (
    <JobResult state={state}>
      {() =>
        account !== null && (
          <SelectField label={{ en: "Account", es: "Cuenta" }} value={account} options={options} onChange={choose} />
        )
      }
    </JobResult>
  );
  const accountRows: Selection = { selected: account, onSelect: (row, table) => choose(String(table.rows[row][0])) };
  return { account, accountField, accountRows };
}
