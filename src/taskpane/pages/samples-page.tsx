import type { VNode } from "preact";
import type { Text } from "../../engine/text";
import { Button } from "../controls/button";
import { type SampleId, SAMPLES } from "../samples";
import { loadSample } from "../state/loading";
import { isBusy } from "../state/store";
import { say } from "../words";

const SUMMARIES: Readonly<Record<SampleId, Text>> = {
  irs: {
    en: "Three accounts, with their trades, curves, scenarios and margins.",
    es: "Tres cuentas, con sus operaciones, curvas, escenarios y garantías.",
  },
  "irs-next": {
    en: "The same accounts a day later. Open both days to see why the margin moved.",
    es: "Las mismas cuentas un día después. Abra los dos días para ver por qué cambió la garantía.",
  },
  month: {
    en: "Twenty days of a small book, with the daily cash and one back-test breach.",
    es: "Veinte días de una cartera pequeña, con el efectivo diario y un exceso en la prueba retrospectiva.",
  },
  listed: {
    en: "Futures and options: variation margin, premiums, initial margin, collateral and cash.",
    es: "Futuros y opciones: pérdidas y ganancias, primas, garantía inicial, colateral y efectivo.",
  },
  messages: {
    en: "Messages and reports, with only the clearing files that they are checked against. Its margins stay unchecked.",
    es: "Mensajes y notificaciones, solo con los ficheros con los que se cotejan. Sus garantías quedan sin comprobar.",
  },
};

export function SamplesPage(): VNode {
  return (
    <>
      <p class="quiet">
        {say({
          en: "All are synthetic: made up in the layouts of BME's specifications, and none is a file of BME's. They are never mixed with your own days.",
          es: "Todos son sintéticos: inventados con los formatos de las especificaciones de BME, y ninguno es un fichero de BME. Nunca se mezclan con sus propios días.",
        })}
      </p>
      {Object.entries(SAMPLES).map(([id, { title }]) => (
        <section key={id} class="card stack">
          <Button label={title} disabled={isBusy()} onClick={() => loadSample(id as SampleId)} />
          <p class="quiet">{say(SUMMARIES[id as SampleId])}</p>
        </section>
      ))}
    </>
  );
}
