import type { VNode } from "preact";
import type { Text } from "../../../engine/text";
import { DECAY } from "../../../formats/values/rules";
import type { OwnScenarios } from "../../../session/analytics/own-scenarios";
import { Button } from "../../controls/button";
import { Form, NumberField, SelectField, TextField } from "../../controls/fields";
import { Split } from "../../controls/split";
import { ReportView } from "../../report/report-view";
import { say } from "../../words";
import { useAccount } from "../account-field";
import { useJob } from "../use-job";
import { useKept } from "../use-kept";
import type { ViewProps } from "../view";
import type { TableSource } from "./analytics-jobs";
import { SourceButtons, SourceResult } from "./table-source";

export const EXAMPLE_SHIFTS: Text = {
  en: "Scenario;2Y;10Y;30Y\nUp;25;25;25\nDown;-25;-25;-25\nSteeper;-15;5;20\nFlatter;15;-5;-20",
  es: "Escenario;2Y;10Y;30Y\nSubida;25;25;25\nBajada;-25;-25;-25\nMás pendiente;-15;5;20\nMenos pendiente;15;-5;-20",
};
const KINDS: readonly { value: OwnScenarios["kind"]; label: Text }[] = [
  { value: "shifts", label: { en: "Shifts in bp", es: "Desplazamientos en pb" } },
  { value: "history", label: { en: "Rate history", es: "Histórico de tipos" } },
];
export const HINTS: Readonly<Record<OwnScenarios["kind"], Text>> = {
  shifts: {
    en: "A row for each scenario. A column is a knot (ESTR 10Y), a curve (ESTR), a tenor (10Y) or All.",
    es: "Una fila por escenario. Cada columna es un nodo (ESTR 10Y), una curva (ESTR), un plazo (10Y) o Todo.",
  },
  history: {
    en: "A row for each date, of zero rates as fractions. A column is a knot (ESTR 10Y), a curve or a tenor.",
    es: "Una fila por fecha, con tipos cupón cero en tanto por uno. Cada columna es un nodo (ESTR 10Y), una curva o un plazo.",
  },
};

export function typedTable(text: string): TableSource {
  return { file: new File([`${text}\n`], say({ en: "typed table", es: "tabla escrita" })) };
}

export function OwnScenariosView({ scope }: ViewProps): VNode {
  const { account, accountField } = useAccount(scope);
  const [kind, setKind] = useKept<OwnScenarios["kind"]>("own scenarios kind", "shifts");
  const [decay, setDecay] = useKept<number | null>("own scenarios decay", null);
  const [typed, setTyped] = useKept<string | null>("own scenarios typed", null);
  const [source, setSource] = useKept<TableSource | null>("own scenarios source", null);
  const text = typed ?? (kind === "shifts" ? say(EXAMPLE_SHIFTS) : "");
  const input = account === null || !source ? null : { account, source, kind, decay: decay ?? undefined };
  const state = useJob("ownScenarios", input, scope);
  // Rates read as shifts, or the other way round, would give a wrong margin with no error.
  const changeKind = (chosen: OwnScenarios["kind"]): void => {
    setSource(null);
    setKind(chosen);
  };
  const retype = (edited: string): void => {
    setSource(null);
    setTyped(edited);
  };
  const form = (
    <>
      {accountField}
      <Form onSubmit={() => setSource(typedTable(text))}>
        <SelectField
          label={{ en: "The table holds", es: "La tabla contiene" }}
          value={kind}
          onChange={changeKind}
          options={KINDS}
        />
        <NumberField
          label={{ en: "Decay for ES", es: "Factor de decaimiento del ES" }}
          placeholder={{ en: "Not scaled", es: "Sin escalar" }}
          value={decay}
          onChange={setDecay}
          rule={DECAY}
        />
        <TextField
          label={{ en: "Type or paste it", es: "Escríbala o péguela" }}
          hint={HINTS[kind]}
          lines={5}
          value={text}
          onChange={retype}
        />
        <div class="row">
          <Button look="primary" label={{ en: "Calculate", es: "Calcular" }} />
          <SourceButtons onSource={setSource} />
        </div>
      </Form>
    </>
  );
  return (
    <Split first={form} isForm>
      <SourceResult source={source} onSource={setSource} state={state}>
        {(report) => (
          <ReportView
            report={report}
            sheetName={{ en: `Own scenarios ${account}`, es: `Escenarios propios ${account}` }}
          />
        )}
      </SourceResult>
    </Split>
  );
}
