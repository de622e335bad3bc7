import type { VNode } from "preact";
import { Button } from "../controls/button";
import { type SampleId, SAMPLES } from "../samples";
import { loadSample } from "../state/loading";
import { isBusy } from "../state/store";
import { say } from "../words";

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
        <Button key={id} label={title} disabled={isBusy()} onClick={() => loadSample(id as SampleId)} />
      ))}
    </>
  );
}
