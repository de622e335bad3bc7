import type { VNode } from "preact";
import type { Text } from "../../../engine/text";
import { Button } from "../../controls/button";
import { Form, SelectField, TextField } from "../../controls/fields";
import { Split } from "../../controls/split";
import { ReportView } from "../../report/report-view";
import { say } from "../../words";
import type { TableSource } from "../analytics/analytics-jobs";
import { SourceButtons, SourceResult } from "../analytics/table-source";
import { JobResult } from "../job-result";
import { useJob } from "../use-job";
import { useKept } from "../use-kept";
import type { ViewProps } from "../view";

const OWN = { value: "", label: { en: "None: only my own table", es: "Ninguna: solo mi tabla" } };
const HEADER: Text = { en: "Contract;Quantity\n", es: "Contrato;Cantidad\n" };
const HINT: Text = {
  en: "A row for each contract, by its code in CCONTRACTS. A sale is negative.",
  es: "Una fila por contrato, con su código de CCONTRACTS. Las ventas van en negativo.",
};

function Calculator({ scope, accounts }: ViewProps & { readonly accounts: readonly string[] }): VNode {
  const [chosen, choose] = useKept<string | null>("listed account", null);
  const [typed, setTyped] = useKept<string | null>("listed typed", null);
  const [source, setSource] = useKept<TableSource | null>("listed source", null);
  const account = chosen === OWN.value ? undefined : (accounts.find((code) => code === chosen) ?? accounts.at(0));
  const text = typed ?? say(HEADER);
  const state = useJob("listedMargin", account === undefined && !source ? null : { account, source }, scope);
  const retype = (edited: string): void => {
    setSource(null);
    setTyped(edited);
  };
  const typedName = say({ en: "typed table", es: "tabla escrita" });
  const form = (
    <Form onSubmit={() => setSource({ file: new File([`${text}\n`], typedName) })}>
      {accounts.length > 0 && (
        <SelectField
          label={{ en: "Account", es: "Cuenta" }}
          value={account ?? OWN.value}
          options={[...accounts.map((code) => ({ value: code, label: code })), OWN]}
          onChange={choose}
        />
      )}
      <TextField
        label={
          account === undefined
            ? { en: "Positions", es: "Posiciones" }
            : { en: "Trades to add", es: "Operaciones a añadir" }
        }
        hint={HINT}
        lines={4}
        value={text}
        onChange={retype}
      />
      <div class="row">
        <Button look="primary" label={{ en: "Calculate", es: "Calcular" }} />
        <SourceButtons onSource={setSource} />
      </div>
    </Form>
  );
  return (
    <Split first={form} isForm>
      <SourceResult source={source} onSource={setSource} state={state}>
        {(report) => <ReportView report={report} sheetName={{ en: "Listed margin", es: "Garantía de derivados" }} />}
      </SourceResult>
    </Split>
  );
}

export function ListedMarginView({ scope }: ViewProps): VNode {
  const state = useJob("listedAccounts", {}, scope);
  return <JobResult state={state}>{(accounts) => <Calculator scope={scope} accounts={accounts} />}</JobResult>;
}
