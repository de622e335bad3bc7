import type { VNode } from "preact";
import type { Text } from "../../../engine/text";
import { DECAY } from "../../../formats/values/rules";
import { reportPlan } from "../../../workbook/report-plan";
import { Button } from "../../controls/button";
import { Disclosure } from "../../controls/disclosure";
import { ExportButton } from "../../controls/export-button";
import { CheckField, Form, NumberField, TextField } from "../../controls/fields";
import { isDesktop } from "../../controls/use-width";
import { Split } from "../../controls/split";
import { ReportView } from "../../report/report-view";
import { say } from "../../words";
import { useAccount } from "../account-field";
import { useJob } from "../use-job";
import { useKept } from "../use-kept";
import type { ViewProps } from "../view";
import type { TableSource } from "./analytics-jobs";
import { EXAMPLE_SHIFTS, HINTS, typedTable } from "./own-scenarios-view";
import { SourceButtons, SourceResult } from "./table-source";
import { useBookChange } from "./use-book-change";

const OWN_SHOCKS: Text = { en: "Your own shocks, in bp", es: "Escenarios propios, en pb" };
const STATEMENT: Text = { en: "Client statement", es: "Informe para el cliente" };

export function ForecastView({ scope }: ViewProps): VNode {
  const { account, accountField } = useAccount(scope);
  const { add, remove } = useBookChange(account);
  const [withTrades, setWithTrades] = useKept("forecast with trades", false);
  const [decay, setDecay] = useKept<number | null>("forecast decay", null);
  const [typed, setTyped] = useKept<string | null>("forecast typed", null);
  const [source, setSource] = useKept<TableSource | null>("forecast source", null);
  const text = typed ?? say(EXAMPLE_SHIFTS);
  const options = { source, decay: decay ?? undefined, ...(withTrades && { add, remove }) };
  const state = useJob("forecast", account === null ? null : { account, ...options }, scope);
  const retype = (edited: string): void => {
    setSource(null);
    setTyped(edited);
  };
  const own = (
    <Form onSubmit={() => setSource(typedTable(text))}>
      <TextField label={OWN_SHOCKS} hint={HINTS.shifts} lines={5} value={text} onChange={retype} />
      <NumberField
        label={{ en: "Decay factor", es: "Factor de decaimiento" }}
        placeholder={{ en: "From CSCENARIOS", es: "El de CSCENARIOS" }}
        value={decay}
        onChange={setDecay}
        rule={DECAY}
      />
      <div class="row">
        <Button look="primary" label={{ en: "Add these shocks", es: "Añadir estos escenarios" }} />
        <SourceButtons onSource={setSource} />
      </div>
    </Form>
  );
  const summary = { en: "Own shocks and decay factor", es: "Escenarios propios y factor de decaimiento" };
  const form = (
    <>
      {accountField}
      {add.length + remove.length > 0 && (
        <CheckField
          label={{ en: "Include the trades of What if", es: "Incluir las operaciones de la simulación" }}
          value={withTrades}
          onChange={setWithTrades}
        />
      )}
      {isDesktop() ? own : <Disclosure summary={summary}>{own}</Disclosure>}
    </>
  );
  return (
    <Split first={form} isForm>
      <SourceResult source={source} onSource={setSource} state={state}>
        {({ report, statement }) => (
          <>
            <ReportView report={report} />
            <div class="row">
              <ExportButton
                plans={() => [reportPlan(report, { en: `Forecast ${account}`, es: `Previsión ${account}` })]}
              />
              <ExportButton
                label={STATEMENT}
                downloadLabel={STATEMENT}
                plans={() => [reportPlan(statement, { en: `Statement ${account}`, es: `Informe ${account}` })]}
              />
            </div>
          </>
        )}
      </SourceResult>
    </Split>
  );
}
