import type { VNode } from "preact";
import { Button } from "../../controls/button";
import { Disclosure } from "../../controls/disclosure";
import { ExportButton } from "../../controls/export-button";
import { Form, SelectField, TextField } from "../../controls/fields";
import { ReportView } from "../../report/report-view";
import { say } from "../../words";
import { runJob } from "../../worker/client";
import { JobResult } from "../job-result";
import { useJob } from "../use-job";
import { useKept } from "../use-kept";
import type { ViewProps } from "../view";
import type { RecordChoice } from "./report-jobs";

/** A list longer than this is no way to find a record: the sheets have them all. */
const MOST_CHOICES = 500;

/** What the user chose if it is still on offer, or else the first. */
function useChoice<Value extends string>(name: string, offered: readonly Value[]): [Value, (value: Value) => void] {
  const [chosen, choose] = useKept<Value | undefined>(name, undefined);
  return [chosen !== undefined && offered.includes(chosen) ? chosen : offered[0], choose];
}

function distinct<Value>(values: readonly Value[]): Value[] {
  return [...new Set(values)];
}

function RecordFields({ scope, records }: ViewProps & { readonly records: readonly RecordChoice[] }): VNode {
  const regimes = distinct(records.map((record) => record.regime));
  const [regime, setRegime] = useChoice("report regime", regimes);
  const ofRegime = records.filter((record) => record.regime === regime);
  const accounts = distinct(ofRegime.map((record) => record.account));
  const [account, setAccount] = useChoice("report account", accounts);
  const ofAccount = ofRegime.filter((record) => record.account === account).slice(0, MOST_CHOICES);
  const [record, setRecord] = useChoice(
    "report record",
    ofAccount.map(({ name }) => name),
  );
  const [draft, setDraft] = useKept(`${regime} inputs typed`, "");
  const [inputs, setInputs] = useKept(`${regime} inputs`, "");
  const state = useJob("recordFields", { regime, account, record, inputs }, scope);
  return (
    <>
      <div class="columns">
        <SelectField
          label={{ en: "Report", es: "Notificación" }}
          value={regime}
          onChange={setRegime}
          options={regimes.map((value) => ({ value, label: value }))}
        />
        <SelectField
          label={{ en: "Account", es: "Cuenta" }}
          value={account}
          onChange={setAccount}
          options={accounts.map((value) => ({ value, label: value || { en: "The member", es: "El miembro" } }))}
        />
      </div>
      <SelectField
        label={{ en: "Record", es: "Registro" }}
        value={record}
        onChange={setRecord}
        options={ofAccount.map(({ name, label }) => ({ value: name, label }))}
      />
      <Disclosure summary={{ en: "Fill in inputs", es: "Indicar datos" }} startsOpen={inputs !== ""}>
        <Form onSubmit={() => setInputs(draft)}>
          <TextField
            label={{ en: "One field a line", es: "Un campo por línea" }}
            hint={{
              en: "The field's number, = and its value. LEI= gives the member's LEI.",
              es: "El número del campo, = y su valor. LEI= da el LEI del miembro.",
            }}
            placeholder={regime === "EMIR" ? "1.6=C" : "1.5=CDTI"}
            lines={3}
            value={draft}
            onChange={setDraft}
          />
          <Button label={{ en: "Apply", es: "Aplicar" }} />
        </Form>
      </Disclosure>
      <ExportButton
        label={{ en: "Write all records to sheets", es: "Escribir todos los registros en hojas" }}
        downloadLabel={{ en: "Download all records", es: "Descargar todos los registros" }}
        plans={({ signal }) => runJob("fieldSheets", { regime, inputs }, { scope, signal })}
      />
      <JobResult state={state}>{(report) => <ReportView report={report} openTables={1} />}</JobResult>
    </>
  );
}

export function FieldsView({ scope }: ViewProps): VNode {
  const state = useJob("reportRecords", {}, scope);
  const nothing = {
    en: "The loaded files have no derivative or repo to report.",
    es: "Los ficheros cargados no tienen ningún derivado ni repo que notificar.",
  };
  return (
    <JobResult state={state}>
      {(records) =>
        records.length > 0 ? <RecordFields scope={scope} records={records} /> : <p class="quiet">{say(nothing)}</p>
      }
    </JobResult>
  );
}
