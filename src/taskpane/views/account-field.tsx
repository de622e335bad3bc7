import type { VNode } from "preact";
import { SelectField } from "../controls/fields";
import type { Scope } from "../worker/job";
import { JobResult } from "./job-result";
import { useJob } from "./use-job";
import { useKept } from "./use-kept";

/** The IRS margin account that the user is looking at, the same in every view, and the field that picks it. */
export function useAccount(scope: Scope): { account: string | null; accountField: VNode } {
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
  return { account, accountField };
}
